package org.shadownav.application;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.CandidateRoutes;
import org.shadownav.planning.Itinerary;
import org.shadownav.planning.Objective;
import org.shadownav.planning.RouteSearch;
import org.shadownav.planning.StationOrder;
import org.shadownav.planning.Surveys;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.DriveTiming;
import org.shadownav.simulation.evaluation.Evaluation;

/**
 * Searches for routes through some places, and verifies them.
 *
 * @param outline the places, with their stations and the schedule. Its stops keep their distances
 *     from the start.
 * @param count the most routes to give; the first is the best for the objective
 * @param roles the places, counting from 0, that are surveys or stops for a fix
 * @param anyOrder whether the search orders the places between the first and the last
 */
public record RoutePlanning(
    Route outline,
    Objective objective,
    int count,
    Map<Integer, Schedule.Stop.Kind> roles,
    boolean anyOrder) {
  /** Through plain waypoints, in order. */
  public RoutePlanning(List<Place> places, Schedule schedule, Objective objective, int count) {
    this(new Route("", places, schedule), objective, count, Map.of(), false);
  }

  /** Through the ends and the stations of a route. Its other waypoints, waits and surveys go. */
  public static RoutePlanning throughStationsOf(
      Route route, Objective objective, int count, boolean anyOrder) {
    Route outline = route.outline();
    Map<Integer, Schedule.Stop.Kind> fixes = new HashMap<>();
    for (int i = 0; i < outline.waypoints().size(); i++) {
      if (outline.stopAt(i).isPresent()) {
        fixes.put(i, Schedule.Stop.Kind.FIX);
      }
    }
    return new RoutePlanning(
        outline.scheduled(outline.schedule().withStops(List.of())),
        objective,
        count,
        fixes,
        anyOrder);
  }

  /** For the demo: the route that localizes best through its stations, and the shortest. */
  public static RoutePlanning ofDemo() {
    return throughStationsOf(Demo.sortie().routes().get(0), Objective.LOCALIZED, 2, false);
  }

  /** What a search through a route's stations does not keep of it, as a sentence. */
  public static Optional<String> leftOut(Route route) {
    Route outline = route.outline();
    int waypoints = route.waypoints().size() - outline.waypoints().size();
    int stops = route.schedule().stops().size() - outline.schedule().stops().size();
    return Optional.of(
            Stream.of(
                    waypoints == 0 ? "" : Text.count(waypoints, "waypoint"),
                    stops == 0 ? "" : Text.count(stops, "stop"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" and ")))
        .filter(parts -> !parts.isEmpty())
        .map(
            parts ->
                "The search keeps the stations of "
                    + Text.quote(route.name())
                    + ", and not the "
                    + parts
                    + " between them. Name a waypoint to keep it.");
  }

  public List<Route> search(OpenSite site, TaskMonitor monitor) {
    Mission mission = site.mission();
    Map<Mission, Scenario> made = new HashMap<>();
    Supplier<Scenario> scenario =
        () -> made.computeIfAbsent(mission, any -> site.scenario(monitor));
    return monitor.run(
        "Searching",
        progress -> {
          LoadedSite ground = site.ground().surveyed(mission, site.plugins(), progress);
          Function<List<Integer>, RouteSearch> inOrder =
              order ->
                  new RouteSearch(
                      mission,
                      ground,
                      itinerary(mission, scenario, order, progress),
                      route -> DriveTiming.measure(scenario.get(), route),
                      progress);
          Function<RouteSearch, List<Route>> candidates =
              search -> CandidateRoutes.find(search, scenario, objective, count, progress);
          return anyOrder
              ? inBestOrder(
                  StationOrder.of(mission, ground, outline, progress),
                  inOrder,
                  candidates,
                  progress)
              : candidates.apply(
                  inOrder.apply(IntStream.range(0, outline.waypoints().size()).boxed().toList()));
        });
  }

  /**
   * A longer order is taken unless waits and detours let the shortest keep the limits on a shorter
   * way.
   */
  private static List<Route> inBestOrder(
      StationOrder.Found orders,
      Function<List<Integer>, RouteSearch> inOrder,
      Function<RouteSearch, List<Route>> candidates,
      Progress progress) {
    RouteSearch search = inOrder.apply(orders.shortest());
    if (orders.feasible().isEmpty()) {
      return candidates.apply(search);
    }
    Route mended = search.shortest(progress);
    if (search.keepsLimits(mended) && mended.length() <= orders.metres()) {
      return candidates.apply(search);
    }
    return candidates.apply(inOrder.apply(orders.feasible().get())).stream()
        .map(
            route ->
                route.noted(
                    Optional.of(
                        orders.reason() + route.searchNote().map(note -> " " + note).orElse(""))))
        .toList();
  }

  /** The places are taken from the last on, since a survey adds more after its own. */
  private Itinerary itinerary(
      Mission mission, Supplier<Scenario> scenario, List<Integer> order, Progress progress) {
    Itinerary itinerary =
        Itinerary.through(
            outline.scheduled(outline.schedule().withStops(List.of())).inOrder(order));
    for (int i = order.size() - 1; i >= 0; i--) {
      if (roles.get(order.get(i)) == Schedule.Stop.Kind.SURVEY) {
        itinerary = Surveys.at(scenario.get(), itinerary, i, progress);
      } else if (roles.get(order.get(i)) == Schedule.Stop.Kind.FIX) {
        itinerary =
            new Itinerary(
                itinerary.outline().withStopAt(i, Optional.of(mission.fixAt(0))), itinerary.free());
      }
    }
    Route places = itinerary.outline();
    return new Itinerary(
        places.scheduled(places.schedule().plus(outline.schedule().stops())), itinerary.free());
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
  public static List<String> breaches(OpenSite site, Route route, TaskMonitor monitor) {
    return DriveTiming.breaches(site.mission(), site.ground(), route, () -> site.scenario(monitor));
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
