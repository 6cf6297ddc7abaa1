package org.shadownav.world;

import java.util.Optional;
import org.shadownav.api.MapPoint;

/**
 * A rock, or the part of a crater inside its steep wall, that a rover cannot drive over.
 *
 * @param radius metres from the centre to its edge
 * @param slope degrees, the steepest of a crater's wall; 90 for a rock
 */
public record Obstacle(MapPoint centre, double radius, double slope) {
  private static final double SHEER = 90;

  /**
   * What a rover can drive over.
   *
   * @param slope degrees
   * @param step metres: the height of a rock, or the depth of a crater however steep
   */
  public record Limits(double slope, double step) {
    /** The obstacle that a feature is, if it is one. A wall is judged as if on level ground. */
    public Optional<Obstacle> obstacle(SurfaceFeature feature) {
      if (feature instanceof SurfaceFeature.Pit pit) {
        double steepest = Math.tan(Math.toRadians(slope));
        if (pit.depth() <= step || pit.wallSlope() <= steepest) {
          return Optional.empty();
        }
        double radii = pit.profile().radiusAtSlope(steepest * pit.diameter() / (2 * pit.depth()));
        return Optional.of(
            new Obstacle(
                pit.centre(),
                radii * pit.diameter() / 2,
                Math.toDegrees(Math.atan(pit.wallSlope()))));
      }
      return feature.height(0) > step
          ? Optional.of(new Obstacle(feature.centre(), feature.reach(), SHEER))
          : Optional.empty();
    }
  }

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
