package org.shadownav.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.Obstacle;
import org.shadownav.mission.ErrorModel;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.RoverErrors;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.grid.GridSearch;
import org.shadownav.planning.grid.ObstructionFinder;
import org.shadownav.planning.grid.Polylines;
import org.shadownav.planning.grid.TraversabilityGrid;
import org.shadownav.planning.grid.WallIndex;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.hazards.CraterWalls;
import org.shadownav.simulation.hazards.HazardAvoidance;
import org.shadownav.simulation.layers.KeepOut;
import org.shadownav.terrain.Terrain;

/**
 * The part of a site in which an itinerary's legs are searched for, and the shortest path on it.
 */
final class SearchArea {
  /** The first search reaches this share of the longest leg around the places, plus some metres. */
  private static final double MARGIN_SHARE = 0.65;

  private static final double LEAST_MARGIN = 300;

  /** The most cells of the grid, and of the wider one for detours, which is searched many times. */
  private static final double MOST_CELLS = 16e6;

  private static final double MOST_DETOUR_CELLS = 1.2e6;

  /** Metres around a place within which the rim of a crater that holds it is looked for. */
  private static final double WIDEST_WALL = 1000;

  /** The share of its length that the shortest path may add to keep clear of walls. */
  private static final double CLEARANCE_SHARE = 0.03;

  /**
   * Metres by which dropping waypoints may move a route: on any ground, on ground within the slope
   * limit, and on open cells.
   */
  private static final double STRAIGHT = 1e-3;

  private static final double SMALL_CUT = 0.5;
  private static final double WIDEST_CUT = 2;

  private final Mission mission;
  private final Terrain terrain;
  private final KeepOut keepOut;
  private final CraterWalls walls;
  private final Itinerary itinerary;
  private final List<Place> places;
  private final List<MapPoint> points;
  private final double slopeLimit;
  private final double margin;
  private final Bounds bounds;
  private final TraversabilityGrid grid;
  private final PlannedPath shortest;

  /**
   * Finds the shortest path, on more and more of the DEM until there is one.
   *
   * @throws InputException if there is none, with what blocks the way
   */
  SearchArea(Mission mission, LoadedSite ground, Itinerary itinerary, Progress progress) {
    this.mission = mission;
    this.itinerary = itinerary;
    terrain = ground.terrain();
    keepOut = ground.keepOut(mission);
    walls = CraterWalls.of(mission, ground);
    slopeLimit = mission.get(SettingGroup.ROVER).get(RoverSettings.MAX_SLOPE);
    places = itinerary.places();
    points = places.stream().map(terrain.projection()::toMap).toList();
    IntStream.range(0, points.size())
        .filter(i -> itinerary.free().contains(i) || itinerary.free().contains(i - 1))
        .forEach(this::requireUsable);
    double reach =
        MARGIN_SHARE
            * itinerary.free().stream()
                .mapToDouble(i -> points.get(i).distanceTo(points.get(i + 1)))
                .max()
                .orElse(0);
    // Among walls the grid has cells of its own, so it need not span several of the DEM's.
    boolean walled = !walls.within(Bounds.around(points).grow(LEAST_MARGIN + reach)).isEmpty();
    margin = reach + Math.max(LEAST_MARGIN, walled ? 0 : 8 * terrain.resolution());
    Bounds area = Bounds.around(points).grow(margin);
    TraversabilityGrid tried = grid(area, walls.within(area), MOST_CELLS);
    List<List<MapPoint>> legs = legs(tried, cell -> 1, 1, progress);
    while (legs.size() < points.size() - 1) {
      if (terrain.bounds().within(area).equals(terrain.bounds())) {
        throw blocked(legs.size(), area, tried, progress);
      }
      area = area.grow(Math.max(area.width(), area.height()));
      tried = grid(area, walls.within(area), MOST_CELLS);
      legs = legs(tried, cell -> 1, 1, progress);
    }
    bounds = area;
    grid = tried;
    shortest = withClearance(new PlannedPath(legs), progress);
  }

