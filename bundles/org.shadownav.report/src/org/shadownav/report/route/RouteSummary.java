package org.shadownav.report.route;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shadownav.base.json.StoredAs;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.localization.Status;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.power.LimitSlack;
import org.shadownav.power.NoReturn;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.StartWindow;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.Calibration;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.evaluation.AlternativeCase;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.Loss;
import org.shadownav.simulation.evaluation.RouteMargins;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.WeakStretch;
import org.shadownav.simulation.results.Assessment;
import org.shadownav.simulation.results.Grade;
import org.shadownav.simulation.results.RouteBin;
import org.shadownav.simulation.results.TimeRange;
import org.shadownav.simulation.results.Visit;
import org.shadownav.simulation.results.WithAid;

/**
 * The figures and curves of one evaluated route, without its runs. Lengths are metres.
 *
 * @param rank from 1, among the routes of its group
 * @param group its letter, if the routes do not all do the same job
 * @param end when the route is done
 * @param tiedWith the routes whose chance cannot be told from this one's
 * @param hazard the runs that drove on to something that the rover cannot take
 * @param allStations the runs within the limit that reached every station, if it has stations
 * @param maxSlope degrees
 * @param maxError of each run's greatest error
 * @param losses where the first runs were lost
 * @param runsByError the numbers of the runs, from the best to the worst
 */
public record RouteSummary(
    Route route,
    int rank,
    Optional<String> group,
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
    @StoredAs("stations") List<RouteBin> bins,
    List<WeakStretch> weakStretches,
    List<Loss> losses,
    List<Loss> hazardEncounters,
    Timeline timeline,
    List<PowerAnalysis.Start> starts,
    List<LimitSlack> slack,
    Optional<StartWindow> window,
    Optional<TimeRange> end,
    List<Visit> visits,
    Optional<Proportion> allStations,
    Optional<NoReturn> noReturn,
    Optional<RouteMargins> margins,
    Optional<TightestMargin> tightest,
    List<Integer> runsByError) {
  /** Group by group, and best first in each. */
  public static final Comparator<RouteSummary> RANKED =
      Comparator.<RouteSummary>comparingInt(route -> route.group().orElse("").length())
          .thenComparing(route -> route.group().orElse(""))
          .thenComparingInt(RouteSummary::rank);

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

  public static RouteSummary of(Evaluation evaluation, RouteResult result) {
    return new RouteSummary(
        result.course().route(),
        evaluation.ranking().rankOf(result),
        evaluation.ranking().letterOf(result),
        evaluation.ranking().tiedWith(result).stream().map(RouteResult::name).toList(),
        result.expected(),
        result.in(AlternativeCase.PESSIMISTIC),
        result.in(AlternativeCase.REAL_ONLY),
        result.withAids(),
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
        result.bins(),
        result.weakStretches(),
        result.firstLosses(),
        result.hazardEncounters().stream().filter(met -> met.run() <= MOST_RUNS_DRAWN).toList(),
        result.powerAnalysis().timeline(),
        result.powerAnalysis().starts(),
        result.powerAnalysis().slack(),
        result.powerAnalysis().window(),
        Optional.of(result.schedule().end()),
        result.schedule().visits(),
        Optional.of(result.allStations()).filter(any -> !result.schedule().visits().isEmpty()),
        result.powerAnalysis().retreats().noReturn(),
        evaluation.marginsOf(result),
        Optional.of(TightestMargin.of(evaluation, result)),
        result.runsByError());
  }

  /** Whether it stays localized in enough runs, but too few of them reach every station. */
  public boolean missesStations() {
    return expected.grade() == Grade.LOCALIZED
        && allStations.filter(runs -> Grade.of(runs.share()) != Grade.LOCALIZED).isPresent();
  }

  /** The few weak stretches that matter most, the worst first. */
  public List<WeakStretch> mainStretches() {
    return WeakStretch.mainOf(weakStretches);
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
