package org.shadownav.gis.vector;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.text.Text;

/** The centre of a rim that is drawn as a polygon, and the diameter of a circle of its area. */
public record RimPolygon(Place centre, double diameter) {
  /** Metres between two corners that are one. */
  private static final double SAME = 0.05;

  /** A rim in one part, or in several that were cut from one. */
  public static RimPolygon of(List<List<Place>> parts) {
    Projection plane = Projection.stereographic(parts.get(0).get(0), 1, new MapPoint(0, 0));
    GeometryFactory shapes = new GeometryFactory();
    Geometry rim =
        shapes.createMultiPolygon(
            parts.stream()
                .map(part -> shapes.createPolygon(ring(part, plane)))
                .toArray(Polygon[]::new));
    if (!(rim.getArea() > 1e-6 && Double.isFinite(rim.getArea()))) {
      throw new IllegalArgumentException("the rim encloses nothing");
    }
    Point centroid = rim.getCentroid();
    MapPoint middle = new MapPoint(centroid.getX(), centroid.getY());
    return new RimPolygon(
        plane.toPlace(middle), 2 * Math.sqrt(rim.getArea() / Math.PI) / plane.scaleAt(middle));
  }

  private static Coordinate[] ring(List<Place> part, Projection plane) {
    if (part.size() < 3) {
      throw new IllegalArgumentException("a rim needs three or more corners");
    }
    return Stream.concat(part.stream(), Stream.of(part.get(0)))
        .map(plane::toMap)
        .map(point -> new Coordinate(point.x(), point.y()))
        .toArray(Coordinate[]::new);
  }

  /**
   * The two ends of a ring's edge along the meridian of 180° or 0°, where maps are cut; else none.
   */
  public static List<Place> cut(List<Place> ring) {
    List<Place> on =
        ring.stream()
            .filter(place -> Math.abs(Math.IEEEremainder(place.longitude(), 180)) < 1e-7)
            .sorted(Comparator.comparingDouble(Place::latitude))
            .toList();
    boolean oneSide =
        ring.stream()
                .map(
                    place ->
                        Math.signum(Text.round(Math.sin(Math.toRadians(place.longitude())), 8)))
                .filter(side -> side != 0)
                .distinct()
                .count()
            == 1;
    return oneSide && on.size() > 1 && on.get(0).distanceTo(on.get(on.size() - 1)) > SAME
        ? List.of(on.get(0), on.get(on.size() - 1))
        : List.of();
  }

  /** Whether two results of {@link #cut} are one edge. */
  public static boolean isSameCut(List<Place> one, List<Place> other) {
    return one.get(0).distanceTo(other.get(0)) < SAME && one.get(1).distanceTo(other.get(1)) < SAME;
  }
}
