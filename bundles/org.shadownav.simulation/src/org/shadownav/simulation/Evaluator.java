package org.shadownav.simulation;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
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

  private Evaluator() {}

  /** Checks all the routes, then drives them. The result does not depend on the threads. */
  public static Evaluation evaluate(Scenario scenario, int threads, Progress progress) {
    if (scenario.mission().routes().isEmpty()) {
      throw new InputException("there is no route to evaluate");
    }
    List<Course> courses =
        scenario.mission().routes().stream()
            .map(route -> course(route, scenario.terrain()))
            .toList();
    List<Profile> profiles =
        courses.stream().map(course -> Profile.ofKnownGround(course, scenario.terrain())).toList();
    double metres = scenario.runs() * courses.stream().mapToDouble(Course::length).sum();
    DoubleAdder done = new DoubleAdder();
    AtomicBoolean stopped = new AtomicBoolean();
    // Not by interruption, which would close the DEM's file channel for every thread.
    DoubleConsumer advanced =
        step -> {
          done.add(step);
          if (stopped.get()) {
            throw new CancellationException();
          }
          progress.reached(Math.min(1, done.sum() / metres));
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<List<CompletableFuture<Run>>> pending =
          courses.stream()
              .map(
                  course ->
                      IntStream.rangeClosed(1, scenario.runs())
                          .mapToObj(
                              number ->
                                  CompletableFuture.supplyAsync(
                                      () -> {
                                        advanced.accept(0);
                                        return Run.drive(
                                            scenario, course, number, stations(course), advanced);
                                      },
                                      pool))
                          .toList())
              .toList();
      List<RouteResult> results =
          IntStream.range(0, courses.size())
              .mapToObj(
                  i ->
                      new RouteResult(
                          scenario,
                          courses.get(i),
                          profiles.get(i),
                          pending.get(i).stream().map(Evaluator::await).toList()))
              .toList();
      progress.reached(1);
      return new Evaluation(scenario, results);
    } finally {
      stopped.set(true);
      pool.shutdown();
    }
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

  private static Run await(CompletableFuture<Run> run) {
    try {
      return run.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
