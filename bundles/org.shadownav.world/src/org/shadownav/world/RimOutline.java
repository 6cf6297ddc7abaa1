package org.shadownav.world;

import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * How a rim strays from a circle, as the cosine and sine terms of its second, third and fifth
 * harmonics.
 */
public record RimOutline(
    double cos2, double sin2, double cos3, double sin3, double cos5, double sin5) {
  public static final RimOutline CIRCLE = new RimOutline(0, 0, 0, 0, 0, 0);

  /** With a root mean square of {@code unevenness}, as a share of the radius. */
  static RimOutline draw(double unevenness, RandomGenerator random) {
    DoubleUnaryOperator term =
        weight -> weight * unevenness * Math.max(-2.2, Math.min(2.2, random.nextGaussian()));
    return new RimOutline(
        term.applyAsDouble(0.7),
        term.applyAsDouble(0.7),
        term.applyAsDouble(0.6),
        term.applyAsDouble(0.6),
        term.applyAsDouble(0.4),
        term.applyAsDouble(0.4));
  }

  /** The radius over the mean radius, in the direction of a unit vector. */
  double radius(double x, double y) {
    double x2 = x * x - y * y;
    double y2 = 2 * x * y;
    double x3 = x2 * x - y2 * y;
    double y3 = x2 * y + y2 * x;
    return 1
        + cos2 * x2
        + sin2 * y2
        + cos3 * x3
        + sin3 * y3
        + cos5 * (x3 * x2 - y3 * y2)
        + sin5 * (x3 * y2 + y3 * x2);
  }
}
