package org.shadownav.mission.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;

/** A route laid on a map plane: straight legs, measured in metres on the sphere. */
public final class Course {
  /** Waypoints nearer than this, in metres, are one. */
  private static final double SAME_PLACE = 1e-6;

  private final Route route;
  private final List<MapPoint> corners = new ArrayList<>();
  private final double[] distances;

  /** The same as the distances, in metres of the plane. */
  private final double[] onPlane;

  /** For each station, the number of its corner. */
  private final int[] stationCorners;

  private volatile @Nullable SimplifiedCourse simplified;

  /** The route must have a waypoint. */
  public Course(Route route, Projection projection) {
    this.route = route;
    double[] reached = new double[route.waypoints().size()];
    Place last = route.waypoints().get(0);
    corners.add(projection.toMap(last));
    int[] cornerOf = new int[reached.length];
    for (int i = 0; i < reached.length; i++) {
      Place place = route.waypoints().get(i);
      if (last.distanceTo(place) > SAME_PLACE) {
        reached[corners.size()] = reached[corners.size() - 1] + last.distanceTo(place);
        corners.add(projection.toMap(place));
        last = place;
      }
      cornerOf[i] = corners.size() - 1;
    }
    stationCorners =
        route.stations().stream().mapToInt(station -> cornerOf[station.waypoint()]).toArray();
    distances = Arrays.copyOf(reached, corners.size());
    onPlane = new double[corners.size()];
    for (int i = 1; i < onPlane.length; i++) {
      onPlane[i] = onPlane[i - 1] + corners.get(i - 1).distanceTo(corners.get(i));
    }
  }

  public Route route() {
    return route;
  }

  /** The waypoints, without repeats. Leg {@code i} runs from corner {@code i} to the next. */
  public List<MapPoint> corners() {
    return Collections.unmodifiableList(corners);
  }

  /** The same line without the corners that a rover cannot tell apart. */
  public SimplifiedCourse simplified() {
    SimplifiedCourse known = simplified;
    if (known == null) {
      known = new SimplifiedCourse(this);
      simplified = known;
    }
    return known;
  }

  public double length() {
    return distances[distances.length - 1];
  }

  /** How far along the route a corner is. */
  public double distanceOf(int corner) {
    return distances[corner];
  }

  /** The corner at one of the route's stations, counting those from 0. */
  public int cornerOf(int station) {
    return stationCorners[station];
  }

  /** How far along the route a station is. */
  public double distanceOfStation(int station) {
    return distances[stationCorners[station]];
  }

  /** The first station that is at a distance along the route, if there is one. */
  public OptionalInt stationAt(double distance) {
    return IntStream.range(0, stationCorners.length)
        .filter(i -> Math.abs(distanceOfStation(i) - distance) < Route.AT_WAYPOINT)
        .findFirst();
  }

  /** The point at a distance along the route; an end, if the distance lies beyond it. */
  public MapPoint pointAt(double distance) {
    int found = Arrays.binarySearch(distances, Math.max(0, Math.min(length(), distance)));
    if (found >= 0) {
      return corners.get(found);
    }
    int leg = -found - 2;
    double share = (distance - distances[leg]) / (distances[leg + 1] - distances[leg]);
    MapPoint from = corners.get(leg);
    MapPoint to = corners.get(leg + 1);
    return from.plus(share * (to.x() - from.x()), share * (to.y() - from.y()));
  }

  /** The line between two distances, with the corners that lie between them. */
  public List<MapPoint> between(double from, double to) {
    List<MapPoint> line = new ArrayList<>(List.of(pointAt(from)));
    IntStream.range(0, distances.length)
        .filter(i -> distances[i] > from && distances[i] < to)
        .forEach(i -> line.add(corners.get(i)));
    line.add(pointAt(to));
    return line;
  }

  /** How far along the route lies the point of one leg that is nearest to some point. */
  public double project(int leg, MapPoint point) {
    double share = segment(leg).segmentFraction(new Coordinate(point.x(), point.y()));
    return distances[leg] + share * (distances[leg + 1] - distances[leg]);
  }

  /** Metres on the plane from a point to the nearest of the legs between two distances. */
  public double distanceFrom(MapPoint point, double from, double to) {
    double least = point.distanceTo(pointAt((from + to) / 2));
    int leg = legAt(distances, from);
    while (leg < distances.length - 1 && distances[leg] <= to) {
      least = Math.min(least, segment(leg).distance(new Coordinate(point.x(), point.y())));
      // The line must go at least so far before it can come any nearer.
      double skipped = point.distanceTo(corners.get(leg + 1)) - least;
      leg = Math.max(leg + 1, legAt(onPlane, onPlane[leg + 1] + skipped));
    }
    return least;
  }

  /** The first leg that reaches a distance. */
  private static int legAt(double[] reached, double distance) {
    int found = Arrays.binarySearch(reached, distance);
    return Math.max(0, found >= 0 ? found - 1 : -found - 2);
  }

  private LineSegment segment(int leg) {
    MapPoint from = corners.get(leg);
    MapPoint to = corners.get(leg + 1);
    return new LineSegment(from.x(), from.y(), to.x(), to.y());
  }

  /** Degrees clockwise from +y, from 0 to 360. */
  public static double bearing(MapPoint from, MapPoint to) {
    double degrees = Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y()));
    return degrees < 0 ? degrees + 360 : degrees;
  }
}
