package org.shadownav.power;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;

/**
 * The ways to a haven from any moment of a plan. On a route with none, the start is one. They keep
 * to the route, since only that has been checked for slopes and landmarks.
 */
public final class Retreats {
  /** Hours: the longest wait that is tried, and the precision of every time. */
  private static final double LONGEST_WAIT = 512;

  private static final double FINEST = 1 / 30.0;

  /** Moments of the plan that are tried for the point of no return, before it is narrowed down. */
  private static final int MOMENTS = 24;

  private static final int MOST_WAIT_STEPS = 200;

  private final TimelineModel model;
  private final List<TimelineModel.Segment> plan;
  private final Timeline line;
  private final List<TimelineModel.Segment> driving;

  /** The names of the havens, by their metres along the route. */
  private final TreeMap<Double, String> havens = new TreeMap<>();

  private volatile @Nullable Optional<NoReturn> noReturn;

  /**
   * A rover's state, as that of the plan.
   *
   * @param hours on the plan's timeline
   * @param waited further hours that it has lost, which are taken as spent at that place
   */
  public record Moment(Instant start, double hours, double waited) {}

  Retreats(TimelineModel model, List<TimelineModel.Segment> plan, Timeline line, DriveTimes slow) {
    this.model = model;
    this.plan = plan;
    this.line = line;
    driving =
        model.segments(List.of(), slow).stream().filter(part -> part.halt().isEmpty()).toList();
    List<Station> stations = model.course().route().stations();
    for (int i = 0; i < stations.size(); i++) {
      if (stations.get(i).haven()) {
        havens.put(model.course().distanceOfStation(i), stations.get(i).label());
      }
    }
    if (havens.isEmpty()) {
      havens.put(0.0, "the start");
    }
  }

  /** So many hours into the plan, on time. */
  public Moment after(double hours) {
    return new Moment(line.start(), hours, 0);
  }

  /** The quickest way that keeps the limits, or else the quickest. */
  public Retreat best(Moment moment) {
    double along = line.distanceAfter(moment.hours());
    return Stream.of(havens.floorKey(along + Route.AT_WAYPOINT), havens.ceilingKey(along))
        .flatMap(Stream::ofNullable)
        .map(haven -> to(haven, moment))
        .min(
            Comparator.comparing((Retreat way) -> !way.breaches().isEmpty())
                .thenComparingDouble(Retreat::hours))
        .orElseThrow();
  }

  /**
   * The latest hour at which a rover that stays where the plan has it at some hour can still leave
   * for a haven. It is empty if that is too late already, and infinite if three weeks would do.
   */
  public OptionalDouble latest(double hours) {
    DoublePredicate keeps =
        wait -> best(new Moment(line.start(), hours, wait)).breaches().isEmpty();
    if (!keeps.test(0)) {
      return OptionalDouble.empty();
    }
    for (double wait = 2; wait <= LONGEST_WAIT; wait *= 4) {
      if (!keeps.test(wait)) {
        return OptionalDouble.of(hours + last(keeps, wait > 2 ? wait / 4 : 0, wait));
      }
    }
    return OptionalDouble.of(Double.POSITIVE_INFINITY);
  }

  /** Empty if the rover can turn back throughout. */
  public Optional<NoReturn> noReturn() {
    Optional<NoReturn> known = noReturn;
    if (known == null) {
      known = findNoReturn();
      noReturn = known;
    }
    return known;
  }

  private Optional<NoReturn> findNoReturn() {
    DoublePredicate keeps =
        hours -> {
          Double behind = havens.floorKey(line.distanceAfter(hours) + Route.AT_WAYPOINT);
          return behind != null && to(behind, after(hours)).breaches().isEmpty();
        };
    double step = (line.hours() - FINEST) / MOMENTS;
    return IntStream.rangeClosed(1, MOMENTS)
        .filter(i -> step > 0 && !keeps.test(i * step))
        .mapToObj(i -> last(keeps, (i - 1) * step, i * step))
        .findFirst()
        .map(hours -> new NoReturn(line.distanceAfter(hours), hours));
  }

