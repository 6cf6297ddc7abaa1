package org.shadownav.base.statistics;

/** A small linear fit, by its normal equations. It is made thousands of times in a frame. */
public final class LeastSquares {
  private final int size;
  private final double[][] sums;

  public LeastSquares(int size) {
    this.size = size;
    sums = new double[size][size + 1];
  }

  public void add(double[] terms, double value, double weight) {
    for (int i = 0; i < size; i++) {
      double term = weight * terms[i];
      for (int j = i; j < size; j++) {
        sums[i][j] += term * terms[j];
      }
      sums[i][size] += term * value;
    }
  }

  /** The coefficients. One that the data leave open is near zero. Call it once. */
  public double[] solve() {
    for (int i = 0; i < size; i++) {
      sums[i][i] += 1e-9;
      for (int j = i + 1; j < size; j++) {
        double factor = sums[i][j] / sums[i][i];
        for (int k = j; k <= size; k++) {
          sums[j][k] -= factor * sums[i][k];
        }
      }
    }
    double[] solution = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      solution[i] = (sums[i][size] - dot(sums[i], solution)) / sums[i][i];
    }
    return solution;
  }

  /** Over the length of the second. */
  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < second.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
