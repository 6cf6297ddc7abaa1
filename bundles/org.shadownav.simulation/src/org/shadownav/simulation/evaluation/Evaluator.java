package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.AidKind;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.power.RouteHorizons;
import org.shadownav.power.TimelineModel;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.Drive;
import org.shadownav.simulation.results.Assessment;
import org.shadownav.simulation.results.Grade;
import org.shadownav.simulation.results.WithAid;
import org.shadownav.terrain.Terrain;

/** Drives every route of a scenario many times, on many threads. */
public final class Evaluator {
  private static final int MOST_BINS = 500;

  /** Metres. */
  private static final double SHORTEST_BIN = 5;

  /** Runs with a further aid: enough to settle a grade, and enough where the route does without. */
  private static final int SETTLING_RUNS = 40;

  private static final int UNNEEDED_RUNS = 10;

  /** Nanoseconds. */
  private static final long FIRST_ESTIMATE = 250_000_000;

  private static final long BETWEEN_ESTIMATES = 2_000_000_000;

  private final Scenario scenario;
  private final List<Course> courses;
  private final List<ElevationProfile> profiles;
  private final RunExecutor executor;
  private final Optional<Consumer<Evaluation>> estimates;
  private final List<CompletableFuture<TimelineModel>> light;

  /** Each round has a run of every route, so that the routes can be compared at any time. */
  private final List<List<CompletableFuture<RunStatistics>>> rounds = new ArrayList<>();

  private final long began = System.nanoTime();
  private long estimateDue = began + FIRST_ESTIMATE;

  private Evaluator(
      Scenario scenario, RunExecutor executor, Optional<Consumer<Evaluation>> estimates) {
    this.scenario = scenario;
    this.executor = executor;
    this.estimates = estimates;
    courses = courses(scenario);
    profiles =
        courses.stream()
            .map(course -> ElevationProfile.ofKnownGround(course, scenario.terrain()))
            .toList();
    light =
        IntStream.range(0, courses.size())
            .mapToObj(
                i ->
                    executor.start(
                        () ->
                            new TimelineModel(
                                    scenario.mission(),
                                    RouteHorizons.exact(
                                        scenario.mission(), scenario.ground().landscape()),
                                    courses.get(i),
                                    profiles.get(i))
                                .prepared()))
            .toList();
  }

  /** Checks all the routes, then drives them. The result does not depend on the threads. */
  public static Evaluation evaluate(Scenario scenario, int threads, Progress progress) {
    return evaluate(scenario, threads, progress, Optional.empty());
  }

  /** As the other, but gives estimates from the first runs of every route on the way. */
  public static Evaluation evaluate(
      Scenario scenario, int threads, Progress progress, Optional<Consumer<Evaluation>> estimates) {
    try (RunExecutor executor = new RunExecutor(threads, 0, progress)) {
      Evaluation whole = new Evaluator(scenario, executor, estimates).run();
      progress.reached(1);
      return whole;
    }
  }

  /** Only the expected case, for when an answer cannot wait. */
  public static Evaluation expected(Scenario scenario, int threads, Progress progress) {
    try (RunExecutor executor = new RunExecutor(threads, 0, progress)) {
      Evaluator evaluator = new Evaluator(scenario, executor, Optional.empty());
      evaluator.driveUpTo(scenario.runs());
      return evaluator.after(scenario.runs(), i -> new RouteResult.Cases(Map.of(), List.of()));
    }
  }

  private Evaluation run() {
    int caseRuns = Math.min(AlternativeCase.MOST_RUNS, scenario.runs());
    Map<AlternativeCase, Scenario> others = new EnumMap<>(AlternativeCase.class);
    Stream.of(AlternativeCase.values())
        .forEach(other -> other.of(scenario).ifPresent(changed -> others.put(other, changed)));
    Map<AidKind, Scenario> helped = AlternativeCase.withFurtherAids(scenario);
    executor.expect((others.size() + helped.size()) * caseRuns * length());
    driveUpTo(scenario.runs());
    int most =
        scenario.evaluation().get(EvaluationSettings.UNTIL_SETTLED)
            ? scenario.evaluation().get(EvaluationSettings.MOST_RUNS)
            : 0;
    while (rounds.size() < most
        && !IntStream.range(0, courses.size())
            .allMatch(i -> new Assessment(withinLimit(i, rounds.size()), false).isSettled())) {
      driveUpTo(Math.min(most, 2 * rounds.size()));
    }
    List<RouteResult.Cases> cases = new ArrayList<>();
    for (int i = 0; i < courses.size(); i++) {
      Map<AlternativeCase, Proportion> shares = new EnumMap<>(AlternativeCase.class);
      for (AlternativeCase other : AlternativeCase.values()) {
        Scenario changed = others.get(other);
        shares.put(
            other,
            changed == null
                ? withinLimit(i, rounds.size())
                : share(
                    drive(changed, courses.get(i), 1, caseRuns),
                    LossMonitor.Outcome.MISSES_A_STATION));
      }
      List<WithAid> aided = new ArrayList<>();
      Course course = courses.get(i);
      long complete = runs(i, rounds.size()).stream().filter(RunStatistics::isComplete).count();
      boolean needed = Grade.of((double) complete / rounds.size()) != Grade.LOCALIZED;
      helped.forEach((aid, changed) -> aided.add(withAid(aid, changed, course, caseRuns, needed)));
      cases.add(new RouteResult.Cases(shares, aided));
    }
    return after(rounds.size(), cases::get);
  }

