package org.shadownav.imagery.shading;

import java.util.stream.IntStream;

/**
 * The range of a picture's stored numbers.
 *
 * @param black that of its deepest shadow
 * @param white that of its brightest ground
 * @param gamma the power that puts its lit ground at a middle grey on a screen
 */
public record Stretch(double black, double white, double gamma) {
  private static final double DARKEST = 0.002;
  private static final double BRIGHTEST = 0.998;

  /** Of one or more known values, in ascending order and with no filler. */
  public static Stretch of(float[] sorted) {
    double black = sorted[(int) (DARKEST * sorted.length)];
    double white = sorted[(int) (BRIGHTEST * sorted.length)];
    if (white == black) {
      return new Stretch(sorted[0], Math.max(Math.nextUp(sorted[0]), sorted[sorted.length - 1]), 1);
    }
    int dark =
        (int)
            IntStream.range(0, sorted.length)
                .filter(i -> sorted[i] < black + 0.02 * (white - black))
                .count();
    double middle = (sorted[(dark + sorted.length - 1) / 2] - black) / (white - black);
    return new Stretch(
        black,
        white,
        Math.max(0.4, Math.min(1, Math.log(0.45) / Math.log(Math.min(0.45, middle)))));
  }

  /** In proportion to the light: 0 at black and 1 at white. Stray extremes are cut off. */
  public float linear(double stored) {
    return (float) Math.max(-1, Math.min(4, (stored - black) / (white - black)));
  }

  /** From 0 to 1, for showing. */
  public double shown(double stored) {
    return Math.pow(Math.max(0, Math.min(1, linear(stored))), gamma);
  }
}
