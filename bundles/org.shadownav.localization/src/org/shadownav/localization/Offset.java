package org.shadownav.localization;

import org.shadownav.api.MapPoint;

/** Metres in the rover's own frame. */
public record Offset(double forward, double left) {
  /** The offset that is {@code dx, dy} on the map, for a heading in degrees clockwise from +y. */
  public static Offset of(double dx, double dy, double heading) {
    double sin = Math.sin(Math.toRadians(heading));
    double cos = Math.cos(Math.toRadians(heading));
    return new Offset(dx * sin + dy * cos, dy * sin - dx * cos);
  }

  /** Where this offset leads from a point, for a heading in degrees clockwise from +y. */
  public MapPoint from(MapPoint point, double heading) {
    double sin = Math.sin(Math.toRadians(heading));
    double cos = Math.cos(Math.toRadians(heading));
    return point.plus(forward * sin - left * cos, forward * cos + left * sin);
  }

  public double length() {
    return Math.sqrt(forward * forward + left * left);
  }
}
