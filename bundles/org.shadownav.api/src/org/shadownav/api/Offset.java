package org.shadownav.api;

/**
 * A displacement in the rover's own frame.
 *
 * @param forward metres ahead
 * @param left metres to the left
 * @since 1.2
 */
public record Offset(double forward, double left) {
  /**
   * Turns a displacement on the map into the rover's frame.
   *
   * @param dx metres to the right on the map
   * @param dy metres up the map
   * @param heading degrees clockwise from the map's +y axis
   * @return the same displacement
   */
  public static Offset of(double dx, double dy, double heading) {
    double sin = Math.sin(Math.toRadians(heading));
    double cos = Math.cos(Math.toRadians(heading));
    return new Offset(dx * sin + dy * cos, dy * sin - dx * cos);
  }

  /**
   * Where this offset leads.
   *
   * @param point where the rover is
   * @param heading degrees clockwise from the map's +y axis
   * @return a point on the map
   */
  public MapPoint from(MapPoint point, double heading) {
    double sin = Math.sin(Math.toRadians(heading));
    double cos = Math.cos(Math.toRadians(heading));
    return point.plus(forward * sin - left * cos, forward * cos + left * sin);
  }

  /** {@return metres} */
  public double length() {
    return Math.sqrt(forward * forward + left * left);
  }
}
