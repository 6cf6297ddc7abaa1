package org.shadownav.base.statistics;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/**
 * A small weighted linear fit. Thousands are made in a frame, so the normal equations are summed
 * here as the observations arrive, which stores none of them.
 */
public final class LeastSquares {
  /** Added to the diagonal, so that a coefficient which the data leave open is near zero. */
  private static final double RIDGE = 1e-9;

  private final double[][] normal;
  private final double[] moments;

  public LeastSquares(int size) {
    normal = new double[size][size];
    moments = new double[size];
  }

  public void add(double[] terms, double value, double weight) {
    for (int i = 0; i < moments.length; i++) {
      double term = weight * terms[i];
      for (int j = i; j < moments.length; j++) {
        normal[i][j] += term * terms[j];
      }
      moments[i] += term * value;
    }
  }

  /** The coefficients. Call it once. */
  public double[] solve() {
    for (int i = 0; i < moments.length; i++) {
      normal[i][i] += RIDGE;
      for (int j = 0; j < i; j++) {
        normal[i][j] = normal[j][i];
      }
    }
    return new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
        .getSolver()
        .solve(new ArrayRealVector(moments, false))
        .toArray();
  }

  /** The dot product, over the length of the second array. */
  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < second.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
