package org.shadownav.mission.settings;

import java.util.List;
import org.shadownav.api.Setting;

/** How routes are tried and judged. */
public final class EvaluationSettings {
  public static final Setting<Integer> RUNS =
      Setting.integer("runs", "Runs", 100, 1, 10_000)
          .advice("Drives of each route. Four times as many halve the intervals.");
  public static final Setting<Boolean> UNTIL_SETTLED =
      Setting.flag("untilSettled", "Run until settled", false)
          .advice("Double the runs until no route's grade is too close to call.");

  public static final Setting<Integer> MOST_RUNS =
      Setting.integer("mostRuns", "Most runs to settle", 1600, 1, 10_000)
          .advice("Where that doubling stops, settled or not.");

  public static final Setting<Integer> SEED =
      Setting.integer("seed", "Seed", 1, Integer.MIN_VALUE, Integer.MAX_VALUE)
          .advice("The same seed gives the same result.");
  public static final Setting<Double> LIMIT =
      Setting.number("errorLimit", "Error limit", 10, 0.1, 1000)
          .unit("m")
          .advice("A run is lost once its position error passes this.");
  public static final Setting<String> SENSING =
      Setting.choice("sensing", "Sensing", "modelled", List.of("ideal", "modelled", "rendered"))
          .advice(
              "Ideal sensing reports the exact visible rims of mapped craters: a best case."
                  + " Rendered sensing runs the detector on a stereo pair for every picture, and is"
                  + " slow. Modelled sensing draws from a profile measured that way.");
  public static final Setting<String> DETECTOR =
      Setting.text("detector", "Detector", "contour")
          .advice("What finds the edges in a stereo pair.");
  public static final Setting<String> STEREO =
      Setting.text("stereo", "Stereo matcher", "sgbm").advice("What finds depth in a stereo pair.");
  public static final Setting<String> FINDER =
      Setting.text("finder", "Crater finder", "network")
          .advice("What finds the craters in orbital pictures.");

  public static final Setting<String> FILTER =
      Setting.text("filter", "Filter", "robust").advice("How the rover estimates its position.");
  public static final Setting<String> RESAMPLER =
      Setting.text("resampler", "Resampler", "systematic")
          .advice("How a particle filter renews its particles.");

  public static final List<Setting<?>> ALL =
      List.of(
          RUNS,
          UNTIL_SETTLED,
          MOST_RUNS,
          SEED,
          LIMIT,
          SENSING,
          DETECTOR,
          STEREO,
          FINDER,
          FILTER,
          RESAMPLER);

  private EvaluationSettings() {}
}
