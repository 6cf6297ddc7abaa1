package org.shadownav.imagery.shading;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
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

  /** A filler holds at least this share of the pixels. */
  private static final double LEAST_FILLED = 0.001;

  private static final int MOST_FILLERS = 8;

  /**
   * The greatest value is a collar, or saturation, if this share of the pixels begins such a run of
   * it.
   */
  private static final double LEAST_WHITE = 0.02;

  private static final int RUN = 16;

  /**
   * The values that fill whole areas of a picture, and are its whitest or lie far outside its
   * ground's range.
   */
  static List<Float> fillersOf(float[] pixels) {
    IntPredicate flat = i -> pixels[i] == pixels[i - 1] || pixels[i] == pixels[i + 1];
    double[] ground =
        IntStream.range(1, pixels.length - 1)
            .filter(flat.negate())
            .mapToDouble(i -> pixels[i])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (ground.length < 100) {
      return List.of();
    }
    // A resampled collar blends into the ground, so the range leaves out more than a stretch does.
    double least = ground[ground.length / 50];
    double most = ground[ground.length - 1 - ground.length / 50];
    double top =
        IntStream.range(0, pixels.length)
            .mapToDouble(i -> pixels[i])
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    boolean white =
        IntStream.range(RUN, pixels.length)
                .filter(
                    i -> pixels[i] == top && pixels[i - RUN / 2] == top && pixels[i - RUN] == top)
                .count()
            > LEAST_WHITE * pixels.length;
    return IntStream.range(1, pixels.length - 1)
        .filter(
            i ->
                flat.test(i)
                    && (white && pixels[i] == top
                        || pixels[i] > most + 3 * (most - least)
                        || pixels[i] < Math.min(0, least - (most - least))))
        .mapToObj(i -> pixels[i])
        .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(value -> value.getValue() > LEAST_FILLED * pixels.length)
        .map(Map.Entry::getKey)
        .limit(MOST_FILLERS)
        .toList();
  }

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
