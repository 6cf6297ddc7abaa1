package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import org.shadownav.base.Progress;
import org.shadownav.simulation.Scenario;

/**
 * Finds the margins of a route by bisection. Each trial has the runs and the seeds of the
 * evaluation, so an evaluation with the value that is found gives the same grade. A trial ends as
 * soon as its grade is certain.
 */
public final class MarginSearch {
  private final Scenario scenario;
  private final RouteResult route;
  private final RunExecutor executor;
  private final Grade grade;

  private MarginSearch(Scenario scenario, RouteResult route, RunExecutor executor) {
    this.scenario = scenario;
    this.route = route;
    this.executor = executor;
    grade = Grade.of(route.withinLimit().share());
  }

  /** The evaluation with the margins of all its routes. They do not depend on the threads. */
  public static Evaluation addTo(Evaluation evaluation, int threads, Progress progress) {
    // The executor counts searches here, not metres.
    try (RunExecutor executor =
        new RunExecutor(
            threads,
            evaluation.routes().size() * Assumption.of(evaluation.scenario()).size(),
            progress)) {
      List<RouteMargins> margins =
          evaluation.routes().stream()
              .map(route -> new MarginSearch(evaluation.scenario(), route, executor).margins())
              .toList();
      return new Evaluation(evaluation.scenario(), evaluation.routes(), margins);
    }
  }

  private RouteMargins margins() {
    RouteMargins found = towards(Grade.LOCALIZED);
    if (grade == Grade.LOST && found.margins().get(0).breaksAt().isEmpty()) {
      executor.expect(Assumption.of(scenario).size());
      return towards(Grade.AT_RISK);
    }
    return found;
  }

  private RouteMargins towards(Grade aim) {
    List<CompletableFuture<RouteMargins.Margin>> searches =
        Assumption.of(scenario).stream()
            .map(assumption -> executor.start(() -> margin(assumption, aim)))
            .toList();
    return new RouteMargins(
        route.name(), grade, aim, searches.stream().map(RunExecutor::await).toList());
  }

  private RouteMargins.Margin margin(Assumption assumption, Grade aim) {
    boolean holds = grade == Grade.LOCALIZED;
    double value = assumption.valueIn(scenario);
    List<Double> ladder = assumption.ladder(value, holds);
    List<Integer> order = new ArrayList<>(route.runsByError());
    Collections.reverse(order);
    IntPredicate changes =
        rung -> reaches(assumption.apply(scenario, ladder.get(rung)), aim, order) != holds;
    int same = -1;
    int changed = ladder.size() - 1;
    boolean found = !ladder.isEmpty() && changes.test(changed);
    double share = 1;
    while (found && changed - same > 1) {
      share /= 2;
      executor.advanced(share);
      int middle = (same + changed) / 2;
      if (changes.test(middle)) {
        changed = middle;
      } else {
        same = middle;
      }
    }
    executor.advanced(share);
    return new RouteMargins.Margin(
        assumption, value, found ? OptionalDouble.of(ladder.get(changed)) : OptionalDouble.empty());
  }

  /**
   * Drives the runs that are likeliest to fail first, and moves those that do to the front for the
   * next trial.
   */
  private boolean reaches(Scenario trial, Grade aim, List<Integer> order) {
    int total = order.size();
    int kept = 0;
    for (int done = 1; ; done++) {
      if (LossMonitor.staysWithinLimit(
          trial, route.course(), order.get(done - 1), metres -> executor.advanced(0))) {
        kept++;
      } else {
        order.add(0, order.remove(done - 1));
      }
      if (Grade.of((double) kept / total).compareTo(aim) <= 0) {
        return true;
      }
      if (Grade.of((double) (kept + total - done) / total).compareTo(aim) > 0) {
        return false;
      }
    }
  }
}
