package org.shadownav.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.illumination.HorizonSweep;
import org.shadownav.illumination.LightMaps;
import org.shadownav.illumination.TimeSpan;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.hazards.CraterWalls;
import org.shadownav.terrain.Terrain;

/** The routes through some places in order, around keep-out zones and within the slope limit. */
public final class RouteSearch {
  /** The first search reaches this share of the longest leg around the places, plus some metres. */
  private static final double MARGIN_SHARE = 0.65;

  private static final double LEAST_MARGIN = 300;

  /** The extra cost of a metre at the slope limit, in the dark, and out of sight of the Earth. */
  private static final double SLOPE_COST = 6;

  private static final double DARK_COST = 1.5;
  private static final double NO_EARTH_COST = 1;
  private static final double LIGHT_CELLS = 320 * 320;

  private final Mission mission;
  private final LoadedSite ground;
  private final Terrain terrain;
  private final List<Place> places;
  private final Schedule schedule;
  private final List<MapPoint> points;
  private final double slopeLimit;
  private final List<List<MapPoint>> shortest = new ArrayList<>();
  private TraversabilityGrid traversability;
  private Optional<LocalizedSearch> localized = Optional.empty();

  /**
   * Finds the shortest route, on more and more of the DEM until there is one.
   *
   * @throws InputException if there is none, with what blocks the way
   */
  public RouteSearch(
      Mission mission,
      LoadedSite ground,
      List<Place> places,
      Schedule schedule,
      Progress progress) {
    this.mission = mission;
    this.ground = ground;
    this.places = List.copyOf(places);
    this.schedule = schedule;
    terrain = ground.terrain();
    slopeLimit = mission.get(SettingGroup.ROVER).get(RoverSettings.MAX_SLOPE);
    points = places.stream().map(terrain.projection()::toMap).toList();
    IntStream.range(0, points.size()).forEach(this::requireUsable);
    double margin =
        Math.max(LEAST_MARGIN, 8 * terrain.resolution())
            + MARGIN_SHARE
                * IntStream.range(1, points.size())
                    .mapToDouble(i -> points.get(i - 1).distanceTo(points.get(i)))
                    .max()
                    .orElseThrow();
    Bounds area = Bounds.around(points).grow(margin);
    traversability = grid(area);
    while (shortest.size() < points.size() - 1) {
      Optional<List<MapPoint>> leg =
          leg(shortest.size(), new GridSearch(traversability, cell -> 1, 1), progress);
      if (leg.isPresent()) {
        shortest.add(leg.get());
      } else if (terrain.bounds().within(area).equals(terrain.bounds())) {
        throw blocked(shortest.size());
      } else {
        area = area.grow(Math.max(area.width(), area.height()));
        traversability = grid(area);
        shortest.clear();
      }
    }
  }

  private TraversabilityGrid grid(Bounds area) {
    Settings rover = mission.get(SettingGroup.ROVER);
    return new TraversabilityGrid(
        terrain,
        area,
        mission.zones(),
        new WallIndex(
            CraterWalls.of(mission, ground).within(area),
            rover.get(RoverSettings.WIDTH) / 2 + rover.get(RoverSettings.HAZARD_MARGIN),
            points),
        slopeLimit,
        16e6);
  }

  private String name(int index) {
    String role = index == 0 ? "the start" : "waypoint " + index;
    return (index == points.size() - 1 ? "the goal" : role)
        + " ("
        + Text.place(places.get(index))
        + ")";
  }

  private void requireUsable(int index) {
    MapPoint point = points.get(index);
    if (Double.isNaN(terrain.slope(point))) {
      throw new InputException(
          name(index)
              + (terrain.contains(point) ? " is on unknown cells of " : " is outside ")
              + terrain.location());
    }
    for (KeepOutZone zone : mission.zones()) {
      if (zone.interior(terrain.projection()).test(point)) {
        throw new InputException(
            name(index) + " is in the keep-out zone " + Text.quote(zone.name()));
      }
    }
    if (index > 0 && places.get(index).distanceTo(places.get(index - 1)) < 1) {
      throw new InputException(name(index) + " is less than 1 m from " + name(index - 1));
    }
  }

  private InputException blocked(int leg) {
    double atEnds =
        Stream.of(points.get(leg), points.get(leg + 1))
            .mapToDouble(
                point -> steepest(point, traversability.centreOf(traversability.cellAt(point))))
            .filter(Double::isFinite)
            .reduce(0, Math::max);
    return new InputException(
        "there is no route from " + name(leg) + " to " + name(leg + 1),
        ObstructionFinder.between(
            traversability, terrain, points.get(leg), points.get(leg + 1), atEnds, slopeLimit));
  }

