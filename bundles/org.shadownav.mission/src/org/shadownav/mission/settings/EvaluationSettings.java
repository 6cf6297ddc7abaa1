package org.shadownav.mission.settings;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.api.AidKind;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;

/** How routes are tried and judged. */
public final class EvaluationSettings {
  public static final Setting<Integer> RUNS =
      Setting.integer("runs", "Runs", 100, 1, 10_000)
          .advice("Drives of each route. Four times as many halve the intervals.");
  public static final Setting<Boolean> UNTIL_SETTLED =
      Setting.flag("untilSettled", "Run until settled", false)
          .advice("Double the runs until every route's grade is settled.");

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
  public static final Setting<Double> ALARM_RISK =
      Setting.number("alarmRisk", "Alarm risk", 0.025, 1e-6, 1)
          .advice(
              "The filter says that it is lost, and the rover should stop, from this chance of an"
                  + " error over the limit.");
  public static final Setting<Boolean> STOP_AT_ALARM =
      Setting.flag("stopAtAlarm", "Stop at the alarm", false)
          .advice(
              "The simulated rover halts at each alarm and takes a panorama, and the times include"
                  + " that. Otherwise the halts are only counted.");
  public static final Setting<String> SENSING =
      Setting.choice("sensing", "Sensing", "modelled", List.of("ideal", "modelled", "rendered"))
          .advice(
              "Ideal sensing reports the exact visible rims of mapped craters: a best case."
                  + " Rendered sensing runs the detector on a stereo pair for every picture, and is"
                  + " slow. Modelled sensing draws from a profile measured that way.");
  public static final Setting<String> AIDS =
      Setting.text("aids", "Aids", AidKind.CRATERS.id())
          .advice(
              "What corrects the odometry: any of craters, tilt and relief, with commas between."
                  + " Tilt needs only the DEM. Relief needs an orbital picture, or a DEM that"
                  + " resolves the ground.");

  /** Every set of aids, as that setting has it. */
  public static final List<String> AID_CHOICES =
      List.of(
          "craters",
          "craters,tilt",
          "craters,relief",
          "craters,tilt,relief",
          "tilt",
          "relief",
          "tilt,relief");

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
          ALARM_RISK,
          STOP_AT_ALARM,
          SENSING,
          AIDS,
          DETECTOR,
          STEREO,
          FINDER,
          FILTER,
          RESAMPLER);

  private EvaluationSettings() {}

  /** The aids that some settings choose, in the order of their kinds. */
  public static Set<AidKind> aids(Settings evaluation) {
    return InputException.at("evaluation." + AIDS.key(), () -> parseAids(evaluation.get(AIDS)));
  }

  /**
   * Reads a list of aids.
   *
   * @throws IllegalArgumentException if it is empty or names an unknown one
   */
  public static Set<AidKind> parseAids(String text) {
    Set<AidKind> aids = EnumSet.noneOf(AidKind.class);
    for (String name : text.strip().split("\\s*[,+]\\s*|\\s+", -1)) {
      aids.add(
          Stream.of(AidKind.values())
              .filter(kind -> kind.id().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          Text.quote(name)
                              + " is no aid; expected craters, tilt or relief, with commas"
                              + " between")));
    }
    return Collections.unmodifiableSet(aids);
  }

  /** As the setting holds them. */
  public static String text(Set<AidKind> aids) {
    return aids.stream().sorted().map(AidKind::id).collect(Collectors.joining(","));
  }
}
