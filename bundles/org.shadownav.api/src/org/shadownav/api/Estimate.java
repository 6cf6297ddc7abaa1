package org.shadownav.api;

/**
 * A position with its covariance. The host refuses one whose numbers are not finite, or whose
 * covariance is not positive semi-definite.
 *
 * @param mean the best estimate of the rover's place
 * @param varX the variance along x, in m²
 * @param covXY the covariance of x and y, in m²
 * @param varY the variance along y, in m²
 * @param rivals the probability that the rover is at some other, separate place
 * @param protectionLevel metres from the mean within which the rover is with a probability of
 *     99.5%, if the filter knows more of its error than the ellipse tells; otherwise 0
 * @since 1.2
 */
public record Estimate(
    MapPoint mean, double varX, double covXY, double varY, double rivals, double protectionLevel) {
  /** The Mahalanobis distance that holds 95% of a Gaussian in two dimensions. */
  public static final double SIGMAS_95 = Math.sqrt(-2 * Math.log(0.05));

  /**
   * One that has no protection level.
   *
   * @param mean the best estimate of the rover's place
   * @param varX the variance along x, in m²
   * @param covXY the covariance of x and y, in m²
   * @param varY the variance along y, in m²
   * @param rivals the probability that the rover is at some other, separate place
   */
  public Estimate(MapPoint mean, double varX, double covXY, double varY, double rivals) {
    this(mean, varX, covXY, varY, rivals, 0);
  }

  /**
   * One that knows of no rival.
   *
   * @param mean the best estimate of the rover's place
   * @param varX the variance along x, in m²
   * @param covXY the covariance of x and y, in m²
   * @param varY the variance along y, in m²
   */
  public Estimate(MapPoint mean, double varX, double covXY, double varY) {
    this(mean, varX, covXY, varY, 0);
  }

  /**
   * The distance from the truth.
   *
   * @param truth where the rover is
   * @return metres
   */
  public double error(MapPoint truth) {
    return mean.distanceTo(truth);
  }

  /** {@return the standard deviation along the longest axis, in metres} */
  public double uncertainty() {
    return Math.sqrt((varX + varY) / 2 + Math.hypot((varX - varY) / 2, covXY));
  }

  /**
   * The error in standard deviations.
   *
   * @param truth where the rover is
   * @return infinite if the covariance has collapsed
   */
  public double mahalanobis(MapPoint truth) {
    double dx = truth.x() - mean.x();
    double dy = truth.y() - mean.y();
    double determinant = varX * varY - covXY * covXY;
    if (determinant <= 0) {
      return dx == 0 && dy == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    return Math.sqrt((varY * dx * dx - 2 * covXY * dx * dy + varX * dy * dy) / determinant);
  }

  /**
   * Tests a point against the 95% ellipse.
   *
   * @param truth where the rover is
   * @return whether the ellipse holds it
   */
  public boolean covers(MapPoint truth) {
    return mahalanobis(truth) <= SIGMAS_95;
  }

  /** {@return the longest radius of the 95% ellipse, in metres: the filter's bound on its error} */
  public double bound() {
    return SIGMAS_95 * uncertainty();
  }
}
