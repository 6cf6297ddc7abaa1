package org.shadownav.planning.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;
import org.shadownav.planning.grid.Polylines;
import org.shadownav.planning.grid.TraversabilityGrid;
import org.shadownav.simulation.ObservationModel;

/**
 * The points that a localized route may turn at, and the straight edges between them: a lattice, a
 * ring of viewpoints round each useful crater, and the shortest route, which guarantees that the
 * start and the goal are connected.
 */
public final class Roadmap {
  /** A route is sought only where it could be at most this many times as long as the shortest. */
  public static final double LONGEST = 1.6;

  private static final double EXTRA_LENGTH = 200;
  private static final double LATTICE_POINTS = 6000;
  private static final double FINEST_LATTICE = 30;
  private static final int MOST_RINGS = 2000;
  private static final int SECTORS = 16;

  /** Viewpoints stand this share of the sensor's reach outside a rim, and so many metres apart. */
  private static final double STANDOFF = 0.3;

  private static final double ALONG_RIM = 25;

  /** Metres over which a viewpoint is joined to others. */
  private static final double REACH = 220;

  private final TraversabilityGrid traversability;
  private final ObservationPredictor predictor;
  private final List<MapPoint> points = new ArrayList<>();

  /** For each point, the number of its crater; -1 if it has none. */
  private final List<Integer> rings = new ArrayList<>();

  private final Map<List<Integer>, List<Integer>> buckets = new HashMap<>();
  private final Map<Integer, List<Edge>> edges = new HashMap<>();
  private final int shortestRoutePoints;
  private final double spacing;
  private final double reach;

  /** A straight edge to a point. */
  record Edge(int to, List<PathSegment> segments) {}

  /** For one leg. Its first point is 0. */
  public Roadmap(
      TraversabilityGrid traversability,
      ObservationPredictor predictor,
      List<MapPoint> shortest,
      List<Crater> craters,
      ObservationModel observations) {
    this.traversability = traversability;
    this.predictor = predictor;
    MapPoint from = shortest.get(0);
    MapPoint to = shortest.get(shortest.size() - 1);
    double longest = LONGEST * Polylines.length(shortest) + EXTRA_LENGTH;
    Predicate<MapPoint> useful =
        point ->
            point.distanceTo(from) + point.distanceTo(to) < longest
                && traversability.isClear(point, point);
    Bounds area =
        Bounds.at(Polylines.between(from, to, 0.5))
            .grow(longest / 2)
            .within(Bounds.of(traversability.grid));
    spacing = Math.max(FINEST_LATTICE, Math.sqrt(area.width() * area.height() / LATTICE_POINTS));
    reach = Math.max(REACH, 2.5 * spacing);
    Polylines.split(shortest, spacing).forEach(point -> add(point, -1));
    shortestRoutePoints = points.size();
    for (double x = area.minX() + spacing / 2; x < area.maxX(); x += spacing) {
      for (double y = area.minY() + spacing / 2; y < area.maxY(); y += spacing) {
        Optional.of(new MapPoint(x, y)).filter(useful).ifPresent(point -> add(point, -1));
      }
    }
    List<Crater> chosen = best(craters, area, observations);
    for (int number = 0; number < chosen.size(); number++) {
      Crater crater = chosen.get(number);
      double radius = crater.diameter() / 2 + STANDOFF * observations.reach();
      int count = (int) Math.max(8, Math.min(128, 2 * Math.PI * radius / ALONG_RIM));
      for (int i = 0; i < count; i++) {
        double angle = 2 * Math.PI * i / count;
        MapPoint point = crater.centre().plus(radius * Math.cos(angle), radius * Math.sin(angle));
        if (useful.test(point)) {
          add(point, number);
        }
      }
    }
  }

  /**
   * The craters that can be seen; where they are too many, the best in each square of a lattice.
   */
  private static List<Crater> best(
      List<Crater> craters, Bounds area, ObservationModel observations) {
    Map<Crater, Double> widths = new LinkedHashMap<>();
    craters.stream()
        .filter(
            crater ->
                area.grow(crater.diameter()).contains(crater.centre().x(), crater.centre().y()))
        .forEach(crater -> widths.put(crater, observations.lane(crater)));
    widths.values().removeIf(lane -> lane < 1);
    if (widths.size() <= MOST_RINGS) {
      return List.copyOf(widths.keySet());
    }
    double side = Math.sqrt(area.width() * area.height() / MOST_RINGS);
    Map<List<Integer>, Crater> squares = new LinkedHashMap<>();
    widths.forEach(
        (crater, lane) ->
            squares.merge(
                square(crater.centre(), side),
                crater,
                (kept, other) -> lane > widths.getOrDefault(kept, 0.0) ? other : kept));
    return List.copyOf(squares.values());
  }

  private static List<Integer> square(MapPoint point, double side) {
    return List.of((int) Math.floor(point.x() / side), (int) Math.floor(point.y() / side));
  }

  private void add(MapPoint point, int ring) {
    buckets.computeIfAbsent(square(point, reach / 2), key -> new ArrayList<>()).add(points.size());
    points.add(point);
    rings.add(ring);
  }

  public int size() {
    return points.size();
  }

  /** The leg's last point. */
  int goal() {
    return shortestRoutePoints - 1;
  }

  MapPoint point(int index) {
    return points.get(index);
  }

  List<Edge> edgesFrom(int index) {
    return edges.computeIfAbsent(index, this::connect);
  }

  private List<Edge> connect(int index) {
    MapPoint from = points.get(index);
    List<Edge> found = new ArrayList<>();
    if (index < goal()) {
      found.add(new Edge(index + 1, predictor.segments(from, points.get(index + 1))));
    }
    for (int other : neighbours(index)) {
      if (other >= 0 && traversability.isClear(from, points.get(other))) {
        found.add(new Edge(other, predictor.segments(from, points.get(other))));
      }
    }
    return found;
  }

  /** In each sector: the nearest point on no ring, on the same ring, and on another ring. */
  private int[] neighbours(int index) {
    MapPoint from = points.get(index);
    int own = rings.get(index);
    int[] nearest = new int[3 * SECTORS];
    double[] distances = new double[nearest.length];
    Arrays.fill(nearest, -1);
    Arrays.fill(distances, reach);
    Arrays.fill(distances, 0, SECTORS, 2.5 * spacing);
    List<Integer> square = square(from, reach / 2);
    for (int i = 0; i < 25; i++) {
      for (int other :
          buckets.getOrDefault(
              List.of(square.get(0) + i % 5 - 2, square.get(1) + i / 5 - 2), List.of())) {
        MapPoint to = points.get(other);
        int ring = rings.get(other);
        int kind = ring == own ? 1 : 2;
        int slot = (ring < 0 ? 0 : kind) * SECTORS + sector(to.x() - from.x(), to.y() - from.y());
        double distance = from.distanceTo(to);
        if (distance > 0 && distance < distances[slot]) {
          distances[slot] = distance;
          nearest[slot] = other;
        }
      }
    }
    return nearest;
  }

  /** Uses the diamond angle, an approximation of the direction that needs no arctangent. */
  private static int sector(double dx, double dy) {
    double share = dy / (Math.abs(dx) + Math.abs(dy));
    return (int) ((dx < 0 ? 3 - share : 1 + share) * SECTORS / 4 + 0.5) % SECTORS;
  }
}
