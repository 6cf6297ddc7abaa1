package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Route;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.hazards.CraterWalls;

/**
 * Where a route is barred, and where its runs fail by getting lost, missing a station or meeting a
 * hazard. It is the quick test of a proposed detour, without the rest of an evaluation.
 *
 * @param barred metres along the route at which it is too steep or in a keep-out zone
 * @param failures each run's loss, the stations that it misses, and its first meeting with each
 *     kind of hazard
 */
public record Trial(double length, List<Double> barred, List<Loss> failures, int runs) {
  /** That of an evaluated route. */
  public static Trial of(Scenario scenario, RouteResult route) {
    return new Trial(
        route.course().length(),
        barred(scenario, route.profile()),
        Stream.of(route.losses(), route.misses(), route.hazardEncounters())
            .flatMap(List::stream)
            .toList(),
        scenario.runs());
  }

  /**
   * Drives a route's runs in order.
   *
   * @param hopeless tests the trial so far, which ends as soon as that holds
   */
  public static Trial drive(
      Scenario scenario, Route route, int threads, Predicate<Trial> hopeless, Progress progress) {
    Course course = new Course(route, scenario.terrain().projection());
    List<Double> barred =
        barred(
            scenario,
            CraterWalls.of(scenario.mission(), scenario.ground())
                .onto(course, ElevationProfile.ofKnownGround(course, scenario.terrain())));
    List<Loss> failures = new ArrayList<>();
    Trial trial = new Trial(course.length(), barred, List.of(), scenario.runs());
    try (RunExecutor executor =
        new RunExecutor(threads, scenario.runs() * course.length(), progress)) {
      List<CompletableFuture<RunStatistics>> drives =
          IntStream.rangeClosed(1, scenario.runs())
              .mapToObj(
                  number ->
                      executor.start(
                          () ->
                              RunStatistics.drive(scenario, course, number, 0, executor::advanced)))
              .toList();
      for (int i = 0; i < drives.size() && !hopeless.test(trial); i++) {
        RunStatistics run = RunExecutor.await(drives.get(i));
        run.loss.ifPresent(failures::add);
        run.misses(course).forEach(failures::add);
        failures.addAll(run.hazards.values());
        trial = new Trial(course.length(), barred, List.copyOf(failures), scenario.runs());
      }
    }
    return trial;
  }

  private static List<Double> barred(Scenario scenario, ElevationProfile profile) {
    Predicate<MapPoint> inZone = scenario.keptOut()::holds;
    return profile.samples().stream()
        .filter(sample -> sample.slope() > scenario.slopeLimit() || inZone.test(sample.point()))
        .map(ElevationProfile.Sample::distance)
        .toList();
  }

  /** The same without what lies outside two distances along the route. */
  public Trial between(double from, double to) {
    return new Trial(
        length,
        barred.stream().filter(along -> along >= from && along <= to).toList(),
        failures.stream().filter(loss -> loss.along() >= from && loss.along() <= to).toList(),
        runs);
  }

  /** The share of the runs that fail. All do on a route that is barred. */
  public double failed() {
    return barred.isEmpty()
        ? (double) failures.stream().mapToInt(Loss::run).distinct().count() / runs
        : 1;
  }
}
