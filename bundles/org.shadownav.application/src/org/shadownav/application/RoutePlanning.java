package org.shadownav.application;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shadownav.api.Place;
import org.shadownav.base.Progress;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.CandidateRoutes;
import org.shadownav.planning.Itinerary;
import org.shadownav.planning.Objective;
import org.shadownav.planning.RouteSearch;
import org.shadownav.planning.Surveys;
import org.shadownav.power.ScheduleSearch;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;

/**
 * Searches for routes through some places in order, and verifies them.
 *
 * @param count the most routes to give; the first is the best for the objective
 * @param roles the places, counting from 0, that are surveys or stops for a fix
 */
public record RoutePlanning(
    List<Place> places,
    Schedule schedule,
    Objective objective,
    int count,
    Map<Integer, Schedule.Stop.Kind> roles) {
  /** Through plain waypoints. */
  public RoutePlanning(List<Place> places, Schedule schedule, Objective objective, int count) {
    this(places, schedule, objective, count, Map.of());
  }

  public List<Route> search(OpenSite site, TaskMonitor monitor) {
    return monitor.run(
        "Searching",
        progress ->
            CandidateRoutes.find(
                new RouteSearch(
                    site.mission(),
                    site.ground().surveyed(site.mission(), site.plugins(), progress),
                    itinerary(site, monitor, progress),
                    progress),
                () -> site.scenario(monitor),
                objective,
                count,
                progress));
  }

  /** The places are taken from the last on, since a survey adds more after its own. */
  private Itinerary itinerary(OpenSite site, TaskMonitor monitor, Progress progress) {
    Itinerary itinerary = Itinerary.through(places, schedule.withStops(List.of()));
    for (int i = places.size() - 1; i >= 0; i--) {
      if (roles.get(i) == Schedule.Stop.Kind.SURVEY) {
        itinerary = Surveys.at(site.scenario(monitor), itinerary, i, progress);
      } else if (roles.get(i) == Schedule.Stop.Kind.FIX) {
        itinerary =
            new Itinerary(
                itinerary.outline().withStopAt(i, Optional.of(site.mission().fixAt(0))),
                itinerary.free());
      }
    }
    Route outline = itinerary.outline();
    return new Itinerary(
        outline.scheduled(outline.schedule().plus(schedule.stops())), itinerary.free());
  }

  /**
   * A route with a survey from one of its waypoints: half a circle round the nearest mapped crater.
   *
   * @throws InputException if there is no such crater, or no room round it
   */
  public static Route withSurvey(OpenSite site, Route route, int waypoint, TaskMonitor monitor) {
    Scenario scenario = site.scenario(monitor);
    return monitor.run("Searching", progress -> Surveys.addTo(scenario, route, waypoint, progress));
  }

  /** The limits of power that a route breaks and by how much, each as the rest of a sentence. */
  public static List<String> breaches(OpenSite site, Route route) {
    return new ScheduleSearch(site.mission(), site.ground().landscape(), route)
        .withoutWaits()
        .breaches();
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
}
