package org.shadownav.benchmarks.orbital;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.application.OpenSite;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.mission.Mission;
import org.shadownav.render.OrbitalRenderer;

/** Compares the depths that a finder gives with those that the ground has under its circles. */
final class DepthBenchmark {
  /** Degrees of the Sun above the horizon, over the synthetic plain of so many metres a side. */
  private static final int[] ELEVATIONS = {5, 10, 20, 40};

  private static final double SIDE = 300;
  private static final int RAYS = 16;
  private static final int FEWEST = 3;

  private final List<JsonObject> json = new ArrayList<>();
  private final List<List<String>> rows =
      new ArrayList<>(
          List.of(
              List.of(
                  "Picture",
                  "Craters",
                  "Depth over diameter",
                  "True",
                  "Ratio",
                  "Scatter",
                  "Correlation")));

  private DepthBenchmark() {}

  /** On the mission's pictures and its DEM, or on a synthetic plain if it has no picture. */
  static void run(Main main, Mission mission, SearchOptions options) {
    DepthBenchmark table = new DepthBenchmark();
    if (mission.site().images().isEmpty()) {
      CrateredPlain plain = CrateredPlain.of(mission, SIDE, SIDE);
      for (int elevation : ELEVATIONS) {
        table.add(
            "Synthetic, the Sun at " + elevation + "°",
            plain.survey(new OrbitalRenderer(250, elevation, 0), options),
            plain.surface()::soil);
      }
    } else {
      try (OpenSite site = OpenSite.open(mission, main.plugins(), new TerminalMonitor(main))) {
        table.add(
            mission.site().images().get(0).location(),
            site.ground().pictures().map(),
            site.terrain()::height);
      }
    }
    main.print(table.json, Text.table(table.rows));
  }

  /** Means, scatter and correlation are those of the logarithms. */
  private void add(String picture, ImagedMap map, ToDoubleFunction<MapPoint> ground) {
    List<Crater> hollows =
        map.catalogue().craters().stream()
            .filter(crater -> crater.depth().isPresent() && depth(crater, ground) > 0)
            .toList();
    if (hollows.size() < FEWEST) {
      throw new InputException(
          picture,
          "fewer than " + FEWEST + " of its craters have a depth, and a hollow in the DEM");
    }
    double[] given = logRatios(hollows, crater -> crater.depth().orElseThrow());
    double[] truth = logRatios(hollows, crater -> depth(crater, ground));
    double estimated = Math.exp(StatUtils.mean(given));
    double measured = Math.exp(StatUtils.mean(truth));
    double scatter =
        Math.sqrt(
            StatUtils.varianceDifference(given, truth, StatUtils.meanDifference(given, truth)));
    double correlation = new PearsonsCorrelation().correlation(given, truth);
    json.add(
        new JsonObject()
            .put("picture", picture)
            .put("craters", hollows.size())
            .put("depthRatio", estimated, 4)
            .put("trueDepthRatio", measured, 4)
            .put("scatter", scatter, 3)
            .put("correlation", correlation, 3));
    rows.add(
        List.of(
            picture,
            String.valueOf(hollows.size()),
            Text.format("%.3f", estimated),
            Text.format("%.3f", measured),
            Text.format("%.2f", estimated / measured),
            Text.percent(scatter),
            Text.format("%.2f", correlation)));
  }

  private static double[] logRatios(List<Crater> craters, ToDoubleFunction<Crater> depth) {
    return craters.stream()
        .mapToDouble(crater -> Math.log(depth.applyAsDouble(crater) / crater.diameter()))
        .toArray();
  }

  /** From the mean height of its circle down to its centre; NaN if any of those is unknown. */
  private static double depth(Crater crater, ToDoubleFunction<MapPoint> ground) {
    double radius = crater.diameter() / 2;
    return IntStream.range(0, RAYS)
                .mapToDouble(ray -> 2 * Math.PI * ray / RAYS)
                .mapToObj(
                    angle ->
                        crater.centre().plus(radius * Math.cos(angle), radius * Math.sin(angle)))
                .mapToDouble(ground)
                .sum()
            / RAYS
        - ground.applyAsDouble(crater.centre());
  }
}
