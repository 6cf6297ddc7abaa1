package org.shadownav.simulation.sensing;

import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;

/** Where a picture is taken from, with the sine and cosine of its heading. */
record Viewpoint(MapPoint position, double sin, double cos) {
  Viewpoint(MapPoint position, double heading) {
    this(position, Math.sin(Math.toRadians(heading)), Math.cos(Math.toRadians(heading)));
  }

  /** A point of the ground in the rover's frame. */
  Offset offsetOf(MapPoint point) {
    double dx = point.x() - position.x();
    double dy = point.y() - position.y();
    return new Offset(dx * sin + dy * cos, dy * sin - dx * cos);
  }
}
