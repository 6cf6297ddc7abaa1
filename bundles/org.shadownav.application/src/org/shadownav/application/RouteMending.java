package org.shadownav.application;

import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.RouteRepair;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.Evaluator;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.Trial;
import org.shadownav.simulation.evaluation.WeakStretch;

/**
 * Proposes the smallest detour that cures a route, and verifies it on seeds that played no part in
 * choosing it.
 *
 * @param stretch the one to cure; empty for all that is wrong with the route
 */
public record RouteMending(Route route, Optional<WeakStretch> stretch) {
  /**
   * What mending came to.
   *
   * @param mended empty if nothing is wrong, or if no detour helps
   * @param cured whether the verification finds the trouble gone
   * @param summary a few sentences for the user
   * @param verification of the mended route, if there is one, and then of the original
   */
  public record Proposal(
      Optional<Route> mended, boolean cured, String summary, Evaluation verification) {}

  /** Searches with the mission's runs and seed, and verifies with as many runs on the next seed. */
  public Proposal propose(OpenSite site, TaskMonitor monitor) {
    Evaluator.requireDrivable(route, site.terrain());
    Scenario scenario = site.scenario(monitor);
    RouteRepair repair =
        monitor.run(
            "Driving",
            progress -> new RouteRepair(scenario, route, stretch, monitor.threads(), progress));
    Optional<RouteRepair.Candidate> found =
        repair.isNeeded() ? monitor.run("Trying detours", repair::search) : Optional.empty();
    Optional<Route> mended = found.map(RouteRepair.Candidate::route);
    Mission both =
        site.mission()
            .withRoutes(Stream.concat(mended.stream(), Stream.of(route)).toList())
            .with(
                SettingGroup.EVALUATION,
                EvaluationSettings.SEED.key(),
                scenario.evaluation().get(EvaluationSettings.SEED) + 1);
    Evaluation verification = RouteEvaluation.run(site.with(both), monitor, Optional.empty());
    if (found.isEmpty()) {
      return new Proposal(
          mended,
          false,
          repair.isNeeded()
              ? "No detour was found that does better than " + name() + "."
              : name()
                  + " needs no mending: "
                  + (stretch.isPresent()
                      ? "no run fails there."
                      : "it keeps every limit, and few runs fail."),
          verification);
    }
    RouteResult result = verification.routes().get(0);
    double after = found.get().failed(Trial.of(verification.scenario(), result));
    double before =
        found.get().failed(Trial.of(verification.scenario(), verification.routes().get(1)));
    boolean cured =
        after <= repair.tolerated(before) && (stretch.isPresent() || result.breaches().isEmpty());
    String advice =
        after >= before && result.breaches().equals(verification.routes().get(1).breaches())
            ? " Keep the original."
            : "";
    return new Proposal(
        mended, cured, summary(verification, cured, before, after) + advice, verification);
  }

  private String name() {
    return "“" + route.name() + "”" + stretch.map(weak -> " from " + weak.span()).orElse("");
  }

  private String summary(Evaluation verification, boolean cured, double before, double after) {
    RouteResult mended = verification.routes().get(0);
    RouteResult original = verification.routes().get(1);
    double longer = mended.course().length() - original.course().length();
    double slower =
        mended.powerAnalysis().timeline().hours() - original.powerAnalysis().timeline().hours();
    return Text.format(
            "The proposal %s %s. It is %s, and takes %s. In %s on fresh seeds, %s get lost%s"
                + " or meet a hazard%s, against %s.",
            cured ? "cures" : "does not fully cure",
            name(),
            Math.abs(longer) < 1
                ? "as long"
                : Text.distance(Math.abs(longer)) + (longer < 0 ? " shorter" : " longer"),
            Math.abs(slower) < 1 / 60.0
                ? "the same time"
                : Text.duration(3600 * Math.abs(slower)) + (slower < 0 ? " less" : " more"),
            Text.count(verification.scenario().runs(), "run"),
            Text.percent(after),
            route.stations().isEmpty() ? "" : ", miss a station",
            stretch.isPresent() ? " on the part that was changed" : "",
            before == 1 && original.isTooSteep()
                ? "an original that is too steep"
                : Text.percent(before) + " on the original")
        + original.breaches().stream()
            .findFirst()
            .map(breach -> " The original " + breach + ".")
            .orElse("")
        + mended.breaches().stream()
            .findFirst()
            .map(breach -> " The proposal " + breach + ".")
            .orElse("");
  }
}
