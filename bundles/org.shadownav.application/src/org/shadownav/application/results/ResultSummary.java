package org.shadownav.application.results;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.mission.route.Route;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;

/**
 * What the window shows of an evaluation. It refers to no open file or plug-in, so it can be
 * stored.
 *
 * @param limit the position error, in metres, past which a run is lost
 * @param partial whether it is an estimate from the first runs
 * @param routes in the mission's order
 */
public record ResultSummary(
    Instant made,
    ResultInputs inputs,
    int runs,
    double limit,
    boolean partial,
    String headline,
    String verdict,
    String briefCaveat,
    List<String> caveats,
    List<RouteSummary> routes) {
  /** Takes what {@link ResultInputs#ofSite} said when the site was opened. */
  public static ResultSummary of(Evaluation evaluation, Map<String, String> site) {
    Scenario scenario = evaluation.scenario();
    return new ResultSummary(
        Instant.now().truncatedTo(ChronoUnit.SECONDS),
        ResultInputs.of(scenario.mission(), site, scenario.plugins(), scenario.settings().keySet()),
        scenario.runs(),
        scenario.limit(),
        evaluation.isPartial(),
        evaluation.headline(),
        evaluation.verdict(),
        evaluation.briefCaveat(),
        evaluation.caveats(),
        evaluation.routes().stream().map(route -> RouteSummary.of(evaluation, route)).toList());
  }

  /** Best first. */
  public List<RouteSummary> ranked() {
    return routes.stream().sorted(RouteSummary.RANKED).toList();
  }

  /** The result of the route that has a name. */
  public Optional<RouteSummary> named(String name) {
    return routes.stream().filter(route -> route.name().equals(name)).findFirst();
  }

  /** The routes as they were evaluated. */
  public List<Route> evaluatedRoutes() {
    return routes.stream().map(RouteSummary::route).toList();
  }

  /** As "2030-01-31 12:00 UTC, hybrid, 100 runs". */
  public String title() {
    return Times.text(made) + ", " + inputs.detector() + ", " + Text.count(runs, "run");
  }
}
