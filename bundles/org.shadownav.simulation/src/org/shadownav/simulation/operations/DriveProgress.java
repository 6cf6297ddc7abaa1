package org.shadownav.simulation.operations;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.mission.route.Course;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.drive.DriveStep;

/** A replayed log, laid over a route. Lengths are metres. */
public final class DriveProgress {
  /** A rover within so many metres of a halt, along the route, may be making it. */
  static final double AT_HALT = 5;

  /** Within so many, it is at the very place. */
  static final double AT_PLACE = 0.8;

  /** A track that comes so near the route's start begins the route there. */
  private static final double AT_START = 15;

  /** Corrections that are nearer together are one fix. */
  private static final double BETWEEN_FIXES = 20;

  private final Course course;
  private final List<DriveStep> steps;
  private final List<Instant> times;
  private final double[] along;
  private final double[] departures;

  /**
   * Of a log that began elsewhere, as before a route was planned anew, it takes the part from the
   * route's start on.
   *
   * @param times one for each step, or none
   */
  public DriveProgress(Course course, List<DriveStep> all, List<Instant> times) {
    this.course = course;
    IntToDoubleFunction away = i -> all.get(i).estimate().mean().distanceTo(course.pointAt(0));
    int nearest =
        IntStream.range(0, all.size())
            .boxed()
            .min(Comparator.comparingDouble(away::applyAsDouble))
            .orElseThrow();
    boolean resumed =
        away.applyAsDouble(0) > 2 * AT_START + all.get(0).bound()
            && away.applyAsDouble(nearest) < (course.route().isLoop() ? 0 : AT_START);
    int first = resumed ? nearest : 0;
    steps = all.subList(first, all.size());
    this.times = times.isEmpty() ? times : times.subList(first, all.size());
    List<MapPoint> track = steps.stream().map(step -> step.estimate().mean()).toList();
    along = TrackAlignment.along(course, track);
    departures =
        track.stream()
            .mapToDouble(point -> course.distanceFrom(point, 0, course.length()))
            .sorted()
            .toArray();
  }

  public Course course() {
    return course;
  }

  public List<DriveStep> steps() {
    return steps;
  }

  public DriveStep last() {
    return steps.get(steps.size() - 1);
  }

  /** Along the route, at one of the steps. */
  public double along(int step) {
    return along[step];
  }

  /** Along the route, at the last step. */
  public double along() {
    return along[along.length - 1];
  }

  public boolean isComplete() {
    return along() > course.length() - AT_HALT - AT_PLACE;
  }

  /** Of the estimates from the route. */
  public double medianDeparture() {
    return Percentiles.quantile(departures, 0.5);
  }

  public double maxDeparture() {
    return departures[departures.length - 1];
  }

  /** How often landmarks have ended a stretch of coasting. */
  public long fixes() {
    return IntStream.range(1, steps.size())
        .filter(
            i ->
                steps.get(i).health().sinceFix()
                    < steps.get(i - 1).health().sinceFix() - BETWEEN_FIXES)
        .count();
  }

  /** The time of the last step. */
  public Optional<Instant> now() {
    return times.stream().skip(Math.max(0, times.size() - 1)).findFirst();
  }

  /**
   * When the drive left the route's start, at a pace of so many metres an hour before its first
   * step.
   */
  public Optional<Instant> start(double pace) {
    double hours = along[0] / pace + course.route().haltHoursBefore(along[0] - AT_PLACE / 2);
    return times.stream().findFirst().map(time -> time.minusSeconds(Math.round(3600 * hours)));
  }

  /**
   * The hour of a plan that the rover has got to, counting what it has spent of a halt that it is
   * at.
   */
  public double hoursOf(Timeline plan) {
    List<Timeline.Halt> here = haltsHere(plan);
    if (here.isEmpty()) {
      return plan.hoursAt(along());
    }
    double place = here.get(0).along();
    double ends = here.get(here.size() - 1).ends();
    int arrival =
        IntStream.range(0, along.length)
            .filter(i -> along[i] >= Math.min(place, along()) - AT_PLACE)
            .findFirst()
            .orElseThrow();
    double spent =
        now()
            .map(now -> Duration.between(times.get(arrival), now).toSeconds() / 3600.0)
            .orElse(0.0);
    boolean left =
        here.get(0).begins() + spent >= ends
            || along() > place + AT_PLACE && (times.isEmpty() || arrival == 0);
    return left ? Math.max(ends, plan.hoursAt(along())) : here.get(0).begins() + spent;
  }

  /** Those of a plan at the rover's place. */
  List<Timeline.Halt> haltsHere(Timeline plan) {
    return plan.halts().stream()
        .filter(halt -> halt.hours() > 0 && Math.abs(along() - halt.along()) <= AT_HALT)
        .toList();
  }

  /** Seconds by which the rover is behind a plan; negative if it is ahead. */
  public OptionalDouble late(Timeline plan) {
    return now().stream()
        .mapToDouble(now -> Duration.between(plan.after(hoursOf(plan)), now).toSeconds())
        .findFirst();
  }
}
