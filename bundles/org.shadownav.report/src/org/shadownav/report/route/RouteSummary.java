package org.shadownav.report.route;

import java.util.List;
import java.util.Optional;
import org.shadownav.api.AidKind;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.localization.Status;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.Calibration;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.evaluation.AlternativeCase;
import org.shadownav.simulation.evaluation.Assessment;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.Loss;
import org.shadownav.simulation.evaluation.RouteMargins;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.Station;
import org.shadownav.simulation.evaluation.WeakStretch;

/**
 * The figures and curves of one evaluated route, without its runs. Lengths are metres.
 *
 * @param rank from 1
 * @param tiedWith the routes whose chance cannot be told from this one's
 * @param hazard the runs that drove on to something that the rover cannot take
 * @param maxSlope degrees
 * @param maxError of each run's greatest error
 * @param losses where the first runs were lost
 * @param runsByError the numbers of the runs, from the best to the worst
 */
public record RouteSummary(
    Route route,
    int rank,
    List<String> tiedWith,
    Assessment expected,
    Optional<Assessment> pessimistic,
    Optional<Assessment> realOnly,
    List<WithAid> withAids,
    Proportion hazard,
    List<String> breaches,
    double maxSlope,
    Percentiles maxError,
    Percentiles longestBlind,
    Confidence confidence,
    List<Station> stations,
    List<WeakStretch> weakStretches,
    List<Loss> losses,
    List<Loss> hazardEncounters,
    Timeline timeline,
    List<PowerAnalysis.Start> starts,
    Optional<RouteMargins> margins,
    List<Integer> runsByError) {
  private static final int MOST_RUNS_DRAWN = 500;

  /**
   * What the filter said of itself, as shares of all frames.
   *
   * @param covered the frames whose truth lay inside the filter's 95% ellipse
   * @param lostUnawares the share of runs that passed the limit without saying so
   */
  public record Confidence(
      double covered,
      double saysLost,
      double saysAmbiguous,
      double lostUnawares,
      List<Calibration.Point> calibration) {}

  /** The runs within the limit with one further aid. */
  public record WithAid(AidKind aid, Proportion withinLimit) {}

  public static RouteSummary of(Evaluation evaluation, RouteResult result) {
    return new RouteSummary(
        result.course().route(),
        evaluation.rankOf(result),
        evaluation.tiedWith(result).stream().map(RouteResult::name).toList(),
        result.expected(),
        result.in(AlternativeCase.PESSIMISTIC),
        result.in(AlternativeCase.REAL_ONLY),
        result.withAids().entrySet().stream()
            .map(aided -> new WithAid(aided.getKey(), aided.getValue()))
            .toList(),
        result.hazard(),
        List.copyOf(result.breaches()),
        result.profile().maxSlope(),
        result.maxError(),
        result.longestBlind(),
        new Confidence(
            result.coverage95(),
            result.shareOf(Status.LOST),
            result.shareOf(Status.AMBIGUOUS),
            result.lostUnawares().share(),
            result.calibration()),
        result.stations(),
        result.weakStretches(),
        result.firstLosses(),
        result.hazardEncounters().stream().filter(met -> met.run() <= MOST_RUNS_DRAWN).toList(),
        result.powerAnalysis().timeline(),
        result.powerAnalysis().starts(),
        evaluation.marginsOf(result),
        result.runsByError());
  }

  public String name() {
    return route.name();
  }

  public Proportion withinLimit() {
    return expected.withinLimit();
  }

  public int medianRun() {
    return runsByError.get(runsByError.size() / 2);
  }

  public int worstRun() {
    return runsByError.get(runsByError.size() - 1);
  }

  /** Drives a run again from its seed, in a scenario with the inputs that it was evaluated with. */
  public Recording replay(Scenario scenario, int run, int mostParticles) {
    return Recording.of(
        scenario,
        new Course(route, scenario.terrain().projection()),
        run,
        mostParticles,
        List.of());
  }
}