  /** By bisection, between a value that passes a test and one that fails it. */
  private static double last(DoublePredicate test, double passing, double failing) {
    double middle = (passing + failing) / 2;
    if (failing - passing <= FINEST) {
      return passing;
    }
    return test.test(middle) ? last(test, middle, failing) : last(test, passing, middle);
  }

  /** The share of the battery's capacity at a moment. */
  public double chargeAt(Moment moment) {
    List<TimelineModel.Segment> past = upTo(moment);
    Timeline soFar = timeline(moment, past);
    return soFar.ticks().isEmpty() ? model.startCharge() : soFar.lastCharge();
  }

  /** The limits that the whole drive breaks if the plan goes on from a moment. */
  public List<String> breachesIfContinued(Moment moment) {
    List<TimelineModel.Segment> all = upTo(moment);
    all.addAll(between(moment.hours(), Double.MAX_VALUE));
    return model.limits().breaches(timeline(moment, all));
  }

  private Timeline timeline(Moment moment, List<TimelineModel.Segment> segments) {
    return model.from(
        moment.start().plusSeconds(Math.round(3600 * Math.min(0, moment.waited()))), segments);
  }

  private Retreat to(double haven, Moment moment) {
    double along = line.distanceAfter(moment.hours());
    List<TimelineModel.Segment> way = new ArrayList<>();
    for (TimelineModel.Segment part : driving) {
      double from = Math.max(part.from(), Math.min(along, haven));
      double to = Math.min(part.to(), Math.max(along, haven));
      double share = (to - from) / (part.to() - part.from());
      if (share > 0) {
        double climb =
            haven > along ? share * part.climb() : model.descent(part.horizon()) * (to - from);
        way.add(
            new TimelineModel.Segment(
                part.horizon(), from, to, share * part.hours(), climb, Optional.empty()));
      }
    }
    if (haven < along) {
      Collections.reverse(way);
    }
    List<TimelineModel.Segment> all = upTo(moment);
    all.addAll(way);
    String name = Objects.requireNonNull(havens.get(haven));
    if (all.isEmpty()) {
      return new Retreat(name, false, 0, 0, model.startCharge(), List.of());
    }
    Timeline whole = timeline(moment, all);
    return new Retreat(
        name,
        haven > along,
        Math.abs(haven - along),
        way.stream().mapToDouble(TimelineModel.Segment::hours).sum(),
        Math.max(0, whole.tickAfter(whole.hours()).charge()),
        model.limits().breaches(whole));
  }

  private List<TimelineModel.Segment> upTo(Moment moment) {
    List<TimelineModel.Segment> past = between(0, moment.hours());
    int steps =
        (int) Math.min(MOST_WAIT_STEPS, Math.ceil(moment.waited() / TimelineModel.LONGEST_STEP));
    if (steps > 0) {
      past.addAll(
          Collections.nCopies(
              steps,
              model.stop(
                  -1,
                  line.distanceAfter(moment.hours()),
                  moment.waited() / steps,
                  Schedule.Stop.Kind.WAIT)));
    }
    return past;
  }

  /** The plan between two of its hours. */
  private List<TimelineModel.Segment> between(double first, double last) {
    List<TimelineModel.Segment> parts = new ArrayList<>();
    double begins = 0;
    for (TimelineModel.Segment part : plan) {
      double from = Math.max(0, (first - begins) / part.hours());
      double to = Math.min(1, (last - begins) / part.hours());
      double metres = part.to() - part.from();
      if (part.hours() > 0 && to > from) {
        parts.add(
            new TimelineModel.Segment(
                part.horizon(),
                part.from() + from * metres,
                part.from() + to * metres,
                (to - from) * part.hours(),
                (to - from) * part.climb(),
                part.halt()));
      }
      begins += part.hours();
    }
    return parts;
  }
}
