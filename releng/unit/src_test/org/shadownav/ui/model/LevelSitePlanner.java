package org.shadownav.ui.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapLayer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapSource;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginRevision;
import org.shadownav.plugins.PluginSet;
import org.shadownav.plugins.PluginStatus;
import org.shadownav.simulation.TestSite;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.model.document.RouteEditor;
import org.shadownav.ui.model.runtime.BackgroundExecutor;
import org.shadownav.ui.model.runtime.Events;

/** A planner on level ground, whose UI thread is the test's. */
abstract class LevelSitePlanner {
  static final Site SITE = Site.of("level:ground");

  final BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();
  final List<Throwable> failures = new ArrayList<>();
  final PluginSet plugins = levelPlugins();
  final PlannerModel planner =
      new PlannerModel(
          plugins,
          new Events(new DirectBroker()),
          new BackgroundExecutor(ui::add, (title, failure) -> failures.add(failure)),
          OpenMission.of(
              Mission.on(SITE)
                  .withGroup(
                      "evaluation", Map.of("runs", 3, "sensing", "ideal", "filter", "odometry")),
              Optional.empty(),
              plugins));
  final MissionDocument document = planner.document();
  final RouteEditor routes = planner.routes();

  private record Level(String id, String label)
      implements MapSource, ElevationModel, ResamplingStrategy {
    @Override
    public boolean accepts(String location) {
      return true;
    }

    @Override
    public ElevationModel open(String location, Settings settings) {
      return this;
    }

    @Override
    public Grid grid() {
      return new Grid(new MapPoint(-500, 500), 10, 10, 100, 100);
    }

    @Override
    public Projection projection() {
      return Projection.southPolar();
    }

    @Override
    public float[] read(Window window) {
      return new float[window.columns() * window.rows()];
    }

    @Override
    public int[] resample(double[] weights, Settings settings, RandomGenerator random) {
      return new int[weights.length];
    }
  }

  static PluginSet levelPlugins() {
    return levelPlugins("1");
  }

  static PluginSet levelPlugins(String resamplerVersion) {
    return new PluginSet(
        Stream.<InstalledPlugin<?>>concat(
                Stream.of(
                    level("map", "level", "1"), level("resampler", "systematic", resamplerVersion)),
                TestSite.PLUGINS.filters().stream())
            .toList());
  }

  /** The plug-ins with one more. */
  List<PluginStatus> withLayer(MapLayer layer) {
    InstalledPlugin<?> more =
        new InstalledPlugin<>(
            "layer", layer, new PluginRevision("test", "1", () -> "", Duration.ofMinutes(1)));
    return List.of(
        new PluginStatus(
            Optional.empty(),
            PluginStatus.State.ACTIVE,
            "",
            Stream.concat(plugins.all().stream(), Stream.of(more)).toList()));
  }

  static Place at(double x, double y) {
    return Projection.southPolar().toPlace(new MapPoint(x, y));
  }

  void draw(Place... places) {
    routes.startDrawing();
    Stream.of(places).forEach(routes::draw);
    routes.finishDrawing();
  }

  void runUntil(BooleanSupplier done) throws InterruptedException {
    while (!done.getAsBoolean()) {
      ui.poll(60, TimeUnit.SECONDS).run();
    }
  }

  private static InstalledPlugin<?> level(String kind, String id, String version) {
    return new InstalledPlugin<>(
        kind,
        new Level(id, "Level"),
        new PluginRevision("test", version, () -> "", Duration.ofMinutes(1)));
  }
}
