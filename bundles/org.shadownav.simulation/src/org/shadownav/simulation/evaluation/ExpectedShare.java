package org.shadownav.simulation.evaluation;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.mission.route.Course;
import org.shadownav.simulation.Scenario;

/** The share of a route's runs that stay within the limit, without the rest of an evaluation. */
public final class ExpectedShare {
  private ExpectedShare() {}

  /**
   * For a scenario's first route. It is the share that {@link Evaluator} finds with as many runs.
   */
  public static Proportion of(Scenario scenario, int threads, Progress progress) {
    Course course = Evaluator.courses(scenario).get(0);
    try (RunExecutor executor =
        new RunExecutor(threads, scenario.runs() * course.length(), progress)) {
      List<CompletableFuture<Boolean>> drives =
          IntStream.rangeClosed(1, scenario.runs())
              .mapToObj(
                  number ->
                      executor.start(
                          () ->
                              LossMonitor.drive(scenario, course, number, executor::advanced)
                                  != LossMonitor.Outcome.LOST))
              .toList();
      return new Proportion(drives.stream().filter(RunExecutor::await).count(), scenario.runs());
    }
  }
}
