package org.shadownav.localization.craters;

/**
 * Small symmetric systems, solved in place of a library's because they are the filter's inner loop.
 */
final class Matrices {
  /** A pivot under this share of its diagonal element means that the matrix is singular. */
  private static final double SINGULAR = 1e-9;

  private Matrices() {}

  /** The inverse of a positive definite matrix, of which the lower half is given; else empty. */
  static double[] inverse(double[] lower, int size) {
    double[] all = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        all[i * size + j] = lower[i * size + j];
        all[j * size + i] = lower[i * size + j];
      }
    }
    for (int k = 0; k < size; k++) {
      double pivot = all[k * size + k];
      if (!(pivot > SINGULAR * lower[k * size + k])) {
        return new double[0];
      }
      all[k * size + k] = 1;
      for (int j = 0; j < size; j++) {
        all[k * size + j] /= pivot;
      }
      for (int i = 0; i < size; i++) {
        if (i != k) {
          double factor = all[i * size + k];
          all[i * size + k] = 0;
          for (int j = 0; j < size; j++) {
            all[i * size + j] -= factor * all[k * size + j];
          }
        }
      }
    }
    return all;
  }

  /** A square matrix times a vector. */
  static double[] times(double[] matrix, double[] vector) {
    double[] product = new double[vector.length];
    for (int i = 0; i < vector.length; i++) {
      for (int j = 0; j < vector.length; j++) {
        product[i] += matrix[i * vector.length + j] * vector[j];
      }
    }
    return product;
  }
}
