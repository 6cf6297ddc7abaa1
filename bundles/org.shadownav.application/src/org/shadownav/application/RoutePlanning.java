package org.shadownav.application;

import java.util.List;
import java.util.Optional;
import org.shadownav.api.Place;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.CandidateRoutes;
import org.shadownav.planning.Localizability;
import org.shadownav.planning.Objective;
import org.shadownav.planning.RouteSearch;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.terrain.Raster;

/**
 * Searches for routes through some places in order, and verifies them.
 *
 * @param count the most routes to give; the first is the best for the objective
 */
public record RoutePlanning(List<Place> places, Schedule schedule, Objective objective, int count) {

  public List<Route> search(OpenSite site, TaskMonitor monitor) {
    return monitor.run(
        "Searching",
        progress ->
            CandidateRoutes.find(
                new RouteSearch(
                    site.mission(),
                    site.ground().resolving(site.mission()),
                    places,
                    schedule,
                    progress),
                () -> site.scenario(monitor),
                objective,
                count,
                progress));
  }

  /**
   * Drives the routes that were found. Without a number of runs it takes as many as are quick, and
   * none for a lone shortest route. With no runs there is no result.
   */
  public Optional<Evaluation> verify(
      OpenSite planned, Optional<Integer> runs, TaskMonitor monitor) {
    Mission mission = planned.mission();
    int times =
        runs.orElse(
            objective == Objective.SHORTEST && count == 1
                ? 0
                : CandidateRoutes.affordableRuns(mission));
    if (times == 0) {
      return Optional.empty();
    }
    Mission counted = mission.with(SettingGroup.EVALUATION, EvaluationSettings.RUNS.key(), times);
    return Optional.of(RouteEvaluation.run(planned.with(counted), monitor, Optional.empty()));
  }

  /** Maps how well the rover can fix its position in a part of the site. */
  public static Raster localizability(OpenSite site, Bounds part, TaskMonitor monitor) {
    Scenario scenario = site.scenario(monitor);
    return monitor.run(
        "Mapping landmarks", progress -> Localizability.of(scenario, part, progress));
  }
}
