package org.shadownav.api;

/**
 * A point on the map plane of a {@link Projection}.
 *
 * @param x metres to the right, which near a pole need not be east
 * @param y metres up the map, which near a pole need not be north
 */
public record MapPoint(double x, double y) {
  /** Rejects coordinates that are not finite. */
  public MapPoint {
    Require.finite(x, "x");
    Require.finite(y, "y");
  }

  /** The distance in metres on the plane. Divide by {@link Projection#scaleAt} for the ground's. */
  public double distanceTo(MapPoint other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The point that lies {@code dx} and {@code dy} metres from this one. */
  public MapPoint plus(double dx, double dy) {
    return new MapPoint(x + dx, y + dy);
  }
}
