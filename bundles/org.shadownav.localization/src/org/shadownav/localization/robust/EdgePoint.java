package org.shadownav.localization.robust;

import org.shadownav.api.MapPoint;

/**
 * An edge point, or the weighted mean of several close ones, on the plane of dead reckoning.
 *
 * @param weight the inverse of the variance of its place
 * @param sigma the scatter to expect of one measurement at its range, in metres
 * @param viewX with {@code viewY}, the direction in which it was seen
 * @param driven metres that the rover had driven when it saw it
 */
record EdgePoint(
    double x, double y, double weight, double sigma, double viewX, double viewY, double driven) {
  /** Stereo's error is about this many metres, plus this share of the range. */
  private static final double SIGMA = 0.08;

  private static final double SIGMA_PER_METRE = 0.016;

  /** A rover that stands still learns nothing from seeing one edge more often than this. */
  private static final double MOST_REPEATS = 8;

  /** What the rover sees from a place. */
  static EdgePoint of(MapPoint rover, MapPoint point, double driven) {
    double range = Math.max(0.1, rover.distanceTo(point));
    double sigma = SIGMA + SIGMA_PER_METRE * range;
    return new EdgePoint(
        point.x(),
        point.y(),
        1 / (sigma * sigma),
        sigma,
        (point.x() - rover.x()) / range,
        (point.y() - rover.y()) / range,
        driven);
  }

  EdgePoint merged(EdgePoint other) {
    double share = other.weight / (weight + other.weight);
    double scatter = sigma + share * (other.sigma - sigma);
    return new EdgePoint(
        x + share * (other.x - x),
        y + share * (other.y - y),
        Math.min(weight + other.weight, MOST_REPEATS / (scatter * scatter)),
        scatter,
        viewX + share * (other.viewX - viewX),
        viewY + share * (other.viewY - viewY),
        driven + share * (other.driven - driven));
  }

  /** The square of its distance from a curve, in standard deviations. */
  double misfit(LocalCircle curve) {
    double sigmas = curve.miss(x, y) / sigma;
    return sigmas * sigmas;
  }

  /** One number for the square of a grid that holds it, or for a neighbour of that square. */
  long cell(double size, int columns, int rows) {
    return ((long) Math.floor(x / size) + columns) * 0x9E3779B1L
        + (long) Math.floor(y / size)
        + rows;
  }
}
