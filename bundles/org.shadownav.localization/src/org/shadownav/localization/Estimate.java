package org.shadownav.localization;

import org.shadownav.api.MapPoint;

/**
 * A position with its covariance in m², and the paper's three metrics of it.
 *
 * @param rivals the probability that the rover is at some other, separate place
 * @param protectionLevel metres from the mean within which the rover is with a probability of
 *     98.5%, if the filter knows more of its error than the ellipse tells; otherwise 0
 */
public record Estimate(
    MapPoint mean, double varX, double covXY, double varY, double rivals, double protectionLevel) {
  /** The Mahalanobis distance that holds 95% of a Gaussian in two dimensions. */
  public static final double SIGMAS_95 = Math.sqrt(-2 * Math.log(0.05));

  /** One that has no protection level. */
  public Estimate(MapPoint mean, double varX, double covXY, double varY, double rivals) {
    this(mean, varX, covXY, varY, rivals, 0);
  }

  /** One that knows of no rival. */
  public Estimate(MapPoint mean, double varX, double covXY, double varY) {
    this(mean, varX, covXY, varY, 0);
  }

  /** Metres from the truth. */
  public double error(MapPoint truth) {
    return mean.distanceTo(truth);
  }

  /** The standard deviation along the longest axis, in metres. */
  public double uncertainty() {
    return Math.sqrt((varX + varY) / 2 + Math.hypot((varX - varY) / 2, covXY));
  }

  /** The error in standard deviations; infinite if the covariance has collapsed. */
  public double mahalanobis(MapPoint truth) {
    double dx = truth.x() - mean.x();
    double dy = truth.y() - mean.y();
    double determinant = varX * varY - covXY * covXY;
    if (determinant <= 0) {
      return dx == 0 && dy == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    return Math.sqrt((varY * dx * dx - 2 * covXY * dx * dy + varX * dy * dy) / determinant);
  }

  /** Whether the 95% ellipse holds a point. */
  public boolean covers(MapPoint truth) {
    return mahalanobis(truth) <= SIGMAS_95;
  }

  /** The longest radius of the 95% ellipse: the filter's own bound on its error, in metres. */
  public double bound() {
    return SIGMAS_95 * uncertainty();
  }
}
