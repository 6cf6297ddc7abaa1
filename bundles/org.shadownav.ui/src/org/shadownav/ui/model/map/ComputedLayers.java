package org.shadownav.ui.model.map;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.application.LightMapping;
import org.shadownav.application.LocalizabilityMap;
import org.shadownav.application.OpenSite;
import org.shadownav.base.InputException;
import org.shadownav.gis.Bounds;
import org.shadownav.illumination.TimeSpan;
import org.shadownav.plugins.PluginSet;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.results.Playback;
import org.shadownav.ui.model.runtime.BackgroundExecutor;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.Jobs;

/**
 * The computed layers of the map: light, shadows and localizability. Each is worked out in the
 * background while it is shown, for the part of the DEM that the camera looks at.
 */
public final class ComputedLayers {
  private static final String LIGHT_JOB = "Finding horizons";
  private static final String LOCALIZABILITY_JOB = "Mapping landmarks";
  private static final double CELLS = 640 * 640;

  /** A part is this many pixels wide at least, and moves in quarters of its width. */
  private static final int PIXELS = 1500;

  private static final int SHADOW_SECONDS = 300;

  private final MissionDocument document;
  private final Playback playback;
  private final MapState map;
  private final Events events;
  private final Jobs jobs;
  private final BackgroundExecutor background;
  private final Supplier<PluginSet> plugins;
  private Map<Layer, Raster> rasters = Map.of();
  private final Map<String, List<Object>> asked = new HashMap<>();
  private Optional<CachedLight> cached = Optional.empty();
  private Optional<LocalizabilityMap> localizability = Optional.empty();
  private boolean casting;
  private double laterHours;

  private record CachedLight(List<Object> part, LightMapping light) {}

  public ComputedLayers(
      MissionDocument document,
      Playback playback,
      MapState map,
      Events events,
      Jobs jobs,
      BackgroundExecutor background,
      Supplier<PluginSet> plugins) {
    this.document = document;
    this.playback = playback;
    this.map = map;
    this.events = events;
    this.jobs = jobs;
    this.background = background;
    this.plugins = plugins;
    events.on(this::forget, Change.SITE, Change.TERRAIN);
    events.on(this::refresh, Change.LAYERS, Change.CAMERA, Change.CLOCK, Change.SELECTION);
  }

  private void forget() {
    rasters = Map.of();
    localizability = Optional.empty();
    asked.clear();
  }

  /** Those that are ready. */
  public Map<Layer, Raster> rasters() {
    return rasters;
  }

  /** The map of localizability, while it is shown. */
  public Optional<LocalizabilityMap> localizability() {
    return localizability.filter(any -> shows(Layer.LOCALIZABILITY));
  }

  /** The time that shadows are shown for: the rover's, or its route's start, plus any offset. */
  public Instant time() {
    return playback
        .route()
        .map(RouteSummary::timeline)
        .map(line -> line.after(playback.hours().orElse(0)))
        .or(() -> document.route().flatMap(route -> route.schedule().start()))
        .orElse(PowerAnalysis.FIRST_START)
        .plusSeconds((long) (3600 * laterHours));
  }

  /** Shows the shadows of so many hours after the rover's time. */
  public void setLater(double hours) {
    laterHours = hours;
    events.fire(Change.CLOCK);
  }

  private boolean shows(Layer... layers) {
    return Stream.of(layers).anyMatch(layer -> map.appearanceOf(layer).visible());
  }

  private Bounds part() {
    MapCamera camera = map.camera();
    Terrain terrain = document.terrain();
    double least = Math.max(PIXELS * camera.scale(), Math.sqrt(CELLS) * terrain.resolution() / 2);
    double side = Math.pow(2, Math.ceil(Math.log(least) / Math.log(2)));
    if (side > 0.7 * Math.max(terrain.bounds().width(), terrain.bounds().height())) {
      return terrain.bounds();
    }
    double step = side / 4;
    return Bounds.at(
            new MapPoint(
                step * Math.rint(camera.centre().x() / step),
                step * Math.rint(camera.centre().y() / step)))
        .grow(side / 2)
        .within(terrain.bounds());
  }

  /** Whether a layer has not yet been requested with these parameters. */
  private boolean isNew(String name, Object... form) {
    return !List.of(form).equals(asked.put(name, List.of(form)));
  }

  private void refresh() {
    if (map.isFlying()) {
      return;
    }
    OpenSite site = document.openSite(plugins.get());
    LoadedSite ground = site.ground();
    Bounds part = part();
    if (shows(Layer.PSR, Layer.SUNLIGHT, Layer.EARTH) && isNew(LIGHT_JOB, part)) {
      jobs.start(
          LIGHT_JOB,
          "The light could not be mapped",
          job -> light(ground, part).maps(TimeSpan.CYCLE, 0, job),
          maps ->
              show(
                  Map.of(
                      Layer.PSR,
                      maps.psr(),
                      Layer.SUNLIGHT,
                      maps.sunlit(),
                      Layer.EARTH,
                      maps.earth())));
    }
    if (shows(Layer.LOCALIZABILITY)
        && isNew(
            LOCALIZABILITY_JOB, part, site.mission().settings(), site.mission().site().images())) {
      jobs.start(
          LOCALIZABILITY_JOB,
          "The landmarks could not be mapped",
          job -> LocalizabilityMap.of(site, part, job),
          made -> {
            localizability = Optional.of(made);
            show(Map.of(Layer.LOCALIZABILITY, made.errors()));
          });
    }
    Instant time = time();
    if (shows(Layer.SHADOWS)
        && !casting
        && isNew("shadows", part, time.getEpochSecond() / SHADOW_SECONDS)) {
      cast(ground, part, time);
    }
  }

  /** One at a time, so that a clock that runs on gets shadows as fast as they can be made. */
  private void cast(LoadedSite ground, Bounds part, Instant time) {
    casting = true;
    background.run(
        "The shadows could not be cast",
        () -> shadows(ground, part, time),
        raster -> {
          if (ground == document.site().ground()) {
            show(Map.of(Layer.SHADOWS, raster));
          }
        },
        () -> {
          casting = false;
          background.later(this::refresh);
        });
  }

  private Raster shadows(LoadedSite ground, Bounds part, Instant time) {
    try {
      return light(ground, part).sunAt(time);
    } catch (InputException closedOrDamaged) {
      throw new CancellationException();
    }
  }

  private synchronized LightMapping light(LoadedSite ground, Bounds part) {
    List<Object> key = List.of(ground, part);
    if (cached.filter(kept -> kept.part().equals(key)).isEmpty()) {
      cached = Optional.of(new CachedLight(key, new LightMapping(ground, part, CELLS)));
    }
    return cached.orElseThrow().light();
  }

  private void show(Map<Layer, Raster> more) {
    Map<Layer, Raster> all = new HashMap<>(rasters);
    all.putAll(more);
    rasters = Map.copyOf(all);
    events.fire(Change.LAYERS);
  }
}