  private double steepest(MapPoint from, MapPoint to) {
    return Polylines.split(List.of(from, to), terrain.resolution() / 16).stream()
        .mapToDouble(terrain::slope)
        .reduce(0, Math::max);
  }

  private Optional<List<MapPoint>> leg(int index, GridSearch router, Progress progress) {
    MapPoint from = points.get(index);
    MapPoint to = points.get(index + 1);
    return entryCell(from)
        .flatMap(
            first -> entryCell(to).flatMap(last -> router.route(from, first, last, to, progress)));
  }

  /** The nearest open cell that can be driven to from a point, which is seldom a cell's centre. */
  private Optional<Integer> entryCell(MapPoint point) {
    return traversability.around(point).stream()
        .filter(
            cell ->
                traversability.open[cell]
                    && traversability.walls.isClear(point, traversability.centreOf(cell))
                    && steepest(point, traversability.centreOf(cell)) <= slopeLimit)
        .findFirst();
  }

  public Route shortest() {
    return route(Objective.SHORTEST.label(), shortest);
  }

  /** Weighs slope, darkness and the Earth: from the start time on, or else over the whole cycle. */
  public Route safest(Progress progress) {
    double speed =
        schedule.speed().orElse(mission.get(SettingGroup.ROVER).get(RoverSettings.SPEED));
    double hours =
        Roadmap.LONGEST * shortest().length() / 1000 / speed
            + schedule.stops().stream().mapToDouble(Schedule.Stop::hours).sum();
    LightMaps light =
        LightMaps.cached(
            new HorizonSweep(
                ground.landscape(),
                HorizonSweep.covering(terrain.grid(), Bounds.of(traversability.grid), LIGHT_CELLS)),
            schedule
                .start()
                .map(start -> new TimeSpan(start, start.plusSeconds(1 + (long) (3600 * hours))))
                .orElse(TimeSpan.CYCLE),
            mission.get(SettingGroup.RIG).get(RigSettings.HEIGHT),
            progress);
    double steepest = Math.tan(Math.toRadians(slopeLimit));
    float[] costs = new float[traversability.open.length];
    double least = Double.MAX_VALUE;
    for (int cell = 0; cell < costs.length; cell++) {
      MapPoint at = traversability.centreOf(cell);
      double dark =
          DARK_COST * (1 - light.sunlit().smoothAt(at.x(), at.y()))
              + NO_EARTH_COST * (1 - light.earth().smoothAt(at.x(), at.y()));
      double share = traversability.open[cell] ? traversability.gradients[cell] / steepest : 1;
      costs[cell] =
          (float)
              (1
                  + SLOPE_COST * share * share
                  + (Double.isNaN(dark) ? DARK_COST + NO_EARTH_COST : dark));
      least = Math.min(least, costs[cell]);
    }
    GridSearch router = new GridSearch(traversability, cell -> costs[cell], least);
    return route(
        Objective.SAFEST.label(),
        IntStream.range(0, shortest.size())
            .mapToObj(leg -> leg(leg, router, progress).orElseThrow())
            .toList());
  }

  /** The localized route at the default risk aversion. */
  public Route localized(Scenario scenario, Progress progress) {
    return localized(scenario, RiskAversion.USUAL, progress);
  }

  Route localized(Scenario scenario, RiskAversion aversion, Progress progress) {
    if (localized.isEmpty()) {
      localized = Optional.of(new LocalizedSearch(scenario, traversability, shortest, progress));
    }
    return route(
        Objective.LOCALIZED.label() + aversion.suffix,
        localized.orElseThrow().find(aversion, progress));
  }

  private Route route(String name, List<List<MapPoint>> legs) {
    List<Place> waypoints = new ArrayList<>(places.subList(0, 1));
    for (int i = 0; i < legs.size(); i++) {
      legs.get(i).subList(1, legs.get(i).size() - 1).stream()
          .map(terrain.projection()::toPlace)
          .map(
              place -> new Place(Text.round(place.latitude(), 9), Text.round(place.longitude(), 9)))
          .forEach(waypoints::add);
      waypoints.add(places.get(i + 1));
    }
    return new Route(name, waypoints, schedule);
  }
}
