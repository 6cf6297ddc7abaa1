package org.shadownav.power;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.shadownav.api.Settings;
import org.shadownav.mission.settings.PowerSettings;

/** A route's light and charge from one start time, as planned: the rover keeps to its line. */
public record Timeline(Instant start, List<Timeline.Interval> ticks) {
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

  /** The most hours of driving between two sights of the Earth. Stops do not count. */
  public double longestDriveWithoutEarth() {
    return longest(
        ticks.stream()
            .filter(interval -> interval.to() > interval.from() || interval.earth())
            .toList(),
        interval -> !interval.earth());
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
    return Math.max(0, ticks.stream().mapToDouble(Interval::charge).min().orElseThrow());
  }

  /** The intervals, with neighbours of the same light joined. */
  public List<Interval> stretches() {
    return joined(Interval::light);
  }

  /** The stretches in which the Earth is hidden. */
  public List<Interval> withoutEarth() {
    return joined(Interval::earth).stream().filter(interval -> !interval.earth()).toList();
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
    int low = 0;
    int high = ticks.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ticks.get(middle).to() >= distance) {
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

  /** How it breaks the limits in some {@link PowerSettings}, each as the rest of a sentence. */
  public List<String> breaches(Settings power) {
    return PowerLimits.of(power).breaches(this);
  }
}
