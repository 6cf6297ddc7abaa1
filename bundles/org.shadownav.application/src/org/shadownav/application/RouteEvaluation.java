package org.shadownav.application;

import java.util.Optional;
import java.util.function.Consumer;
import org.shadownav.mission.Mission;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.Evaluator;
import org.shadownav.simulation.evaluation.MarginSearch;

/** Evaluates a mission's routes by simulated drives. Every evaluation takes this path. */
public final class RouteEvaluation {
  private RouteEvaluation() {}

  /** Evaluates, and passes interim results from the first runs to a listener if there is one. */
  public static Evaluation run(
      OpenSite site, TaskMonitor monitor, Optional<Consumer<Evaluation>> interim) {
    return run(site, "Driving", monitor, interim);
  }

  /** Adds to an evaluation how far each assumption may worsen. */
  public static Evaluation withMargins(Evaluation evaluation, TaskMonitor monitor) {
    return monitor.run(
        "Finding margins",
        progress ->
            monitor
                .cluster()
                .map(cluster -> ClusterWork.withMargins(cluster, evaluation, progress))
                .orElseGet(() -> MarginSearch.addTo(evaluation, monitor.threads(), progress)));
  }

  /** Evaluates with another filter and resampler, on the same seeds. */
  public static Evaluation withFilter(
      OpenSite site, String filter, String resampler, TaskMonitor monitor) {
    Mission changed = FilterConfiguration.choose(site.mission(), filter, resampler);
    return run(
        site.with(changed), "Driving with " + filter + ", " + resampler, monitor, Optional.empty());
  }

  private static Evaluation run(
      OpenSite site, String stage, TaskMonitor monitor, Optional<Consumer<Evaluation>> interim) {
    // The routes are checked first, because measuring a new detector takes long.
    site.mission().routes().forEach(route -> Evaluator.requireDrivable(route, site.terrain()));
    Scenario scenario = site.scenario(monitor);
    return monitor.run(
        stage, progress -> Evaluator.evaluate(scenario, monitor.threads(), progress, interim));
  }
}
