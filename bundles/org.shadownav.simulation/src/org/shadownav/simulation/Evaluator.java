package org.shadownav.simulation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.Text;
import org.shadownav.mission.Course;
import org.shadownav.mission.Profile;
import org.shadownav.mission.Route;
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
      List<Profile> profiles,
      List<CompletableFuture<Timetable>> timetables,
      List<List<CompletableFuture<Run>>> rounds) {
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
                          Crew.await(timetables.get(i)),
                          rounds.stream()
                              .limit(count)
                              .map(round -> Crew.await(round.get(i)))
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
    List<Profile> profiles =
        courses.stream().map(course -> Profile.ofKnownGround(course, scenario.terrain())).toList();
    try (Crew crew =
        new Crew(
            threads,
            scenario.runs() * courses.stream().mapToDouble(Course::length).sum(),
            progress)) {
      List<CompletableFuture<Timetable>> timetables =
          IntStream.range(0, courses.size())
              .mapToObj(
                  i ->
                      crew.start(
                          () ->
                              new Timetable(
                                  scenario.mission(),
                                  scenario.ground(),
                                  courses.get(i),
                                  profiles.get(i))))
              .toList();
      // Round by round, so that the routes can be compared at any time.
      List<List<CompletableFuture<Run>>> rounds =
          IntStream.rangeClosed(1, scenario.runs())
              .mapToObj(
                  number ->
                      courses.stream()
                          .map(
                              course ->
                                  crew.start(
                                      () ->
                                          Run.drive(
                                              scenario,
                                              course,
                                              number,
                                              number <= Run.DETAILED ? stations(course) : 0,
                                              crew::advanced)))
                          .toList())
              .toList();
      Pending pending = new Pending(scenario, courses, profiles, timetables, rounds);
      long due = System.nanoTime() + FIRST_ESTIMATE;
      for (int done = 1; estimates.isPresent() && done < scenario.runs(); done++) {
        rounds.get(done - 1).forEach(Crew::await);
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
    Profile.ofKnownGround(course(route, terrain), terrain);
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
