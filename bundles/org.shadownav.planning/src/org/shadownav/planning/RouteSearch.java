package org.shadownav.planning;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.planning.grid.TraversabilityGrid;
import org.shadownav.power.DriveTimes;
import org.shadownav.power.RouteHorizons;
import org.shadownav.power.ScheduleSearch;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.DriveTiming;

/**
 * The routes of an itinerary, around keep-out zones and known craters' walls and within the slope
 * limit. Each has the start, waits and detours that keep the limits on charge, darkness and the
 * Earth, or else is the one that was found to break them least. A route that leaves its best line
 * for them says so.
 */
public final class RouteSearch {
  /** Factors on the cost of shadow that the localized search tries, after a detour was found. */
  private static final double[] LOCALIZED_SURCHARGES = {1.5, 8};

  private final Mission mission;
  private final LoadedSite ground;
  private final Itinerary itinerary;
  private final SearchArea area;
  private final Function<Route, DriveTimes> timing;

  /** The waypoints of the routes that it has given which keep the limits. */
  private final Set<List<Place>> feasible = new HashSet<>();

  private Optional<LocalizedSearch> localized = Optional.empty();
  private Optional<LightDetour> detours = Optional.empty();
  private Optional<LightDetour.Attempt> direct = Optional.empty();
  private Optional<LightDetour.Attempt> shortest = Optional.empty();

  /**
   * Through some places in order, for a rover that makes no detour round obstacles.
   *
   * @throws InputException if there is no route, with what blocks the way
   */
  public RouteSearch(
      Mission mission,
      LoadedSite ground,
      List<Place> places,
      Schedule schedule,
      Progress progress) {
    this(
        mission,
        ground,
        Itinerary.through(places, schedule),
        route -> DriveTimes.direct(mission, route),
        progress);
  }

  /** For any itinerary, with times from simulated drives. */
  public RouteSearch(Scenario scenario, Itinerary itinerary, Progress progress) {
    this(
        scenario.mission(),
        scenario.ground(),
        itinerary,
        route -> DriveTiming.measure(scenario, route),
        progress);
  }

  /** The same with any source of a route's times, which is asked only where they matter. */
  public RouteSearch(
      Mission mission,
      LoadedSite ground,
      Itinerary itinerary,
      Function<Route, DriveTimes> timing,
      Progress progress) {
    this.timing = timing;
    this.mission = mission;
    this.ground = ground;
    this.itinerary = itinerary;
    area = new SearchArea(mission, ground, itinerary, progress);
  }

  /** The shortest that keeps the limits, or else the shortest of all. */
  public Route shortest(Progress progress) {
    LightDetour.Attempt found = shortestAttempt(progress);
    LightDetour.Attempt plain = direct.orElseThrow();
    return result(
        Objective.SHORTEST.label(), plain, found.isFeasible() ? found : plain, "the direct way");
  }

  private LightDetour.Attempt shortestAttempt(Progress progress) {
    if (shortest.isEmpty()) {
      direct = Optional.of(scheduled(area.shortest()));
      shortest = Optional.of(withinLimits(direct.orElseThrow(), RouteSearch::uniform, progress));
    }
    return shortest.orElseThrow();
  }

  /** The route of an attempt, which says why if it is not the one that was tried first. */
  private Route result(
      String name, LightDetour.Attempt first, LightDetour.Attempt chosen, String way) {
    Route route = chosen.scheduled().route().named(name);
    if (chosen.isFeasible()) {
      feasible.add(route.waypoints());
    }
    double longer = route.length() - first.scheduled().route().length();
    return route.noted(
        first.scheduled().breaches().stream()
            .filter(any -> !chosen.path().equals(first.path()))
            .findFirst()
            .map(
                breach ->
                    Text.format(
                        "To %s, it is %s %s than %s, which %s.",
                        chosen.isFeasible()
                            ? "keep the rover's limits"
                            : "break the rover's limits less",
                        Text.distance(Math.abs(longer)),
                        longer < 0 ? "shorter" : "longer",
                        way,
                        breach)));
  }

  /** Whether a route that it has given keeps the limits. */
  public boolean keepsLimits(Route route) {
    return feasible.contains(route.waypoints());
  }

  private static float[] uniform(TraversabilityGrid grid) {
    float[] costs = new float[grid.open.length];
    Arrays.fill(costs, 1);
    return costs;
  }

  /** Weighs slope, nearness to hazards, darkness and the Earth. */
  public Route safest(Progress progress) {
    SafetyCosts costs =
        new SafetyCosts(mission, ground, unscheduled(), Bounds.of(area.grid().grid), progress);
    LightDetour.Attempt first =
        scheduled(area.cheapest(area.grid(), costs.on(area.grid()), progress));
    return result(
        Objective.SAFEST.label(),
        first,
        withinLimits(first, costs::on, progress),
        "the safest way");
  }

  /** The localized route at the default risk aversion. */
  public Route localized(Scenario scenario, Progress progress) {
    return localized(scenario, RiskAversion.USUAL, progress);
  }

  /** If it breaks a limit, it is sought again around the shortest route that keeps them. */
  Route localized(Scenario scenario, RiskAversion aversion, Progress progress) {
    if (localized.isEmpty()) {
      localized = Optional.of(new LocalizedSearch(scenario, area, itinerary, progress));
    }
    LocalizedSearch search = localized.orElseThrow();
    LightDetour.Attempt first =
        scheduled(search.find(area.shortest(), aversion, at -> 0, progress));
    LightDetour.Attempt best = first;
    if (!best.isFeasible()) {
      LightDetour.Attempt guide = shortestAttempt(progress);
      for (double factor : LOCALIZED_SURCHARGES) {
        if (!best.isFeasible() && guide.isFeasible()) {
          ToDoubleFunction<MapPoint> shadow =
              guide.path().equals(area.shortest())
                  ? detours(progress).surchargeAlong(guide)
                  : guide.surcharge();
          best =
              best.or(
                  scheduled(
                      search.find(
                          guide.path(),
                          aversion,
                          at -> factor * shadow.applyAsDouble(at),
                          progress)));
        }
      }
      best = best.isFeasible() || !guide.isFeasible() ? best : guide;
    }
    return result(
        Objective.LOCALIZED.label() + aversion.suffix, first, best, "the way that localizes best");
  }

  private LightDetour.Attempt withinLimits(
      LightDetour.Attempt first, Function<TraversabilityGrid, float[]> costs, Progress progress) {
    return first.isFeasible() || itinerary.free().isEmpty()
        ? first
        : detours(progress).after(first, costs);
  }

  private LightDetour detours(Progress progress) {
    if (detours.isEmpty()) {
      detours =
          Optional.of(new LightDetour(mission, ground, itinerary, area, this::schedules, progress));
    }
    return detours.orElseThrow();
  }

  private LightDetour.Attempt scheduled(PlannedPath path) {
    return new LightDetour.Attempt(path, schedules(area.route(path)).best(), at -> 0);
  }

  private ScheduleSearch schedules(Route route) {
    return new ScheduleSearch(
        mission, RouteHorizons.exact(mission, ground.landscape()), route, timing);
  }

  /** The shortest way, whatever the light. */
  Route unscheduled() {
    return area.route(area.shortest());
  }
}