  private double length() {
    return courses.stream().mapToDouble(Course::length).sum();
  }

  private void driveUpTo(int count) {
    int first = rounds.size() + 1;
    executor.expect((count - rounds.size()) * length());
    IntStream.rangeClosed(first, count)
        .forEach(
            number ->
                rounds.add(
                    courses.stream()
                        .map(
                            course ->
                                executor.start(
                                    () ->
                                        RunStatistics.drive(
                                            scenario,
                                            course,
                                            number,
                                            number <= RunStatistics.DETAILED ? bins(course) : 0,
                                            executor::advanced)))
                        .toList()));
    for (int done = first; done <= count; done++) {
      rounds.get(done - 1).forEach(RunExecutor::await);
      if (estimates.isPresent() && (done == count || System.nanoTime() >= estimateDue)) {
        estimates.get().accept(after(done, i -> new RouteResult.Cases(Map.of(), List.of())));
        estimateDue = System.nanoTime() + Math.min(BETWEEN_ESTIMATES, System.nanoTime() - began);
      }
    }
  }

  private List<RunStatistics> runs(int route, int count) {
    return rounds.stream().limit(count).map(round -> RunExecutor.await(round.get(route))).toList();
  }

  private Proportion withinLimit(int route, int count) {
    return new Proportion(
        runs(route, count).stream().filter(RunStatistics::staysWithinLimit).count(), count);
  }

  /** Such runs are slow, so they end early where the aid is not needed or its grade is settled. */
  private WithAid withAid(AidKind aid, Scenario aided, Course course, int most, boolean needed) {
    List<LossMonitor.Outcome> outcomes =
        new ArrayList<>(
            drive(aided, course, 1, Math.min(most, needed ? SETTLING_RUNS : UNNEEDED_RUNS)));
    // One failure in so few runs would pass for harm that the aid does.
    if (!needed && outcomes.stream().anyMatch(outcome -> outcome != LossMonitor.Outcome.COMPLETE)) {
      outcomes.addAll(drive(aided, course, outcomes.size() + 1, Math.min(most, SETTLING_RUNS)));
    }
    boolean settled =
        Stream.of(LossMonitor.Outcome.MISSES_A_STATION, LossMonitor.Outcome.COMPLETE)
            .allMatch(least -> new Assessment(share(outcomes, least), false).isSettled());
    if (!needed || settled) {
      executor.expect((outcomes.size() - most) * course.length());
    } else {
      outcomes.addAll(drive(aided, course, outcomes.size() + 1, most));
    }
    return new WithAid(
        aid,
        share(outcomes, LossMonitor.Outcome.MISSES_A_STATION),
        Optional.of(share(outcomes, LossMonitor.Outcome.COMPLETE))
            .filter(any -> !course.route().stations().isEmpty()));
  }

  /** The runs that end no worse than some outcome. */
  private static Proportion share(List<LossMonitor.Outcome> outcomes, LossMonitor.Outcome least) {
    return new Proportion(
        outcomes.stream().filter(outcome -> outcome.compareTo(least) >= 0).count(),
        outcomes.size());
  }

  private List<LossMonitor.Outcome> drive(Scenario other, Course course, int first, int last) {
    List<CompletableFuture<LossMonitor.Outcome>> drives =
        IntStream.rangeClosed(first, last)
            .mapToObj(
                number ->
                    executor.start(
                        () -> LossMonitor.drive(other, course, number, executor::advanced)))
            .toList();
    return drives.stream().map(RunExecutor::await).toList();
  }

  private Evaluation after(int count, IntFunction<RouteResult.Cases> cases) {
    Scenario counted = scenario.after(count);
    return new Evaluation(
        counted,
        IntStream.range(0, courses.size())
            .mapToObj(
                i ->
                    new RouteResult(
                        counted,
                        courses.get(i),
                        profiles.get(i),
                        RunExecutor.await(light.get(i)),
                        runs(i, count),
                        cases.apply(i)))
            .toList(),
        List.of());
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

  static int bins(Course course) {
    return (int) Math.min(MOST_BINS, Math.ceil(course.length() / SHORTEST_BIN));
  }
}
