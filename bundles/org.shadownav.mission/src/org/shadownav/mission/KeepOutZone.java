package org.shadownav.mission;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.Stream;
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

  /** Its outline on a map plane. */
  public Path2D outline(Projection projection) {
    Path2D path = new Path2D.Double();
    for (MapPoint corner : ring(projection)) {
      if (path.getCurrentPoint() == null) {
        path.moveTo(corner.x(), corner.y());
      } else {
        path.lineTo(corner.x(), corner.y());
      }
    }
    return path;
  }

  /** Its corners on a map plane, with the first once more at the end. */
  public List<MapPoint> ring(Projection projection) {
    return Stream.concat(corners.stream(), corners.stream().limit(1))
        .map(projection::toMap)
        .toList();
  }
}
