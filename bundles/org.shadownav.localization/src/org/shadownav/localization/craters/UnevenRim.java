package org.shadownav.localization.craters;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The error that an uneven rim causes in a circle fitted to part of it. The rim's radius is taken
 * to vary in 2 to 6 waves, with amplitudes that fall as their number rises.
 */
final class UnevenRim {
  private static final int ANGLES = 32;
  private static final int POINTS = 24;
  private static final int MOST_WAVES = 6;

  /**
   * For each angle of arc: the covariance of shift, turn and bend, for a radius and a deviation of
   * 1.
   */
  private static final double[][] TABLE =
      IntStream.range(0, ANGLES)
          .mapToObj(i -> project(2 * Math.PI * (i + 0.5) / ANGLES))
          .toArray(double[][]::new);

  private UnevenRim() {}

  /** An arc's covariance on a rim of some radius, which is uneven by a share of that radius. */
  static double[] covariance(FittedArc arc, double radius, double uneven) {
    double[] unit =
        TABLE[(int) Math.min(ANGLES - 1, arc.length() / radius / (2 * Math.PI) * ANGLES)];
    double[] scale = {uneven * radius, uneven, uneven / radius};
    double[] sum = arc.covariance().clone();
    for (int i = 0; i < 9; i++) {
      sum[i] += unit[i] * scale[i / 3] * scale[i % 3];
    }
    return sum;
  }

  private static double[] project(double angle) {
    double[] covariance = new double[9];
    double total = 0;
    for (int waves = 2; waves <= MOST_WAVES; waves++) {
      double power = 1.0 / (waves * waves);
      total += power;
      for (double phase : new double[] {0, Math.PI / 2}) {
        double[] error = fit(angle, waves, phase);
        for (int i = 0; i < 9; i++) {
          covariance[i] += power * error[i / 3] * error[i % 3];
        }
      }
    }
    double all = total;
    return Arrays.stream(covariance).map(value -> value / all).toArray();
  }

  /** The shift, turn and bend that fit one wave best. */
  private static double[] fit(double angle, int waves, double phase) {
    double[] normal = new double[9];
    double[] right = new double[3];
    for (int point = 0; point < POINTS; point++) {
      double at = angle * ((point + 0.5) / POINTS - 0.5);
      double[] row = {Math.cos(at), Math.sin(at), 1 - Math.cos(at)};
      for (int i = 0; i < 9; i++) {
        normal[i] += row[i / 3] * row[i % 3];
        right[i / 3] += i % 3 == 0 ? row[i / 3] * Math.cos(waves * at + phase) : 0;
      }
    }
    return Matrices.times(Matrices.inverse(normal, 3), right);
  }
}
