package org.shadownav.power;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;

/**
 * A route's light and charge from one start time.
 *
 * @param halts in order; there is one for every station, even with no dwell
 */
public record Timeline(Instant start, List<Timeline.Interval> ticks, List<Timeline.Halt> halts) {
  /**
   * A stay at a station, or a stop.
   *
   * @param along metres along the route
   * @param begins hours from the start
   * @param stop its kind; empty at a station
   * @param sheltered whether it is at a haven or at the start, where the Earth is not needed
   * @param sunlit whether the Sun shows throughout
   * @param earth whether the Earth does
   * @param charge the share of the battery's capacity at its end
   */
  public record Halt(
      double along,
      double begins,
      double hours,
      Optional<Schedule.Stop.Kind> stop,
      boolean sheltered,
      boolean sunlit,
      boolean earth,
      double charge) {
    public double ends() {
      return begins + hours;
    }

    /** With a halt that follows it at the same place. */
    Halt until(Halt last) {
      return new Halt(
          along,
          begins,
          last.ends() - begins,
          stop,
          sheltered,
          sunlit && last.sunlit,
          earth && last.earth,
          last.charge);
    }
  }

  /** The light that a rover is in. */
  public enum Light {
    SUNLIGHT("Sunlight"),
    NIGHT("Night"),
    PSR("Permanent shadow");

    private final String label;

    Light(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * Some time in which the light is the same.
   *
   * @param from metres along the route
   * @param to the same as {@code from} during a stop
   * @param begins hours from the start
   * @param charge the share of the battery's capacity at its end; negative if the battery has run
   *     flat
   */
  public record Interval(
      double from,
      double to,
      double begins,
      double hours,
      Light light,
      boolean earth,
      double charge) {
    public double ends() {
      return begins + hours;
    }

    private Interval until(Interval last) {
      return new Interval(from, last.to, begins, last.ends() - begins, light, earth, last.charge);
    }
  }

  /** From the start to the arrival, with the stops. */
  public double hours() {
    return ticks.get(ticks.size() - 1).ends();
  }

  public double hoursIn(Light light) {
    return ticks.stream()
        .filter(interval -> interval.light() == light)
        .mapToDouble(Interval::hours)
        .sum();
  }

  public double hoursWithoutEarth() {
    return ticks.stream().filter(interval -> !interval.earth()).mapToDouble(Interval::hours).sum();
  }

  /** The longest unbroken darkness, in hours. */
  public double longestDark() {
    return longest(ticks, interval -> interval.light() != Light.SUNLIGHT);
  }

  /** The most hours between two sights of the Earth. Sheltered halts do not count. */
  public double longestWithoutEarth() {
    Set<Double> shelters =
        halts.stream().filter(Halt::sheltered).map(Halt::along).collect(Collectors.toSet());
    return longest(
        ticks.stream()
            .filter(
                tick -> tick.to() > tick.from() || tick.earth() || !shelters.contains(tick.from()))
            .toList(),
        tick -> !tick.earth());
  }

  /** Whether something holds between two times: "yes" throughout, "no" never, or "partly". */
  public String during(double begins, double ends, Predicate<Interval> holds) {
    return ticks.stream()
        .filter(tick -> tick.ends() > begins + 1e-9 && tick.begins() < ends - 1e-9)
        .map(tick -> holds.test(tick) ? "yes" : "no")
        .distinct()
        .reduce((one, other) -> "partly")
        .orElse("no");
  }

  /** For the stays at a route's havens: 2 for each with the Sun, and 1 for each with the Earth. */
  int visibilityAtHavens(Route route) {
    List<Halt> stays = stays();
    return IntStream.range(0, stays.size())
        .filter(i -> route.stations().get(i).haven())
        .map(i -> (stays.get(i).sunlit() ? 2 : 0) + (stays.get(i).earth() ? 1 : 0))
        .sum();
  }

  /** The stay at each station, with any stops that are made there. */
  public List<Halt> stays() {
    Deque<Halt> stays = new ArrayDeque<>();
    for (Halt halt : halts) {
      if (halt.stop().isEmpty()) {
        stays.add(halt);
      } else if (!stays.isEmpty() && stays.getLast().along() == halt.along()) {
        stays.add(stays.removeLast().until(halt));
      }
    }
    return List.copyOf(stays);
  }

  private static double longest(List<Interval> some, Predicate<Interval> test) {
    double longest = 0;
    double spell = 0;
    for (Interval interval : some) {
      spell = test.test(interval) ? spell + interval.hours() : 0;
      longest = Math.max(longest, spell);
    }
    return longest;
  }

  /** As a share of the capacity; 0 if the battery runs flat. */
  public double lowestCharge() {
    return Math.max(0, leastCharge());
  }

  /** The same, but negative by what a flat battery lacks. */
  double leastCharge() {
    return ticks.stream().mapToDouble(Interval::charge).min().orElseThrow();
  }

  /** The stretches in which the Earth is in sight, or hidden, in turn. */
  public List<Interval> earthStretches() {
    return joined(Interval::earth);
  }

  /** The stretches in which the rover drives without a halt. */
  public List<Interval> drives() {
    return joined(tick -> tick.to() > tick.from()).stream()
        .filter(tick -> tick.to() > tick.from())
        .toList();
  }

  /** The intervals, with neighbours of the same light joined. */
  public List<Interval> stretches() {
    return joined(Interval::light);
  }

  private List<Interval> joined(Function<Interval, Object> key) {
    Deque<Interval> joined = new ArrayDeque<>();
    for (Interval interval : ticks) {
      boolean same = !joined.isEmpty() && key.apply(joined.getLast()).equals(key.apply(interval));
      joined.add(same ? joined.removeLast().until(interval) : interval);
    }
    return List.copyOf(joined);
  }

  /** The interval in which the rover first gets to a distance. */
  public Interval tickAt(double distance) {
    return first(tick -> tick.to() >= distance);
  }

  /** The interval that holds a time, in hours from the start; the last one for any later time. */
  public Interval tickAfter(double hours) {
    return first(tick -> tick.ends() > hours);
  }

  /** Metres along the route, so many hours after the start. */
  public double distanceAfter(double hours) {
    Interval tick = tickAfter(hours);
    double share = tick.hours() > 0 ? (hours - tick.begins()) / tick.hours() : 1;
    return tick.from() + Math.max(0, Math.min(1, share)) * (tick.to() - tick.from());
  }

  private Interval first(Predicate<Interval> reached) {
    int low = 0;
    int high = ticks.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (reached.test(ticks.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return ticks.get(low);
  }

  /** The hours from the start until the rover first gets to a distance. */
  public double hoursAt(double distance) {
    Interval interval = tickAt(distance);
    return interval.to() > interval.from()
        ? interval.begins()
            + interval.hours() * (distance - interval.from()) / (interval.to() - interval.from())
        : interval.begins();
  }

  /** The time so many hours after the start. */
  public Instant after(double hours) {
    return start.plusSeconds(Math.round(3600 * hours));
  }

  /** The kinds of light, in the order in which they come. */
  public List<Light> lights() {
    return stretches().stream().map(Interval::light).toList();
  }

  /** The share of the battery's capacity at the end. */
  public double lastCharge() {
    return Math.max(0, ticks.get(ticks.size() - 1).charge());
  }
}
