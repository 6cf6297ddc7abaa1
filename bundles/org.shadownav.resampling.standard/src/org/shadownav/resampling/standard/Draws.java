package org.shadownav.resampling.standard;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** Turns positions along the line of summed weights into the particles that lie there. */
final class Draws {
  private Draws() {}

  /**
   * The particle at each position. A position is a share of the real sum, and a rounding error past
   * the end falls on the last particle that has any weight.
   *
   * @param positions ascending, from 0 up to 1
   */
  static int[] at(double[] weights, double[] positions) {
    double total = 0;
    int last = 0;
    for (int i = 0; i < weights.length; i++) {
      total += weights[i];
      last = weights[i] > 0 ? i : last;
    }
    int[] chosen = new int[positions.length];
    int particle = 0;
    double reached = weights[0];
    for (int i = 0; i < positions.length; i++) {
      while (particle < last && reached <= positions[i] * total) {
        particle++;
        reached += weights[particle];
      }
      chosen[i] = particle;
    }
    return chosen;
  }

  /** So many independent draws. */
  static int[] independent(double[] weights, int count, RandomGenerator random) {
    double[] positions = new double[count];
    Arrays.setAll(positions, i -> random.nextDouble());
    Arrays.sort(positions);
    return at(weights, positions);
  }

  /** One draw in each of as many equal bins as there are particles, at an offset from 0 up to 1. */
  static int[] binned(double[] weights, DoubleSupplier offset) {
    double[] positions = new double[weights.length];
    Arrays.setAll(positions, i -> (i + offset.getAsDouble()) / weights.length);
    return at(weights, positions);
  }
}
