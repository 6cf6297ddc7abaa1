package org.shadownav.simulation.operations;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.shadownav.api.Place;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.localization.integrity.Condition;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.PowerSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.power.DriveTimes;
import org.shadownav.power.Retreat;
import org.shadownav.power.Retreats;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.Evaluator;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.results.RouteBin;

/**
 * A drive so far against its plan.
 *
 * @param plan the forecast of the whole route, which is its one route
 * @param rest that of what is left, from the last estimate; empty once the route is complete
 */
public record Review(
    Recording drive,
    DriveProgress progress,
    Evaluation plan,
    FixPlaces fixes,
    Optional<Evaluation> rest) {
  /** Metres by which a fix may come before or after the stretch on which it was expected. */
  private static final double FIX_LEEWAY = 20;

  /** Metres of runs that a forecast drives at most, unless that leaves fewer than so many runs. */
  private static final double PLAN_METRES = 50_000;

  private static final double REST_METRES = 120_000;
  private static final int FEWEST_RUNS = 12;

  /** The forecast of a scenario's one route, from so many runs as are quick. */
  public static Evaluation forecast(Scenario scenario, int threads, Progress progress) {
    return Evaluator.expected(quick(scenario, PLAN_METRES), threads, progress);
  }

  /** Evaluates what is left. Without a number of runs, it takes as many as are quick. */
  public static Review of(
      Recording drive,
      DriveProgress progress,
      Evaluation plan,
      Optional<Integer> runs,
      int threads,
      Progress monitor) {
    Review soFar =
        new Review(
            drive,
            progress,
            plan,
            new FixPlaces(plan.scenario(), plan.routes().get(0)),
            Optional.empty());
    if (progress.isComplete()) {
      return soFar;
    }
    Scenario resumed = plan.scenario().with(soFar.resumed());
    Evaluation rest =
        Evaluator.expected(
            runs.map(resumed::after).orElseGet(() -> quick(resumed, REST_METRES)),
            threads,
            monitor);
    return new Review(drive, progress, plan, soFar.fixes, Optional.of(rest));
  }

  private static Scenario quick(Scenario scenario, double metres) {
    double length = scenario.mission().routes().get(0).length();
    return scenario
        .modelledIfShipped()
        .after((int) Math.min(scenario.runs(), Math.max(FEWEST_RUNS, metres / length)));
  }

  /**
   * The mission as it stands now: the rest of the route, the estimate's uncertainty and the charge.
   */
  public Mission resumed() {
    Scenario scenario = plan.scenario();
    return startingFrom(scenario.mission(), progress.last())
        .with(SettingGroup.POWER, PowerSettings.START_CHARGE.key(), Text.round(charge(), 3))
        .withRoutes(
            List.of(RemainingRoute.of(progress, timeline(), scenario.terrain().projection())));
  }

  /**
   * A mission whose start is as uncertain as an estimate. Under the alarm, that is as wide as gives
   * its risk.
   */
  public static Mission startingFrom(Mission mission, DriveStep step) {
    double risk = Math.min(0.9, step.health().risk());
    double forRisk = FilterConfiguration.stopRule(mission).limit() / Math.sqrt(-2 * Math.log(risk));
    double sigma =
        Text.round(
            Math.min(
                200, Math.max(step.estimate().uncertainty(), step.health().alarm() ? forRisk : 0)),
            2);
    String key = RoverSettings.START_ERROR.key();
    SettingGroup believed = SettingGroup.BELIEVED.get(0);
    Mission changed = mission.with(SettingGroup.ROVER, key, sigma);
    return mission.stored(believed).containsKey(key) ? changed.with(believed, key, sigma) : changed;
  }

  public RouteResult planned() {
    return plan.routes().get(0);
  }

  public Optional<RouteResult> remaining() {
    return rest.map(own -> own.routes().get(0));
  }

  public Timeline timeline() {
    return planned().powerAnalysis().timeline();
  }

  public Place position() {
    return plan.scenario().terrain().projection().toPlace(progress.last().estimate().mean());
  }

  /** Seconds behind the plan, if the log has times. */
  public OptionalDouble late() {
    return progress.late(timeline());
  }

  private Retreats.Moment moment() {
    Instant start =
        progress
            .start(paceOf(plan.scenario().mission(), planned().course().route()))
            .orElse(timeline().start());
    double delayed = Duration.between(timeline().start(), start).toSeconds();
    return new Retreats.Moment(
        start, progress.hoursOf(timeline()), (late().orElse(0) - delayed) / 3600);
  }

  /** Metres in an hour, with no detours. */
  public static double paceOf(Mission mission, Route route) {
    return DriveTimes.pace(mission, DriveTimes.speed(mission, route.schedule()));
  }

  /** The share of the battery's capacity, by the plan's model: a log does not have it. */
  public double charge() {
    return planned().powerAnalysis().retreats().chargeAt(moment());
  }

  /** The best way to a haven from here. */
  public Retreat retreat() {
    return planned().powerAnalysis().retreats().best(moment());
  }

  /** The limits that going on would break, with the darkness and the silence so far counted in. */
  public List<String> breaches() {
    return planned().powerAnalysis().retreats().breachesIfContinued(moment());
  }

  /** The stretches with a fix that the plan has so far. */
  public List<FixPlaces.Stretch> fixesExpected() {
    return fixes.stretches().stream()
        .filter(
            stretch ->
                Math.min(stretch.to(), stretch.from() + FIX_LEEWAY) <= progress.along()
                    && stretch.to() >= progress.along(0))
        .toList();
  }

  /** Those of them on which landmarks corrected the estimate. */
  public List<FixPlaces.Stretch> fixesGot() {
    return fixesExpected().stream()
        .filter(
            stretch ->
                IntStream.range(0, progress.steps().size())
                    .anyMatch(
                        i ->
                            progress.steps().get(i).health().condition() == Condition.TRACKING
                                && progress.along(i) > stretch.from() - FIX_LEEWAY
                                && progress.along(i) < stretch.to() + FIX_LEEWAY))
        .toList();
  }

  /** The plan's bin at a distance along the route. */
  public RouteBin binAt(double along) {
    return RouteBin.at(planned().bins(), along);
  }

  public Advice advice() {
    return Advice.on(this);
  }
}
