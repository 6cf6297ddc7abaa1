package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.Progress;
import org.shadownav.mission.route.Course;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.results.Grade;

/**
 * Finds the margins of a route by bisection. Each trial has the runs and the seeds of the
 * evaluation, so an evaluation with the value that is found gives the same grade. A trial ends as
 * soon as its grade is certain.
 */
public final class MarginSearch {
  /** The first value of a ladder that is tried in order to mend a route, counting from 0. */
  private static final int FIRST_RUNG = 4;

  private final Scenario scenario;
  private final Course course;
  private final RunExecutor executor;

  /**
   * The search for one margin of one route, which needs nothing but the scenario besides.
   *
   * @param route counting from 0
   * @param holds whether the route stays localized as things are
   * @param runsByError the numbers of the evaluation's runs, from the best to the worst
   */
  public record Bisection(
      int route, Assumption assumption, boolean holds, Grade aim, List<Integer> runsByError) {
    /** As one line of text, without its end. */
    public String line() {
      return Stream.concat(
              Stream.of(route, assumption.name(), holds, aim.name()), runsByError.stream())
          .map(String::valueOf)
          .collect(Collectors.joining(" "));
    }

    /** What {@link #line} wrote. */
    public static Bisection parse(String line) {
      String[] words = line.split(" ");
      return new Bisection(
          Integer.parseInt(words[0]),
          Assumption.valueOf(words[1]),
          Boolean.parseBoolean(words[2]),
          Grade.valueOf(words[3]),
          Stream.of(words).skip(4).map(Integer::valueOf).toList());
    }
  }

  private MarginSearch(Scenario scenario, Course course, RunExecutor executor) {
    this.scenario = scenario;
    this.course = course;
    this.executor = executor;
  }

  /** The evaluation with the margins of all its routes. They do not depend on the threads. */
  public static Evaluation addTo(Evaluation evaluation, int threads, Progress progress) {
    // The executor counts bisections here, not metres.
    try (RunExecutor executor = new RunExecutor(threads, 0, progress)) {
      return addTo(evaluation, bisections -> solve(evaluation.scenario(), bisections, executor));
    }
  }

  /** The same, with a solver that gives what {@link #solve} would, wherever it does the work. */
  public static Evaluation addTo(
      Evaluation evaluation, Function<List<Bisection>, List<OptionalDouble>> solver) {
    List<Integer> all = IntStream.range(0, evaluation.routes().size()).boxed().toList();
    Map<Integer, RouteMargins> margins = towards(Grade.LOCALIZED, all, evaluation, solver);
    List<Integer> beyondMending =
        all.stream()
            .filter(route -> margins.get(route).grade() == Grade.LOST)
            .filter(route -> margins.get(route).margins().get(0).breaksAt().isEmpty())
            .toList();
    margins.putAll(towards(Grade.AT_RISK, beyondMending, evaluation, solver));
    return new Evaluation(
        evaluation.scenario(), evaluation.routes(), List.copyOf(margins.values()));
  }

  private static Map<Integer, RouteMargins> towards(
      Grade aim,
      List<Integer> routes,
      Evaluation evaluation,
      Function<List<Bisection>, List<OptionalDouble>> solver) {
    Scenario scenario = evaluation.scenario();
    List<Assumption> assumptions = Assumption.of(scenario);
    IntFunction<Grade> gradeOf =
        route -> Grade.of(evaluation.routes().get(route).withinLimit().share());
    List<Bisection> bisections = new ArrayList<>();
    for (int route : routes) {
      List<Integer> runs = evaluation.routes().get(route).runsByError();
      assumptions.forEach(
          assumption ->
              bisections.add(
                  new Bisection(
                      route, assumption, gradeOf.apply(route) == Grade.LOCALIZED, aim, runs)));
    }
    Iterator<OptionalDouble> answers = solver.apply(bisections).iterator();
    Map<Integer, RouteMargins> margins = new TreeMap<>();
    for (int route : routes) {
      List<RouteMargins.Margin> found = new ArrayList<>();
      for (Assumption assumption : assumptions) {
        found.add(
            new RouteMargins.Margin(assumption, assumption.valueIn(scenario), answers.next()));
      }
      margins.put(
          route,
          new RouteMargins(
              evaluation.routes().get(route).name(), gradeOf.apply(route), aim, found));
    }
    return margins;
  }

  /** For each bisection, the nearest value that changes the grade; empty if none in range does. */
  public static List<OptionalDouble> solve(
      Scenario scenario, List<Bisection> bisections, RunExecutor executor) {
    List<Course> courses = Evaluator.courses(scenario);
    executor.expect(bisections.size());
    List<CompletableFuture<OptionalDouble>> searches =
        bisections.stream()
            .map(
                bisection ->
                    executor.start(
                        () ->
                            new MarginSearch(scenario, courses.get(bisection.route()), executor)
                                .breaksAt(bisection)))
            .toList();
    return searches.stream().map(RunExecutor::await).toList();
  }

  private OptionalDouble breaksAt(Bisection bisection) {
    Assumption assumption = bisection.assumption();
    List<Double> ladder = assumption.ladder(assumption.valueIn(scenario), bisection.holds());
    List<Integer> order = new ArrayList<>(bisection.runsByError());
    Collections.reverse(order);
    IntPredicate changes =
        rung ->
            reaches(assumption.apply(scenario, ladder.get(rung)), bisection.aim(), order)
                != bisection.holds();
    int same = -1;
    int last = ladder.size() - 1;
    // The best end of a range need not mend a route: too many craters are confused with each other.
    int changed = bisection.holds() ? last : Math.min(last, FIRST_RUNG);
    boolean found = !ladder.isEmpty() && changes.test(changed);
    while (!found && changed < last) {
      same = changed;
      changed = Math.min(last, 2 * changed + 1);
      found = changes.test(changed);
    }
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
    return found ? OptionalDouble.of(ladder.get(changed)) : OptionalDouble.empty();
  }

  /**
   * Drives the runs that are likeliest to fail first, and moves those that do to the front for the
   * next trial.
   */
  private boolean reaches(Scenario trial, Grade aim, List<Integer> order) {
    int total = order.size();
    int kept = 0;
    for (int done = 1; ; done++) {
      if (LossMonitor.drive(trial, course, order.get(done - 1), metres -> executor.advanced(0))
          != LossMonitor.Outcome.LOST) {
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
