package org.shadownav.power;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;

/** A route's timeline, and its outcome for other start times across a month. */
public final class PowerAnalysis {
  /** Where the search for a start begins, for a route that has none. */
  public static final Instant FIRST_START = Instant.parse("2030-01-01T00:00:00Z");

  public static final int HOURS_APART = 6;
  private static final int STARTS = 30 * 24 / HOURS_APART;

  /** The ends of a window of start times are found to this many minutes. */
  private static final int FINEST_MINUTES = 15;

  private final TimelineModel model;
  private final PowerLimits limits;
  private final List<TimelineModel.Segment> segments;

  private final boolean alwaysFeasible;
  private final Map<Instant, List<Limit>> broken = new HashMap<>();
  private final List<Start> starts;
  private final Timeline timeline;
  private final List<LimitSlack> slack;
  private final Optional<StartWindow> window;
  private final Retreats retreats;

  /** A start time, and its outcome. */
  public record Start(Instant time, List<String> breaches, double darkShare, double lowestCharge) {
    public boolean isFeasible() {
      return breaches.isEmpty();
    }
  }

  /** With the times of the median run, and those of a slow one. */
  public PowerAnalysis(TimelineModel model, DriveTimes usual, DriveTimes slow) {
    Schedule schedule = model.course().route().schedule();
    this.model = model;
    limits = model.limits();
    segments = model.segments(schedule.stops(), usual);
    alwaysFeasible = model.holdsInAnyLight(segments);
    Instant first = schedule.start().orElse(FIRST_START);
    starts = startsFrom(first).stream().map(this::start).toList();
    Optional<Instant> feasible =
        schedule.start().isPresent()
            ? starts.stream().filter(Start::isFeasible).map(Start::time).findFirst()
            : preferred(
                model,
                starts.stream().filter(Start::isFeasible).map(Start::time).toList(),
                segments);
    timeline = model.from(schedule.start().or(() -> feasible).orElse(first), segments);
    retreats = new Retreats(model, segments, timeline, slow);
    Timeline late = model.from(timeline.start(), model.segments(schedule.stops(), slow));
    slack =
        limits.applying().stream()
            .map(
                limit ->
                    new LimitSlack(
                        limit,
                        limits.allowed(limit),
                        limit.worstOn(timeline),
                        limit.worstOn(late),
                        delay(limit)))
            .toList();
    window =
        feasible.map(
            time -> new StartWindow(edge(time, -1, List::isEmpty), edge(time, 1, List::isEmpty)));
  }

  /** Of some feasible starts, the first that gives any havens the most of the Sun and the Earth. */
  static Optional<Instant> preferred(
      TimelineModel model, List<Instant> feasible, List<TimelineModel.Segment> segments) {
    Route route = model.course().route();
    return feasible.stream()
        .limit(route.stations().stream().anyMatch(Station::haven) ? feasible.size() : 1)
        .map(time -> model.from(time, segments))
        .max(Comparator.comparingInt(line -> line.visibilityAtHavens(route)))
        .map(Timeline::start);
  }

  private OptionalDouble delay(Limit limit) {
    return edge(timeline.start(), 1, some -> !some.contains(limit)).stream()
        .mapToDouble(last -> Duration.between(timeline.start(), last).toMinutes() / 60.0)
        .findFirst();
  }

  /**
   * The last start before the broken limits fail a test, going forwards (1) or backwards (-1) in
   * time. It is empty if they pass for a month.
   */
  private Optional<Instant> edge(Instant from, int direction, Predicate<List<Limit>> test) {
    IntFunction<Instant> after =
        steps -> from.plus(Duration.ofMinutes((long) direction * steps * FINEST_MINUTES));
    IntPredicate passes =
        steps ->
            test.test(
                broken.computeIfAbsent(
                    after.apply(steps), time -> limits.broken(model.from(time, segments))));
    int stride = 60 * HOURS_APART / FINEST_MINUTES;
    for (int step = 0; step < STARTS * stride && !alwaysFeasible; step += stride) {
      if (!passes.test(step)) {
        int low = Math.max(0, step - stride);
        int high = step;
        while (high - low > 1) {
          int middle = (low + high) / 2;
          low = passes.test(middle) ? middle : low;
          high = passes.test(middle) ? high : middle;
        }
        return Optional.of(after.apply(low));
      }
    }
    return Optional.empty();
  }

  /** The start times that are tried. */
  public static List<Instant> startsFrom(Instant first) {
    return IntStream.range(0, STARTS)
        .mapToObj(i -> first.plus(Duration.ofHours((long) i * HOURS_APART)))
        .toList();
  }

  private Start start(Instant time) {
    Timeline tried = model.from(time, segments);
    broken.put(time, limits.broken(tried));
    return new Start(
        time,
        limits.breaches(tried),
        1 - tried.hoursIn(Timeline.Light.SUNLIGHT) / tried.hours(),
        tried.lowestCharge());
  }

  /** From the route's own start, or else from the feasible one that is preferred. */
  public Timeline timeline() {
    return timeline;
  }

  /** Every six hours for 30 days. */
  public List<Start> starts() {
    return starts;
  }

  /** How many of those are feasible. */
  public long feasibleStarts() {
    return starts.stream().filter(Start::isFeasible).count();
  }

  /** How the timeline breaks the rover's limits. */
  public List<String> breaches() {
    return limits.breaches(timeline);
  }

  public Retreats retreats() {
    return retreats;
  }

  /** For each limit that the rover has. */
  public List<LimitSlack> slack() {
    return slack;
  }

  /** The window that holds the timeline's start, or else the next within a month. */
  public Optional<StartWindow> window() {
    return window;
  }
}
