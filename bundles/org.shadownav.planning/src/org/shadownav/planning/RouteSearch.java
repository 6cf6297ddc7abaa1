package org.shadownav.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.planning.grid.TraversabilityGrid;
import org.shadownav.power.ScheduleSearch;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;

/**
 * The routes of an itinerary, around keep-out zones and known craters' walls and within the slope
 * limit. Each has the start, waits and detours that keep the limits on charge, darkness and the
 * Earth, or else is the one that was found to break them least.
 */
public final class RouteSearch {
  /** Factors on the cost of shadow that the localized search tries, after a detour was found. */
  private static final double[] LOCALIZED_SURCHARGES = {1.5, 8};

  private final Mission mission;
  private final LoadedSite ground;
  private final Itinerary itinerary;
  private final SearchArea area;
  private Optional<LocalizedSearch> localized = Optional.empty();
  private Optional<LightDetour> detours = Optional.empty();
  private Optional<LightDetour.Attempt> shortest = Optional.empty();

  /**
   * Through some places in order.
   *
   * @throws InputException if there is no route, with what blocks the way
   */
  public RouteSearch(
      Mission mission,
      LoadedSite ground,
      List<Place> places,
      Schedule schedule,
      Progress progress) {
    this(mission, ground, Itinerary.through(places, schedule), progress);
  }

  /** The same for any itinerary. */
  public RouteSearch(Mission mission, LoadedSite ground, Itinerary itinerary, Progress progress) {
    this.mission = mission;
    this.ground = ground;
    this.itinerary = itinerary;
    area = new SearchArea(mission, ground, itinerary, progress);
  }

  public Route shortest(Progress progress) {
    return shortestAttempt(progress).scheduled().route().named(Objective.SHORTEST.label());
  }

  private LightDetour.Attempt shortestAttempt(Progress progress) {
    if (shortest.isEmpty()) {
      shortest = Optional.of(withinLimits(area.shortest(), RouteSearch::uniform, progress));
    }
    return shortest.orElseThrow();
  }

  private static float[] uniform(TraversabilityGrid grid) {
    float[] costs = new float[grid.open.length];
    Arrays.fill(costs, 1);
    return costs;
  }

  /** Weighs slope, nearness to hazards, darkness and the Earth. */
  public Route safest(Progress progress) {
    SafetyCosts costs =
        new SafetyCosts(
            mission, ground, route(area.shortest()), Bounds.of(area.grid().grid), progress);
    return withinLimits(
            area.cheapest(area.grid(), costs.on(area.grid()), progress), costs::on, progress)
        .scheduled()
        .route()
        .named(Objective.SAFEST.label());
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
    LightDetour.Attempt best = scheduled(search.find(area.shortest(), aversion, at -> 0, progress));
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
    return best.scheduled().route().named(Objective.LOCALIZED.label() + aversion.suffix);
  }

  private LightDetour.Attempt withinLimits(
      PlannedPath path, Function<TraversabilityGrid, float[]> costs, Progress progress) {
    LightDetour.Attempt direct = scheduled(path);
    return direct.isFeasible() || itinerary.free().isEmpty()
        ? direct
        : detours(progress).after(direct, costs);
  }

  private LightDetour detours(Progress progress) {
    if (detours.isEmpty()) {
      detours = Optional.of(new LightDetour(mission, ground, itinerary, area, progress));
    }
    return detours.orElseThrow();
  }

  private LightDetour.Attempt scheduled(PlannedPath path) {
    return new LightDetour.Attempt(
        path, new ScheduleSearch(mission, ground.landscape(), route(path)).best(), at -> 0);
  }

  /** The shortest way, whatever the light. */
  Route unscheduled() {
    return route(area.shortest());
  }

  private Route route(PlannedPath path) {
    return itinerary.route("", path, ground.terrain().projection());
  }
}
