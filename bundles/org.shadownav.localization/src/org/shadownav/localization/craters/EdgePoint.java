package org.shadownav.localization.craters;

import org.shadownav.api.Offset;
import org.shadownav.localization.estimator.PathPoint;
import org.shadownav.localization.estimator.Vector2;

/**
 * An edge point on the plane of dead reckoning.
 *
 * @param viewX with {@code viewY}, the direction in which it was seen
 * @param rangeVariance m² along that direction
 * @param sideVariance m² across it
 * @param driven metres that the rover had driven when it saw it
 * @param confidence the detector's chance that it lies on a rim
 */
record EdgePoint(
    double x,
    double y,
    double viewX,
    double viewY,
    double range,
    double rangeVariance,
    double sideVariance,
    double driven,
    double confidence) {
  /**
   * Assumed: stereo's error in range is so many metres, plus so many for each m² of squared range.
   */
  private static final double RANGE_SIGMA = 0.09;

  private static final double RANGE_GROWTH = 0.0018;

  /** Assumed: its error to the side is so many metres, plus this share of the range. */
  private static final double SIDE_SIGMA = 0.08;

  private static final double SIDE_GROWTH = 0.004;

  /** What the rover sees from a place, facing along a unit vector. */
  static EdgePoint of(PathPoint rover, Vector2 forward, Offset edge, double confidence) {
    double dx = edge.forward() * forward.x() - edge.left() * forward.y();
    double dy = edge.forward() * forward.y() + edge.left() * forward.x();
    double range = Math.max(0.1, edge.length());
    double along = RANGE_SIGMA + RANGE_GROWTH * range * range;
    double across = SIDE_SIGMA + SIDE_GROWTH * range;
    return new EdgePoint(
        rover.x() + dx,
        rover.y() + dy,
        dx / range,
        dy / range,
        range,
        along * along,
        across * across,
        rover.driven(),
        confidence);
  }

  /** The variance of its place along a unit vector. */
  double variance(double unitX, double unitY) {
    double cos = unitX * viewX + unitY * viewY;
    return sideVariance + cos * cos * (rangeVariance - sideVariance);
  }
}
