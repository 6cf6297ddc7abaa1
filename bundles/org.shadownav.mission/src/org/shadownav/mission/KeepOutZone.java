package org.shadownav.mission;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;

/** An area that no route may enter. */
public record KeepOutZone(String name, List<Place> corners) {
  public KeepOutZone {
    corners = List.copyOf(corners);
    if (corners.stream().distinct().count() < 3) {
      throw new IllegalArgumentException("a keep-out zone needs three or more corners");
    }
  }

  /**
   * Tests whether a point of a map plane is inside. Where the outline overlaps itself, that is
   * inside too.
   */
  public Predicate<MapPoint> interior(Projection projection) {
    Coordinate[] outline =
        ring(projection).stream()
            .map(corner -> new Coordinate(corner.x(), corner.y()))
            .toArray(Coordinate[]::new);
    IndexedPointInAreaLocator area =
        new IndexedPointInAreaLocator(
            GeometryFixer.fix(new GeometryFactory().createPolygon(outline)));
    return point -> area.locate(new Coordinate(point.x(), point.y())) == Location.INTERIOR;
  }

  /** Its corners on a map plane, with the first once more at the end. */
  public List<MapPoint> ring(Projection projection) {
    return Stream.concat(corners.stream(), corners.stream().limit(1))
        .map(projection::toMap)
        .toList();
  }
}
