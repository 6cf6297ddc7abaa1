package org.shadownav.api;

/**
 * A point on the map plane of a {@link Projection}.
 *
 * @param x metres to the right, which near a pole need not be east
 * @param y metres up the map, which near a pole need not be north
 */
public record MapPoint(double x, double y) {
  /**
   * Rejects coordinates that are not finite.
   *
   * @param x metres to the right, which near a pole need not be east
   * @param y metres up the map, which near a pole need not be north
   */
  public MapPoint {
    Require.finite(x, "x");
    Require.finite(y, "y");
  }

  /**
   * The distance in metres on the plane. Divide by {@link Projection#scaleAt} for the ground's.
   *
   * @param other a point on the same plane
   * @return metres
   */
  public double distanceTo(MapPoint other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /**
   * The point that lies {@code dx} and {@code dy} metres from this one.
   *
   * @param dx metres to the right
   * @param dy metres up the map
   * @return a new point
   */
  public MapPoint plus(double dx, double dy) {
    return new MapPoint(x + dx, y + dy);
  }
}
