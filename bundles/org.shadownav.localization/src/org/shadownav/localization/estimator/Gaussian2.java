package org.shadownav.localization.estimator;

/** A normal distribution in two dimensions, along the map's axes. */
public record Gaussian2(double x, double y, double xx, double xy, double yy) {
  /** Standard deviations beyond which a tail counts for nothing. */
  private static final double SURE = 5;

  public double determinant() {
    return xx * yy - xy * xy;
  }

  /** With more variance on each axis. */
  public Gaussian2 widened(double variance) {
    return new Gaussian2(x, y, xx + variance, xy, yy + variance);
  }

  /** The distribution of this less another that is independent of it. */
  public Gaussian2 minus(Gaussian2 other) {
    return new Gaussian2(x - other.x, y - other.y, xx + other.xx, xy + other.xy, yy + other.yy);
  }

  /** The squared Mahalanobis distance of a point. */
  public double misfit(double atX, double atY) {
    double dx = atX - x;
    double dy = atY - y;
    return (yy * dx * dx - 2 * xy * dx * dy + xx * dy * dy) / determinant();
  }

  public double densityAtZero() {
    double determinant = determinant();
    return determinant > 0
        ? Math.exp(-misfit(0, 0) / 2) / (2 * Math.PI * Math.sqrt(determinant))
        : 0;
  }

  /** The information form: the inverse of the covariance, and that times the mean. */
  public Gaussian2 inverse() {
    double scale = 1 / determinant();
    return new Gaussian2(
        scale * (yy * x - xy * y), scale * (xx * y - xy * x), scale * yy, -scale * xy, scale * xx);
  }

  /** The upper tail of the standard normal distribution, to within 0.0002 (Page 1977). */
  public static double tail(double sigmas) {
    if (Math.abs(sigmas) > 4) {
      return sigmas > 0 ? 0 : 1;
    }
    return 1 / (1 + Math.exp(sigmas * (1.5976 + 0.070566 * sigmas * sigmas)));
  }

  /**
   * The chance of lying further than a radius from the origin. The cube root of the squared
   * distance is taken as normal, with a shift that also matches its skew (Pearson 1959).
   */
  public double beyond(double radius) {
    double half = Math.hypot((xx - yy) / 2, xy);
    double major = (xx + yy) / 2 + half;
    double gap = radius - Math.sqrt(x * x + y * y);
    if (gap * gap >= SURE * SURE * major) {
      return gap > 0 ? 0 : 1;
    }
    double minor = Math.max(0, major - 2 * half);
    double turnedX = xx * x + xy * y;
    double turnedY = xy * x + yy * y;
    double first = xx + yy + x * x + y * y;
    double second = major * major + minor * minor + 2 * (x * turnedX + y * turnedY);
    double third =
        major * major * major + minor * minor * minor + 3 * (turnedX * turnedX + turnedY * turnedY);
    double freedom = second * second * second / (third * third);
    double share = 1 + (radius * radius - first) / Math.sqrt(second * freedom);
    double spread = 2 / (9 * freedom);
    return share <= 0 ? 1 : tail((Math.cbrt(share) - 1 + spread) / Math.sqrt(spread));
  }

  /** The mean squared distance from a point. */
  public double meanSquare(double atX, double atY) {
    return (x - atX) * (x - atX) + (y - atY) * (y - atY) + xx + yy;
  }

  /** The mean and covariance of a mixture in which another has some share. */
  public Gaussian2 mixed(Gaussian2 other, double share) {
    double dx = other.x - x;
    double dy = other.y - y;
    return new Gaussian2(
        x + share * dx,
        y + share * dy,
        xx + share * (other.xx - xx + (1 - share) * dx * dx),
        xy + share * (other.xy - xy + (1 - share) * dx * dy),
        yy + share * (other.yy - yy + (1 - share) * dy * dy));
  }
}