  TraversabilityGrid grid() {
    return grid;
  }

  PlannedPath shortest() {
    return shortest;
  }

  /** A wider and coarser grid; the usual one if the coarse cells leave no way through. */
  TraversabilityGrid detourGrid(Progress progress) {
    Bounds wider = bounds.grow(margin / 2);
    TraversabilityGrid coarse = grid(wider, walls.within(wider), MOST_DETOUR_CELLS);
    return legs(coarse, cell -> 1, 1, progress).size() == points.size() - 1 ? coarse : grid;
  }

  /** The cheapest path on one of its grids, for the cost of a metre in each cell. */
  PlannedPath cheapest(TraversabilityGrid on, float[] costs, Progress progress) {
    double least =
        IntStream.range(0, costs.length).mapToDouble(cell -> costs[cell]).min().orElseThrow();
    return new PlannedPath(legs(on, cell -> costs[cell], least, progress));
  }

  private TraversabilityGrid grid(Bounds area, List<Obstacle> steep, double mostCells) {
    return grid(area, new WallIndex(steep, wall -> standoff(), points), mostCells);
  }

  private TraversabilityGrid grid(Bounds area, WallIndex steep, double mostCells) {
    return new TraversabilityGrid(terrain, area, keepOut, steep, slopeLimit, mostCells);
  }

  /** The least metres between a wall and the rover's centre. */
  private double standoff() {
    return HazardAvoidance.standoff(mission.get(SettingGroup.ROVER));
  }

  /** A path that keeps the expected error away from every wall, if that is hardly longer. */
  private PlannedPath withClearance(PlannedPath tight, Progress progress) {
    RoverErrors believed = ErrorModel.believedIn(mission).rover();
    WallIndex wide =
        new WallIndex(
            walls.within(bounds),
            wall ->
                Math.max(
                    standoff(),
                    Math.sqrt(believed.roughVariance(wall.centre().distanceTo(points.get(0))))),
            points);
    if (tight.legs().stream().allMatch(wide::isClear)) {
      return tight;
    }
    PlannedPath clear =
        new PlannedPath(legs(grid(bounds, wide, MOST_CELLS), cell -> 1, 1, progress));
    return clear.legs().size() == tight.legs().size()
            && clear.length() < (1 + CLEARANCE_SHARE) * tight.length()
        ? clear
        : tight;
  }

  /** The legs, up to the first for which there is no way. */
  private List<List<MapPoint>> legs(
      TraversabilityGrid on, IntToDoubleFunction costs, double least, Progress progress) {
    GridSearch search = new GridSearch(on, costs, least);
    List<List<MapPoint>> legs = new ArrayList<>();
    for (int i = 0; i == legs.size() && i < points.size() - 1; i++) {
      if (itinerary.free().contains(i)) {
        way(search, on, i, i + 1, progress).ifPresent(legs::add);
      } else {
        legs.add(points.subList(i, i + 2));
      }
    }
    return legs;
  }

  /** The shortest way between any two of the places, if this area holds one. */
  Optional<List<MapPoint>> way(int from, int to, Progress progress) {
    return points.get(from).distanceTo(points.get(to)) < Itinerary.LEAST_LEG
        ? Optional.of(List.of(points.get(from), points.get(to)))
        : way(new GridSearch(grid, cell -> 1, 1), grid, from, to, progress);
  }

  private Optional<List<MapPoint>> way(
      GridSearch search, TraversabilityGrid on, int first, int last, Progress progress) {
    MapPoint from = points.get(first);
    MapPoint to = points.get(last);
    return entryCell(on, from)
        .flatMap(
            entry ->
                entryCell(on, to).flatMap(exit -> search.route(from, entry, exit, to, progress)));
  }

  /** The route along a path, without the waypoints that hardly change its line. */
  Route route(PlannedPath path) {
    PlannedPath thin =
        new PlannedPath(
            path.legs().stream().map(leg -> Polylines.thinned(leg, this::mayCut)).toList());
    return itinerary.route("", thin, terrain.projection());
  }

