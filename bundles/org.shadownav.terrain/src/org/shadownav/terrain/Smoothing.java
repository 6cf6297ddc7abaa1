package org.shadownav.terrain;

/**
 * Blurs the cells of a grid, which lie row by row in an array. The kernel is near a Gaussian: two
 * passes to and fro of a recursive filter along each axis, whose cost does not grow with its width.
 */
public final class Smoothing {
  /** Standard deviations beyond which a cell has hardly any part in another. */
  public static final double REACH = 3;

  private static final int PASSES = 2;

  private Smoothing() {}

  /** The mean around each cell of those that are not NaN; NaN where it is itself. */
  public static float[] blurred(float[] values, int columns, double sigma) {
    float[] weights = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      weights[i] = Float.isNaN(values[i]) ? 0 : 1;
    }
    return blurred(values, weights, columns, sigma);
  }

  /** The weighted mean around each cell, to a σ in cells; NaN where a cell has no weight. */
  public static float[] blurred(float[] values, float[] weights, int columns, double sigma) {
    float[] sums = new float[values.length];
    float[] totals = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      // The trace keeps the filter's tails from fading into subnormal numbers, which are slow.
      sums[i] = weights[i] > 0 ? values[i] * weights[i] : 1e-15f;
      totals[i] = weights[i] + 1e-15f;
    }
    spread(sums, totals, columns, sigma);
    for (int i = 0; i < values.length; i++) {
      sums[i] = weights[i] > 0 ? sums[i] / totals[i] : Float.NaN;
    }
    return sums;
  }

  /** What lies between two blurs. */
  public static float[] bandPassed(
      float[] values, float[] weights, int columns, double fine, double coarse) {
    float[] band = blurred(values, weights, columns, fine);
    float[] broad = blurred(values, weights, columns, coarse);
    for (int i = 0; i < band.length; i++) {
      band[i] -= broad[i];
    }
    return band;
  }

  /** Two arrays take no longer than one. It leaves out the kernel's constant factor. */
  private static void spread(float[] values, float[] others, int columns, double sigma) {
    // A pass to and fro that keeps a share k has a variance of 2k / (1 - k)².
    double variance = sigma * sigma / PASSES;
    float kept = (float) (variance / (variance + 1 + Math.sqrt(2 * variance + 1)));
    for (int pass = 0; pass < PASSES && kept > 0; pass++) {
      for (int first = 0; first < values.length; first += columns) {
        for (int i = first + 1; i < first + columns; i++) {
          values[i] += kept * values[i - 1];
          others[i] += kept * others[i - 1];
        }
        for (int i = first + columns - 2; i >= first; i--) {
          values[i] += kept * values[i + 1];
          others[i] += kept * others[i + 1];
        }
      }
      for (int i = columns; i < values.length; i++) {
        values[i] += kept * values[i - columns];
        others[i] += kept * others[i - columns];
      }
      for (int i = values.length - columns - 1; i >= 0; i--) {
        values[i] += kept * values[i + columns];
        others[i] += kept * others[i + columns];
      }
    }
  }
}
