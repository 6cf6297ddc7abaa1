package org.shadownav.world;

import java.util.Optional;
import org.shadownav.landmarks.Obstacle;

/**
 * What a rover can drive over.
 *
 * @param slope degrees
 * @param step metres: the height of a rock, or the depth of a crater however steep
 */
public record ObstacleLimits(double slope, double step) {
  /** No crater with a lower depth over diameter is an obstacle. */
  double shallowestCrater() {
    return Math.tan(Math.toRadians(slope)) / (2 * CraterProfile.STEEPEST);
  }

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
        ? Optional.of(new Obstacle(feature.centre(), feature.reach(), Obstacle.SHEER))
        : Optional.empty();
  }
}
