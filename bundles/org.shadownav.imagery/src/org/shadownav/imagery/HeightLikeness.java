package org.shadownav.imagery;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Tells a DEM from a picture, by its values alone. */
final class HeightLikeness {
  /**
   * Heights that are 8 times further apart differ about 7 times more, and brightness under twice.
   */
  private static final double GROWTH = 3.8;

  /**
   * A slope goes on for some cells at 57% to 95% of places, and a change of brightness at half.
   * Seams and wide shadows, which raise the growth, leave this as it is.
   */
  private static final double PERSISTENCE = 0.55;

  /**
   * The Moon's deepest point in LOLA's counts of 0.5 m, and some more. A signed picture goes lower.
   */
  private static final double LOWEST = -19_000;

  private HeightLikeness() {}

  /** Of some rows, and of their known values in ascending order. */
  static boolean holds(float[] values, int columns, float[] sorted) {
    int known = sorted.length;
    boolean bytes =
        sorted[0] >= 0
            && sorted[known - 1] <= 255
            && IntStream.range(0, known).allMatch(i -> sorted[i] == Math.rint(sorted[i]));
    // Rough, coarse DEMs vary as pictures do, but no picture has many values far below zero.
    boolean belowZero =
        sorted[0] > LOWEST && sorted[known / 4] < -100 && sorted[known / 8] < sorted[known / 4];
    return belowZero || !bytes && variesAsHeights(values, columns);
  }

  private static boolean variesAsHeights(float[] values, int columns) {
    int diagonal = columns + 1;
    int[] starts =
        IntStream.iterate(0, i -> i + 16 * diagonal < values.length, i -> i + 7)
            .filter(i -> i % columns + 16 < columns)
            .toArray();
    IntToDoubleFunction rise = i -> values[i + 2 * diagonal] - values[i];
    return mean(starts, i -> Math.abs(values[i + 16 * diagonal] - values[i]))
            > GROWTH * mean(starts, i -> Math.abs(rise.applyAsDouble(i)))
        && mean(starts, i -> agreement(rise.applyAsDouble(i), rise.applyAsDouble(i + 4 * diagonal)))
            > PERSISTENCE;
  }

  /** 1 for like signs, 0 for unlike ones, and NaN if either has none. */
  private static double agreement(double one, double other) {
    return one * other == 0 ? Double.NaN : (1 + Math.signum(one * other)) / 2;
  }

  private static double mean(int[] starts, IntToDoubleFunction value) {
    return IntStream.of(starts)
        .mapToDouble(value)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
