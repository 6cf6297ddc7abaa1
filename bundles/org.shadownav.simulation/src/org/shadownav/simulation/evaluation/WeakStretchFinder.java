package org.shadownav.simulation.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.text.Text;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.results.RouteBin;

/**
 * Finds the stretches of a route in which the position error is too large, and the cause of each.
 */
final class WeakStretchFinder {
  /** An error over this share of the limit is near it. */
  private static final double WEAK = 0.8;

  /** Weak bins make one stretch when they are nearer than so many metres. */
  private static final double JOIN = 40;

  /** The rare losses between them make one when they are nearer than this share of the route. */
  private static final double SCATTERED_JOIN = 0.03;

  /** Blindness is the cause where the drift over it explains this share of the error. */
  private static final double EXPLAINED = 0.3;

  private final Scenario scenario;
  private final List<RouteBin> bins;
  private final List<RunStatistics> runs;
  private final double length;

  /** Some bins in a row: weak ones, or else ones with rare losses. */
  private record Span(int first, int last, boolean weak) {}

  WeakStretchFinder(Scenario scenario, List<RouteBin> bins, List<RunStatistics> runs) {
    this.scenario = scenario;
    this.bins = bins;
    this.runs = runs;
    length = bins.get(bins.size() - 1).to();
  }

  List<WeakStretch> weakStretches() {
    List<WeakStretch> found = new ArrayList<>();
    Map<Integer, List<Loss>> losses =
        runs.stream()
            .flatMap(run -> run.loss.stream())
            .collect(Collectors.groupingBy(loss -> binAt(loss.along())));
    for (Span span : spans(losses.keySet())) {
      List<Loss> here =
          IntStream.rangeClosed(span.first(), span.last())
              .boxed()
              .flatMap(i -> losses.getOrDefault(i, List.of()).stream())
              .toList();
      found.add(here.isEmpty() ? errorStretch(span) : lossStretch(span, here));
    }
    return found;
  }

  /**
   * Whether most runs are near the limit at a bin, or one in twenty of those that were not lost
   * before it.
   */
  private boolean isWeak(int bin) {
    double near = WEAK * scenario.limit();
    List<RunStatistics> left =
        RunStatistics.detailed(runs).stream()
            .filter(run -> run.loss.filter(loss -> binAt(loss.along()) < bin).isEmpty())
            .toList();
    return bins.get(bin).error().median() > near
        || !left.isEmpty() && Percentiles.of(left, run -> run.errors[bin]).p95() > near;
  }

  private int binAt(double along) {
    return RouteBin.indexAt(bins, along);
  }

  /** A loss beside a weak bin belongs to it. Other losses never join two weak stretches. */
  private List<Span> spans(Set<Integer> withLosses) {
    List<Integer> weak = IntStream.range(0, bins.size()).filter(this::isWeak).boxed().toList();
    Set<Integer> marked = new TreeSet<>(withLosses);
    marked.addAll(weak);
    Deque<Span> spans = new ArrayDeque<>();
    for (int bin : marked) {
      boolean atWeak = weak.stream().anyMatch(other -> gap(bin, other) < JOIN);
      double join = atWeak ? JOIN : Math.max(JOIN, SCATTERED_JOIN * length);
      boolean joined =
          !spans.isEmpty()
              && spans.getLast().weak() == atWeak
              && gap(spans.getLast().last(), bin) < join;
      spans.add(new Span(joined ? spans.removeLast().first() : bin, bin, atWeak));
    }
    return List.copyOf(spans);
  }

  /** Metres between two bins; 0 for neighbours. */
  private double gap(int one, int other) {
    return bins.get(Math.max(one, other)).from() - bins.get(Math.min(one, other)).to();
  }

  private int peak(Span span, ToDoubleFunction<RouteBin> value) {
    return IntStream.rangeClosed(span.first(), span.last())
        .boxed()
        .max(Comparator.comparingDouble(i -> value.applyAsDouble(bins.get(i))))
        .orElseThrow();
  }

  /** Counts the runs that were first lost in a stretch, by their causes. */
  private WeakStretch lossStretch(Span span, List<Loss> losses) {
    List<List<Loss>> byCause =
        losses.stream()
            .collect(Collectors.groupingBy(Loss::cause, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingInt(same -> -same.size()))
            .toList();
    return stretch(
        span,
        byCause.get(0).get(0).cause(),
        Text.format(
            "%d of %s %s first lost here: %s.",
            losses.size(),
            Text.count(runs.size(), "run"),
            losses.size() == 1 ? "is" : "are",
            byCause.stream().map(WeakStretchFinder::account).collect(Collectors.joining("; "))),
        losses.size(),
        new Proportion(losses.size(), runs.size()));
  }

  private static String account(List<Loss> same) {
    WeakStretch.Cause cause = same.get(0).cause();
    return same.size()
        + " "
        + cause.happening()
        + (cause == WeakStretch.Cause.NO_LANDMARK
            ? (same.size() == 1 ? " for " : ", typically for ")
                + Text.distance(Percentiles.of(same, Loss::blind).median())
            : "");
  }

  /**
   * For a stretch in which no run is first lost: asks those that did badly, where they did worst.
   */
  private WeakStretch errorStretch(Span span) {
    int peak = peak(span, bin -> bin.error().p95());
    List<RunStatistics> kept = RunStatistics.detailed(runs);
    List<RunStatistics> bad =
        kept.stream().filter(run -> run.errors[peak] > WEAK * scenario.limit()).toList();
    Proportion troubled = new Proportion(bad.size(), kept.size());
    double error = Percentiles.of(bad, run -> run.errors[peak]).median();
    double blind = Percentiles.of(bad, run -> run.blind[peak]).median();
    double drift = blind * scenario.trueErrors().rover().drift();
    String what =
        Text.format(
            "At %s the error passes %s m in %d of %s (95th percentile %.1f m). ",
            Text.distance(bins.get(peak).middle()),
            Text.plain(WEAK * scenario.limit(), 2),
            bad.size(),
            Text.count(kept.size(), "run"),
            bins.get(peak).error().p95());
    if (drift >= EXPLAINED * error) {
      return stretch(
          span,
          WeakStretch.Cause.NO_LANDMARK,
          what
              + Text.format(
                  "These have typically seen no landmark for %s, over which odometry drifts"
                      + " %.1f m.",
                  Text.distance(blind), drift),
          0,
          troubled);
    }
    double atStart = Percentiles.of(bad, run -> run.errors[0]).median();
    if (atStart >= error / 2 && blind >= bins.get(peak).from() / 2) {
      return stretch(
          span,
          WeakStretch.Cause.START,
          what
              + Text.format(
                  "These typically began %.1f m off, and have seen little to correct that.",
                  atStart),
          0,
          troubled);
    }
    return stretch(
        span,
        WeakStretch.Cause.NOT_RECOVERED,
        what
            + Text.format(
                "These typically saw a landmark within the last %s, but the filter has not"
                    + " corrected an earlier error: it is %.1f m off, and claims %.1f m.",
                Text.distance(Math.max(1, blind)),
                error,
                Percentiles.of(bad, run -> run.bounds[peak]).median()),
        0,
        troubled);
  }

  private WeakStretch stretch(
      Span span, WeakStretch.Cause cause, String reason, int lostRuns, Proportion troubled) {
    return new WeakStretch(
        bins.get(span.first()).from(),
        bins.get(span.last()).to(),
        cause,
        reason,
        lostRuns,
        Optional.of(troubled));
  }
}
