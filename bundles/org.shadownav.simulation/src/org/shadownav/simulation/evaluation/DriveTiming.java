package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.PluginWatchdog;
import org.shadownav.power.DriveTimes;
import org.shadownav.power.RouteHorizons;
import org.shadownav.power.ScheduleSearch;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.Drive;
import org.shadownav.simulation.drive.DriveClock;

/** The time that drives of one course take, with their detours round obstacles. */
public final class DriveTiming {
  /** A route that is being planned is timed by at most so many runs, and so many metres of them. */
  private static final int MOST_RUNS = 15;

  private static final double MOST_METRES = 40_000;

  /** The median of so few runs may be this much too quick. */
  private static final double ALLOWANCE = 1.03;

  private final double length;

  private final DriveClock clock;

  /** Metres in an hour, with the halts for pictures. */
  private final double pace;

  DriveTiming(Scenario scenario, Course course) {
    length = course.length();
    clock = DriveClock.of(scenario, course.route());
    pace = DriveTimes.pace(scenario.mission(), clock.speed());
  }

  /** The times to plan a route's schedule by, from a few drives. */
  public static DriveTimes measure(Scenario scenario, Route route) {
    Scenario quick = scenario.unrendered();
    Course course = new Course(route, scenario.terrain().projection());
    int count = (int) Math.max(1, Math.min(MOST_RUNS, MOST_METRES / course.length()));
    List<RunStatistics> runs =
        IntStream.rangeClosed(1, count)
            .parallel()
            .mapToObj(
                number ->
                    PluginWatchdog.run(
                        () ->
                            RunStatistics.drive(
                                quick, course, number, Evaluator.bins(course), any -> {})))
            .toList();
    return new DriveTiming(scenario, course).of(runs, 0.5).times(ALLOWANCE);
  }

  /**
   * When a drive gets to a share of the course, if it goes straight on from a distance along it.
   */
  double hoursTo(double share, Drive drive, double along) {
    return clock.hours(drive) + Math.max(0, share * length - along) / pace;
  }

  /** At each place, the time that a share of some runs beat. */
  DriveTimes of(List<RunStatistics> runs, double share) {
    List<RunStatistics> kept = RunStatistics.detailed(runs);
    List<Double> hours = new ArrayList<>(List.of(0.0));
    for (int bin = 0; bin < kept.get(0).hours.length; bin++) {
      int index = bin;
      hours.add(
          Percentiles.quantile(
              kept.stream().mapToDouble(run -> run.hours[index]).sorted().toArray(), share));
    }
    return new DriveTimes(length, hours);
  }

  /** The limits of power that a route breaks as it is scheduled, each as the rest of a sentence. */
  public static List<String> breaches(
      Mission mission, LoadedSite ground, Route route, Supplier<Scenario> scenario) {
    return new ScheduleSearch(
            mission,
            RouteHorizons.exact(mission, ground.landscape()),
            route,
            own -> measure(scenario.get(), own))
        .withoutWaits()
        .breaches();
  }
}
