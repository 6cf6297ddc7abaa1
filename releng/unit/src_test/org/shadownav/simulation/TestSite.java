package org.shadownav.simulation;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Plugin;
import org.shadownav.api.Projection;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;
import org.shadownav.detector.contour.ContourDetector;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.localization.OdometryFilter;
import org.shadownav.localization.paper.PaperFilter;
import org.shadownav.localization.robust.RobustFilter;
import org.shadownav.map.synthetic.SyntheticSource;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginRevision;
import org.shadownav.plugins.PluginSet;
import org.shadownav.stereo.sgbm.Sgbm;
import org.shadownav.terrain.AnalyticDem;
import org.shadownav.terrain.Terrain;

/**
 * Scenarios on a square kilometre at the pole, with no statistical craters a perfect map and a
 * steady drift.
 */
public final class TestSite {
  private static final PluginRevision REVISION =
      new PluginRevision("test", "1", () -> "", Duration.ofMinutes(1));

  public static final PluginSet PLUGINS =
      new PluginSet(
          List.of(
              new InstalledPlugin<>("resampler", new Plain("systematic", "Plain"), REVISION),
              new InstalledPlugin<>("filter", new RobustFilter(), REVISION),
              new InstalledPlugin<>("filter", new PaperFilter(), REVISION),
              new InstalledPlugin<>("filter", new OdometryFilter(), REVISION),
              builtIn("detector", new ContourDetector()),
              builtIn("stereo", new Sgbm()),
              builtIn("map", new SyntheticSource())));

  private TestSite() {}

  /** A shipped profile names the bundles of its plug-ins. */
  private static InstalledPlugin<?> builtIn(String kind, Plugin plugin) {
    return new InstalledPlugin<>(
        kind,
        plugin,
        new PluginRevision(
            plugin.getClass().getPackageName(), "1", () -> "", Duration.ofMinutes(1)));
  }

  private record Plain(String id, String label) implements ResamplingStrategy {
    @Override
    public int[] resample(double[] weights, Settings settings, RandomGenerator random) {
      Arrays.parallelPrefix(weights, Double::sum);
      return random
          .doubles(weights.length)
          .mapToInt(
              draw ->
                  (int)
                      Arrays.stream(weights, 0, weights.length - 1)
                          .filter(sum -> sum <= draw)
                          .count())
          .toArray();
    }
  }

  public static Mission mission(Route... routes) {
    return Mission.defaults()
        .withRoutes(List.of(routes))
        .withGroup(
            "landmarks",
            Map.of(
                "density",
                0,
                "mapError",
                0,
                "sharedError",
                0,
                "seamError",
                0,
                "demOffset",
                0,
                "diameterError",
                0,
                "falseShare",
                0,
                "rimUnevenness",
                0))
        .withGroup("rover", Map.of("driftTail", 1, "dropouts", 0, "headingBias", 0))
        .withGroup("evaluation", Map.of("runs", 20, "sensing", "ideal"));
  }

  public static Route route(String name, double... xy) {
    return new Route(
        name,
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> Projection.southPolar().toPlace(new MapPoint(xy[2 * i], xy[2 * i + 1])))
            .toList());
  }

  public static Scenario scenario(
      Mission mission, DoubleBinaryOperator height, List<Crater> craters) {
    LoadedSite ground =
        new LoadedSite(
            new HorizonTerrain(
                new Terrain(
                    new AnalyticDem(
                        new Grid(new MapPoint(-500, 500), 1, 1, 1000, 1000), height, craters),
                    "test site"),
                Optional.empty()),
            new CraterCatalogue(craters),
            null);
    return Scenario.of(mission, ground, PLUGINS, Progress.SILENT);
  }
}
