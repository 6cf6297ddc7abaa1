package org.shadownav.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.shadownav.api.MapLayer;
import org.shadownav.api.MapSource;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.mission.Mission;
import org.shadownav.mission.layers.SiteLayer;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.GuardedModel;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.simulation.layers.ComputedLayer;
import org.shadownav.simulation.layers.LayerValues;
import org.shadownav.simulation.layers.OpenLayer;
import org.shadownav.terrain.Terrain;

/**
 * The layers of one mission on a site. What has been opened is shared with other missions on that
 * site, and is closed with it.
 */
public final class SiteLayers {
  private final List<OpenLayer> open;

  /** By their sources, with what each was opened for. */
  private final Map<String, Opened> opened;

  private record Opened(List<Object> subject, LayerValues values) {}

  SiteLayers() {
    this(List.of(), new HashMap<>());
  }

  private SiteLayers(List<OpenLayer> open, Map<String, Opened> opened) {
    this.open = open;
    this.opened = opened;
  }

  /** In the mission's order. */
  public List<OpenLayer> all() {
    return open;
  }

  /** Those of another mission, or these if they are the same. */
  SiteLayers of(HostedSite site, Progress converting) {
    List<OpenLayer> wanted =
        site.mission().site().layers().stream()
            .map(layer -> open(layer, site, converting))
            .toList();
    return wanted.equals(open) ? this : new SiteLayers(wanted, opened);
  }

  /** Opens one, unless it is open already. */
  public OpenLayer open(SiteLayer layer, HostedSite site, Progress converting) {
    return new OpenLayer(
        layer,
        layer.isFile()
            ? file(layer.source(), site, converting)
            : computed(site.plugins().layer(layer.source()), site));
  }

  /** A plug-in's values, which are kept until something changes that they may depend on. */
  public LayerValues computed(InstalledPlugin<MapLayer> plugin, HostedSite site) {
    ComputedLayer layer = site.compute(plugin);
    Mission mission = site.mission();
    List<Object> subject =
        List.of(
            plugin,
            site.ground().terrain(),
            layer.ramp(),
            layer.settings().asMap(),
            layer.changesWithTime() ? site.time() : "",
            layer.isSlow()
                ? List.of(mission.settings(), mission.site().images(), mission.craterEdits())
                : "");
    return kept(
        plugin.group(),
        subject,
        () -> {
          LayerValues values = new LayerValues(layer, site.ground().terrain());
          if (!layer.isSlow()) {
            // So that a plug-in which fails does so before any long work.
            values.at(site.ground().terrain().bounds().centre());
          }
          return values;
        });
  }

  private LayerValues file(String path, HostedSite site, Progress converting) {
    Path file = Path.of(path);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file, Files.exists(file) ? "a folder or a device, not a raster" : "no such file");
    }
    InstalledPlugin<MapSource> source =
        LoadedSite.sourceFor(file.toAbsolutePath().toString(), site.plugins());
    Settings settings = site.mission().get(SettingGroup.of(source.kind(), source));
    return kept(
        file.toAbsolutePath() + " " + settings.asMap(),
        List.of(),
        () -> {
          try {
            return onSite(
                new LayerValues(
                    new Terrain(
                        GuardedModel.openValues(
                            source, file.toAbsolutePath().toString(), settings, converting),
                        path),
                    site.ground().terrain()),
                path,
                site);
          } catch (IOException e) {
            throw InputException.of(file, e);
          }
        });
  }

  private static LayerValues onSite(LayerValues values, String path, HostedSite site) {
    try {
      if (values.sample().length == 0) {
        throw new InputException(
            path,
            "it has no known value on "
                + site.ground().terrain().location()
                + "; check its projection and its place");
      }
      return values;
    } catch (InputException e) {
      values.close();
      throw e;
    }
  }

  private LayerValues kept(String source, List<Object> subject, Supplier<LayerValues> opening) {
    synchronized (opened) {
      Opened old = opened.get(source);
      if (old != null && old.subject().equals(subject)) {
        return old.values();
      }
    }
    Opened fresh = new Opened(subject, opening.get());
    synchronized (opened) {
      Opened kept =
          opened.merge(
              source, fresh, (other, own) -> other.subject().equals(subject) ? other : own);
      if (kept != fresh) {
        fresh.values().close();
      }
      return Objects.requireNonNull(kept).values();
    }
  }

  void close() {
    synchronized (opened) {
      opened.values().forEach(own -> own.values().close());
      opened.clear();
    }
  }
}
