package org.shadownav.localization.tilt;

import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * How slopes along a drive are correlated, up to a factor. The heights are a sum of smooth random
 * fields, so the slopes cancel out over a distance.
 */
enum SlopeCovariance {
  /**
   * What is left once a DEM's slopes are taken off: ground that it does not resolve, its own
   * errors, and a bias of the pitch of about 0.1°. Fitted on drives over LOLA's relief at 1:50.
   */
  RESIDUAL(0.002, 0.3, 0.65),

  /** Assumed: the ground's own slopes, where there is no DEM to take off. */
  GROUND(4, 0.3, 0.65, 1, 2),

  /** The same on a plain slope. */
  PLAIN(4, 0.6, 0.2),

  /** The same on smooth hills. */
  SMOOTH(4, 0, 1.5, 4, 2);

  /** Each field's correlation length, in spacings of the DEM. */
  private static final double[] LENGTHS = {0.75, 2, 5, 16};

  /** Assumed: the share of the variance that is noise. */
  private static final double NOISE = 0.02;

  private final double bias;
  private final double[] shares;

  /** With the variance of a constant slope, and of each field's. */
  SlopeCovariance(double bias, double... shares) {
    this.bias = bias;
    this.shares = shares;
  }

  /**
   * The last rows of the lower triangular matrix that makes some samples independent: each gives
   * what is new in one sample, given those before it.
   */
  double[][] whitening(List<SlopeProfile.Sample> samples, double spacing, int rows) {
    int size = samples.size();
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = bias + (i == j ? NOISE : 0);
        for (int field = 0; field < shares.length; field++) {
          double apart =
              (samples.get(i).driven() - samples.get(j).driven()) / (LENGTHS[field] * spacing);
          sum += apart > 6 ? 0 : shares[field] * Math.exp(-apart * apart / 2) * (1 - apart * apart);
        }
        covariance[i][j] = sum;
        covariance[j][i] = sum;
      }
    }
    RealMatrix upper =
        new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false)).getLT();
    double[][] inverse = new double[rows][];
    for (int i = 0; i < rows; i++) {
      RealVector row = new ArrayRealVector(size);
      row.setEntry(size - rows + i, 1);
      MatrixUtils.solveUpperTriangularSystem(upper, row);
      inverse[i] = row.toArray();
    }
    return inverse;
  }
}
