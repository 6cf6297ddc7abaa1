package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.text.Text;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.simulation.Scenario;

/** Finds the weak stretches of a route, and the cause of each. */
final class WeakStretchFinder {
  /** A station is weak where the 95th percentile of the error passes this share of the limit. */
  private static final double WEAK = 0.8;

  /** Weak stations fewer than this many metres apart make one stretch. */
  private static final double JOIN = 40;

  /** Blindness is the cause where the drift over it explains this share of the error. */
  private static final double EXPLAINED = 0.3;

  private final Scenario scenario;
  private final List<Station> stations;
  private final List<RunStatistics> runs;

  WeakStretchFinder(Scenario scenario, List<Station> stations, List<RunStatistics> runs) {
    this.scenario = scenario;
    this.stations = stations;
    this.runs = runs;
  }

  List<WeakStretch> weakStretches() {
    List<WeakStretch> found = new ArrayList<>();
    for (int[] span : spans(station -> station.error().p95() > WEAK * scenario.limit())) {
      found.add(errorStretch(span[0], span[1]));
    }
    for (int[] span : spans(station -> station.slope() > scenario.slopeLimit())) {
      double steepest = stations.get(peak(span[0], span[1], Station::slope)).slope();
      found.add(
          stretch(
              span[0],
              span[1],
              WeakStretch.Cause.SLOPE,
              Text.format(
                  "The ground reaches %.1f°; the rover's limit is %s°.",
                  steepest, Text.plain(scenario.slopeLimit()))));
    }
    DoubleSummaryStatistics strayed =
        runs.stream().flatMapToDouble(run -> run.strayedAt.stream()).summaryStatistics();
    if (strayed.getCount() > 0) {
      found.add(
          new WeakStretch(
              strayed.getMin(),
              strayed.getMax(),
              WeakStretch.Cause.OFF_DEM,
              Text.format(
                  "%d of %s strayed off the DEM or on to unknown cells, or never arrived, and count"
                      + " as lost.",
                  strayed.getCount(), Text.count(runs.size(), "run"))));
    }
    found.sort(Comparator.comparingDouble(WeakStretch::from));
    return List.copyOf(found);
  }

  /** The first and last station of each stretch. */
  private List<int[]> spans(Predicate<Station> weak) {
    List<int[]> spans = new ArrayList<>();
    for (int i = 0; i < stations.size(); i++) {
      if (!weak.test(stations.get(i))) {
        continue;
      }
      if (!spans.isEmpty()
          && stations.get(i).from() - stations.get(spans.get(spans.size() - 1)[1]).to() < JOIN) {
        spans.get(spans.size() - 1)[1] = i;
      } else {
        spans.add(new int[] {i, i});
      }
    }
    return spans;
  }

  private int peak(int first, int last, ToDoubleFunction<Station> value) {
    return IntStream.rangeClosed(first, last)
        .boxed()
        .max(Comparator.comparingDouble(i -> value.applyAsDouble(stations.get(i))))
        .orElse(first);
  }

  /** Asks the runs that did badly, at the station where they did worst. */
  private WeakStretch errorStretch(int first, int last) {
    int peak = peak(first, last, station -> station.error().p95());
    List<RunStatistics> kept = RunStatistics.detailed(runs);
    List<RunStatistics> bad =
        kept.stream().filter(run -> run.errors[peak] > WEAK * scenario.limit()).toList();
    double error = Percentiles.of(bad, run -> run.errors[peak]).median();
    double blind = Percentiles.of(bad, run -> run.blind[peak]).median();
    double drift = blind * scenario.rover().get(RoverSettings.DRIFT);
    String what =
        Text.format(
            "At %s the error passes %s m in %d of %s (95th percentile %.1f m). ",
            Text.distance(stations.get(peak).middle()),
            Text.plain(WEAK * scenario.limit(), 2),
            bad.size(),
            Text.count(kept.size(), "run"),
            stations.get(peak).error().p95());
    if (drift >= EXPLAINED * error) {
      return stretch(
          first,
          last,
          WeakStretch.Cause.NO_LANDMARK,
          what
              + Text.format(
                  "These have typically seen no mapped crater for %s, over which odometry drifts"
                      + " %.1f m.",
                  Text.distance(blind), drift));
    }
    double atStart = Percentiles.of(bad, run -> run.errors[0]).median();
    if (atStart >= error / 2 && blind >= stations.get(peak).from() / 2) {
      return stretch(
          first,
          last,
          WeakStretch.Cause.START,
          what
              + Text.format(
                  "These typically began %.1f m off, and have seen little to correct that.",
                  atStart));
    }
    double bound = Percentiles.of(bad, run -> run.bounds[peak]).median();
    return stretch(
        first,
        last,
        WeakStretch.Cause.NOT_RECOVERED,
        what
            + Text.format(
                "These typically saw a crater within the last %s, but the filter has not pulled in"
                    + " an earlier error: it is %.1f m off, and claims %.1f m.",
                Text.distance(Math.max(1, blind)), error, bound));
  }

  private WeakStretch stretch(int first, int last, WeakStretch.Cause cause, String reason) {
    return new WeakStretch(stations.get(first).from(), stations.get(last).to(), cause, reason);
  }
}
