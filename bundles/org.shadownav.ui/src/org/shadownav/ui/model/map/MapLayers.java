package org.shadownav.ui.model.map;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.illumination.HorizonSweep;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.HostedSite;
import org.shadownav.simulation.layers.ComputedLayer;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.results.Playback;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.Jobs;
import org.shadownav.ui.model.runtime.StatusLine;

/**
 * Keeps the visible layers of values ready to be drawn. A slow one is computed for the part of the
 * DEM that the camera looks at.
 */
public final class MapLayers {
  private static final double CELLS = 640 * 640;

  /** A part is this many pixels wide at least, and moves in quarters of its width. */
  private static final int PIXELS = 1500;

  /** A layer that changes with time is computed anew after so many seconds of it. */
  private static final int SECONDS = 300;

  private final MissionDocument document;
  private final Playback playback;
  private final MapState map;
  private final Events events;
  private final Jobs jobs;
  private final StatusLine status;
  private final Supplier<PluginSet> plugins;
  private final Map<Layer, DrawnLayer> ready = new HashMap<>();
  private final Map<Layer, String> failures = new HashMap<>();
  private final Map<Layer, Request> asked = new HashMap<>();
  private double laterHours;

  /** What a layer was last computed for. */
  private record Request(List<Object> subject, Grid cells, long time) {}

  /** A layer, or why there is none. */
  private record Outcome(Optional<DrawnLayer> drawn, String failure) {}

  public MapLayers(
      MissionDocument document,
      Playback playback,
      MapState map,
      Events events,
      Jobs jobs,
      StatusLine status,
      Supplier<PluginSet> plugins) {
    this.document = document;
    this.playback = playback;
    this.map = map;
    this.events = events;
    this.jobs = jobs;
    this.status = status;
    this.plugins = plugins;
    events.on(this::forget, Change.SITE, Change.TERRAIN);
    events.on(
        this::refresh,
        Change.SITE,
        Change.MISSION,
        Change.LAYERS,
        Change.CAMERA,
        Change.CLOCK,
        Change.SELECTION);
  }

  private void forget() {
    ready.clear();
    failures.clear();
    asked.clear();
  }

  /** From the bottom up. */
  public List<ValueLayer> all() {
    return ValueLayer.allOf(document.mission(), plugins.get());
  }

  /** Those that are visible and ready, from the bottom up. */
  public List<DrawnLayer> drawn() {
    return all().stream()
        .map(ValueLayer::layer)
        .filter(layer -> map.appearanceOf(layer).visible())
        .flatMap(layer -> Stream.ofNullable(ready.get(layer)))
        .toList();
  }

  /** Why a layer cannot be shown, if it cannot. */
  public Optional<String> failureOf(Layer layer) {
    return Optional.ofNullable(failures.get(layer));
  }

  /** The rover's time, or its route's start, plus any offset. */
  public Instant time() {
    return playback
        .route()
        .map(RouteSummary::timeline)
        .map(line -> line.after(playback.hours().orElse(0)))
        .or(() -> document.route().flatMap(route -> route.schedule().start()))
        .orElse(PowerAnalysis.FIRST_START)
        .plusSeconds((long) (3600 * laterHours));
  }

  /** Shows the layers of so many hours after the rover's time. */
  public void setLater(double hours) {
    laterHours = hours;
    events.fire(Change.CLOCK);
  }

  /** The mission's ground at that time. */
  public HostedSite site() {
    return new HostedSite(document.mission(), document.site().ground(), plugins.get(), time());
  }

  private Grid part() {
    MapCamera camera = map.camera();
    Terrain terrain = document.terrain();
    double least = Math.max(PIXELS * camera.scale(), Math.sqrt(CELLS) * terrain.resolution() / 2);
    double side = Math.pow(2, Math.ceil(Math.log(least) / Math.log(2)));
    double step = side / 4;
    Bounds part =
        side > 0.7 * Math.max(terrain.bounds().width(), terrain.bounds().height())
            ? terrain.bounds()
            : Bounds.at(
                    new MapPoint(
                        step * Math.rint(camera.centre().x() / step),
                        step * Math.rint(camera.centre().y() / step)))
                .grow(side / 2)
                .within(terrain.bounds());
    return ComputedLayer.cellsOf(
        terrain.grid(), HorizonSweep.covering(terrain.grid(), part, CELLS));
  }

  private void refresh() {
    List<ValueLayer> all = all();
    List<Layer> keys = all.stream().map(ValueLayer::layer).toList();
    Stream.of(ready, failures, asked).forEach(known -> known.keySet().retainAll(keys));
    if (!map.isFlying()) {
      all.stream()
          .filter(layer -> map.appearanceOf(layer.layer()).visible())
          .forEach(this::refresh);
    }
  }

  private void refresh(ValueLayer source) {
    Layer layer = source.layer();
    HostedSite site = site();
    Mission mission = site.mission();
    Request now =
        new Request(
            List.of(
                source,
                site.plugins().all(),
                mission.settings(),
                mission.site().images(),
                mission.craterEdits()),
            part(),
            site.time().getEpochSecond() / SECONDS);
    String name = "Mapping “" + layer.label() + "”";
    Optional<DrawnLayer> shown = Optional.ofNullable(ready.get(layer));
    Request last = asked.get(layer);
    boolean due =
        last == null
            || !last.subject().equals(now.subject())
            || shown.flatMap(DrawnLayer::part).isPresent() && !last.cells().equals(now.cells())
            // One at a time, so that a clock that runs on gets them as fast as they can be made.
            || shown.filter(DrawnLayer::changesWithTime).isPresent()
                && last.time() != now.time()
                && !jobs.isRunning(name);
    if (due) {
      asked.put(layer, now);
      jobs.start(
          name,
          "The layer could not be shown",
          job -> compute(source, site, now.cells(), job),
          outcome -> show(layer, outcome));
    }
  }

  /** A dialog would take the keyboard from whoever is building the plug-in. */
  private static Outcome compute(
      ValueLayer source, HostedSite site, Grid cells, Progress progress) {
    try {
      return new Outcome(Optional.of(DrawnLayer.of(source, site, cells, progress)), "");
    } catch (InputException e) {
      return new Outcome(Optional.empty(), String.valueOf(e.getMessage()));
    }
  }

  private void show(Layer layer, Outcome outcome) {
    ready.remove(layer);
    failures.remove(layer);
    outcome
        .drawn()
        .ifPresentOrElse(
            drawn -> ready.put(layer, drawn),
            () -> {
              failures.put(layer, outcome.failure());
              status.warn("“" + layer.label() + "” cannot be shown: " + outcome.failure());
            });
    events.fire(Change.LAYERS);
  }
}
