package org.shadownav.cli.options;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Site;
import org.shadownav.mission.layers.Requirement;
import org.shadownav.mission.layers.SiteLayer;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Option;

/** The options that add layers to a site, and bounds on them. */
final class LayerOptions {
  @Option(
      names = "--layer",
      paramLabel = "NAME=FILE",
      order = 5,
      description =
          "A raster of your own in any projection, such as a map of temperatures, or the id of a"
              + " computed layer in place of the file. It is profiled along each route. Repeat it"
              + " for more.")
  private List<String> layers = new ArrayList<>();

  @Option(
      names = "--require",
      paramLabel = "'NAME<VALUE'",
      order = 5,
      description =
          "A bound on a layer, with <, >, <= or >=. Ground that breaks it, or is unknown, is kept"
              + " out of as a zone is. Repeat it for more.")
  private List<String> requirements = new ArrayList<>();

  /** A layer with the name of one of the site's takes its place, and keeps its requirements. */
  Site applyTo(Site given, PluginSet plugins) {
    Site site = given;
    Set<String> named = new HashSet<>();
    for (String text : layers) {
      Site before = site;
      SiteLayer layer = InputException.at("--layer", () -> layer(text, before, plugins));
      if (!named.add(layer.name())) {
        throw new InputException("--layer", "two layers are named " + Text.quote(layer.name()));
      }
      site = site.withLayer(layer.name(), layer);
    }
    for (String text : requirements) {
      Site before = site;
      SiteLayer layer = InputException.at("--require", () -> required(text, before));
      site = site.withLayer(layer.name(), layer);
    }
    return site;
  }

  private static SiteLayer layer(String text, Site site, PluginSet plugins) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2 || parts[1].isBlank()) {
      throw new IllegalArgumentException(
          Text.quote(text) + " is not NAME=FILE; expected, for one, ice=ice.tif");
    }
    String name = parts[0].strip();
    String source = parts[1].strip();
    boolean isFile =
        !InstalledPlugin.isId(source)
            || plugins.inGroup("layer." + source).isEmpty() && new File(source).isFile();
    if (!isFile) {
      plugins.layer(source);
    }
    return site.layer(name)
        .map(old -> old.from(source, isFile))
        .orElseGet(() -> new SiteLayer(name, source, isFile));
  }

  private static SiteLayer required(String text, Site site) {
    String name = text.split("[<>=≤≥]", 2)[0];
    if (name.equals(text)) {
      throw new IllegalArgumentException(
          Text.quote(text)
              + " has no < or >; expected, for one, 'ice>2', in quotes so that the shell leaves the"
              + " sign alone");
    }
    Requirement requirement = Requirement.parse(text.substring(name.length()));
    SiteLayer layer =
        site.layer(name.strip())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "there is no layer "
                            + Text.quote(name.strip())
                            + site.layers().stream()
                                .map(SiteLayer::name)
                                .reduce((some, more) -> some + ", " + more)
                                .map(all -> "; expected " + all + ", or")
                                .orElse(";")
                            + " add it with --layer NAME=FILE"));
    return layer.requiring(
        Stream.concat(layer.requirements().stream(), Stream.of(requirement)).distinct().toList());
  }
}
