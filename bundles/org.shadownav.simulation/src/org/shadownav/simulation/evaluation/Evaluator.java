package org.shadownav.simulation.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Route;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.Drive;
import org.shadownav.terrain.Terrain;

/** Drives every route of a scenario many times, on many threads. */
public final class Evaluator {
  private static final int MOST_STATIONS = 500;

  /** Metres. */
  private static final double SHORTEST_STATION = 5;

  /** Nanoseconds. */
  private static final long FIRST_ESTIMATE = 1_000_000_000;

  private static final long BETWEEN_ESTIMATES = 2_000_000_000;

  /** The work under way. Each round has a run of every route. */
  private record Pending(
      Scenario scenario,
      List<Course> courses,
      List<ElevationProfile> profiles,
      List<CompletableFuture<PowerAnalysis>> analyses,
      List<List<CompletableFuture<RunStatistics>>> rounds) {
    /** Waits for so many rounds. */
    Evaluation after(int count) {
      Scenario shortened = scenario.after(count);
      return new Evaluation(
          shortened,
          IntStream.range(0, courses.size())
              .mapToObj(
                  i ->
                      new RouteResult(
                          shortened,
                          courses.get(i),
                          profiles.get(i),
                          RunExecutor.await(analyses.get(i)),
                          rounds.stream()
                              .limit(count)
                              .map(round -> RunExecutor.await(round.get(i)))
                              .toList()))
              .toList());
    }
  }

  private Evaluator() {}

  /** Checks all the routes, then drives them. The result does not depend on the threads. */
  public static Evaluation evaluate(Scenario scenario, int threads, Progress progress) {
    return evaluate(scenario, threads, progress, Optional.empty());
  }

  /** As the other, but gives estimates from the first runs of every route on the way. */
  public static Evaluation evaluate(
      Scenario scenario, int threads, Progress progress, Optional<Consumer<Evaluation>> estimates) {
    List<Course> courses = courses(scenario);
    List<ElevationProfile> profiles =
        courses.stream()
            .map(course -> ElevationProfile.ofKnownGround(course, scenario.terrain()))
            .toList();
    try (RunExecutor executor =
        new RunExecutor(
            threads,
            scenario.runs() * courses.stream().mapToDouble(Course::length).sum(),
            progress)) {
      List<CompletableFuture<PowerAnalysis>> analyses =
          IntStream.range(0, courses.size())
              .mapToObj(
                  i ->
                      executor.start(
                          () ->
                              new PowerAnalysis(
                                  scenario.mission(),
                                  scenario.ground().landscape(),
                                  courses.get(i),
                                  profiles.get(i))))
              .toList();
      // Round by round, so that the routes can be compared at any time.
      List<List<CompletableFuture<RunStatistics>>> rounds =
          IntStream.rangeClosed(1, scenario.runs())
              .mapToObj(
                  number ->
                      courses.stream()
                          .map(
                              course ->
                                  executor.start(
                                      () ->
                                          RunStatistics.drive(
                                              scenario,
                                              course,
                                              number,
                                              number <= RunStatistics.DETAILED
                                                  ? stations(course)
                                                  : 0,
                                              executor::advanced)))
                          .toList())
              .toList();
      Pending pending = new Pending(scenario, courses, profiles, analyses, rounds);
      long due = System.nanoTime() + FIRST_ESTIMATE;
      for (int done = 1; estimates.isPresent() && done < scenario.runs(); done++) {
        rounds.get(done - 1).forEach(RunExecutor::await);
        if (System.nanoTime() >= due) {
          estimates.get().accept(pending.after(done));
          due = System.nanoTime() + BETWEEN_ESTIMATES;
        }
      }
      Evaluation whole = pending.after(scenario.runs());
      progress.reached(1);
      return whole;
    }
  }

  /** The routes as they are driven. */
  static List<Course> courses(Scenario scenario) {
    if (scenario.mission().routes().isEmpty()) {
      throw new InputException("there is no route to evaluate");
    }
    return scenario.mission().routes().stream()
        .map(route -> course(route, scenario.terrain()))
        .toList();
  }

  /** Refuses a route that is too short, or that leaves known ground. */
  public static void requireDrivable(Route route, Terrain terrain) {
    ElevationProfile.ofKnownGround(course(route, terrain), terrain);
  }

  private static Course course(Route route, Terrain terrain) {
    if (route.length() < Drive.STEP) {
      throw new InputException(
          "the route "
              + Text.quote(route.name())
              + " is too short to drive; it needs two waypoints that are 1 m or more apart");
    }
    return new Course(route, terrain.projection());
  }

  private static int stations(Course course) {
    return (int) Math.min(MOST_STATIONS, Math.ceil(course.length() / SHORTEST_STATION));
  }
}
