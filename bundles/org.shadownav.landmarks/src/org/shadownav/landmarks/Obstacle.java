package org.shadownav.landmarks;

import org.shadownav.api.MapPoint;

/**
 * A rock, or the part of a crater inside its steep wall, that a rover cannot drive over.
 *
 * @param radius metres from the centre to its edge
 * @param slope degrees, the steepest of a crater's wall; 90 for a rock
 */
public record Obstacle(MapPoint centre, double radius, double slope) {
  /** The slope of a rock. */
  public static final double SHEER = 90;

  public boolean isRock() {
    return slope == SHEER;
  }

  /** Metres from a point to its edge; negative inside. */
  public double clearance(MapPoint point) {
    return centre.distanceTo(point) - radius;
  }

  /** The same for the nearest point of a straight line. */
  public double clearance(MapPoint from, MapPoint to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along = (centre.x() - from.x()) * dx + (centre.y() - from.y()) * dy;
    double share = Math.max(0, Math.min(1, along / (dx * dx + dy * dy + 1e-12)));
    return clearance(from.plus(share * dx, share * dy));
  }

  /** The same with another radius. */
  public Obstacle withRadius(double other) {
    return new Obstacle(centre, other, slope);
  }
}