  /** Beside steep ground the grid is too coarse to judge a small cut, so the DEM is asked. */
  private boolean mayCut(MapPoint from, MapPoint to, double aside) {
    return aside < STRAIGHT
        || aside < WIDEST_CUT && grid.isClear(from, to)
        || aside < SMALL_CUT
            && grid.walls.isClear(from, to)
            && steepest(from, to) <= slopeLimit
            && keepOut.isEmpty();
  }

  /** The nearest open cell that can be driven to from a point, which is seldom a cell's centre. */
  private Optional<Integer> entryCell(TraversabilityGrid on, MapPoint point) {
    return on.around(point).stream()
        .filter(
            cell ->
                on.open[cell]
                    && on.walls.isClear(point, on.centreOf(cell))
                    && steepest(point, on.centreOf(cell)) <= slopeLimit)
        .findFirst();
  }

  private String name(int index) {
    String role = index == 0 ? "the start" : "waypoint " + index;
    return itinerary
            .outline()
            .stationAt(index)
            .filter(station -> !station.name().isBlank())
            .map(station -> "the station " + Text.quote(station.name()))
            .orElse(index == points.size() - 1 ? "the goal" : role)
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
    if (itinerary.outline().stationAt(index).isPresent() && terrain.slope(point) > slopeLimit) {
      throw new InputException(
          name(index)
              + Text.format(
                  " is on a slope of %.1f°, against the slope limit of %s° (--max-slope)",
                  terrain.slope(point), Text.plain(slopeLimit)));
    }
    keepOut
        .objectionAt(point)
        .ifPresent(
            why -> {
              throw new InputException(name(index) + " " + why);
            });
    for (Obstacle wall : walls.within(Bounds.at(point).grow(WIDEST_WALL))) {
      if (wall.clearance(point) <= 0) {
        throw new InputException(
            name(index)
                + Text.format(
                    " is in a known crater whose wall reaches %.1f°, against the slope limit of"
                        + " %s°",
                    wall.slope(), Text.plain(slopeLimit)));
      }
    }
    if (itinerary.free().contains(index - 1)
        && places.get(index).distanceTo(places.get(index - 1)) < Itinerary.LEAST_LEG) {
      throw new InputException(name(index) + " is less than 1 m from " + name(index - 1));
    }
  }

  private InputException blocked(int leg, Bounds area, TraversabilityGrid on, Progress progress) {
    String what = "there is no route from " + name(leg) + " to " + name(leg + 1);
    List<List<MapPoint>> unwalled =
        on.walls.circles().isEmpty()
            ? List.of()
            : legs(grid(area, List.of(), MOST_CELLS), cell -> 1, 1, progress);
    if (unwalled.size() > leg) {
      List<MapPoint> line = unwalled.get(leg);
      double steepest =
          IntStream.range(1, line.size())
              .boxed()
              .flatMap(i -> on.walls.near(line.get(i - 1), line.get(i), 0).stream())
              .mapToDouble(Obstacle::slope)
              .reduce(slopeLimit, Math::max);
      return new InputException(
          what,
          Text.format(
              "the walls of known craters block the way; a slope limit of %.1f° (--max-slope) would"
                  + " open it",
              Math.ceil(10 * steepest + 0.1) / 10));
    }
    double atEnds =
        Stream.of(points.get(leg), points.get(leg + 1))
            .mapToDouble(point -> steepest(point, on.centreOf(on.cellAt(point))))
            .filter(Double::isFinite)
            .reduce(0, Math::max);
    return new InputException(
        what,
        ObstructionFinder.between(
            on, terrain, points.get(leg), points.get(leg + 1), atEnds, slopeLimit));
  }

  private double steepest(MapPoint from, MapPoint to) {
    return Polylines.split(List.of(from, to), terrain.resolution() / 16).stream()
        .mapToDouble(terrain::slope)
        .reduce(0, Math::max);
  }
}
