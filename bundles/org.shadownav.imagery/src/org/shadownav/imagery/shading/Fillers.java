package org.shadownav.imagery.shading;

import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;

/**
 * The values that fill whole areas of a picture, and are its whitest or lie far outside its
 * ground's range.
 *
 * @param areas those of them that are not only scattered hot pixels
 * @param least with the most, that range, which leaves out a fiftieth at each end
 */
record Fillers(List<Float> values, List<Float> areas, double least, double most) {
  /** Pixels over which a resampled collar blends into the ground. */
  static final int BLEND = 6;

  /** A filler holds at least this share of the pixels. */
  private static final double LEAST_FILLED = 0.001;

  private static final int MOST_FILLERS = 8;

  /** So many scattered pixels of one value, far above the rest, are hot ones. */
  private static final int LEAST_HOT = 10;

  /**
   * The greatest value is a collar, or saturation, if this share of the pixels begins such a run of
   * it.
   */
  private static final double LEAST_WHITE = 0.02;

  private static final int RUN = 16;

  /** So many times the range beyond it is far. */
  private static final double FAR = 3;

  static Fillers of(FloatImage sample) {
    float[] pixels = sample.toArray();
    IntPredicate flat = i -> pixels[i] == pixels[i - 1] || pixels[i] == pixels[i + 1];
    double[] ground =
        IntStream.range(1, pixels.length - 1)
            .filter(flat.negate())
            .filter(i -> !isNearRun(pixels, i, sample.width()))
            .mapToDouble(i -> pixels[i])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (ground.length < 100) {
      return new Fillers(List.of(), List.of(), 0, 0);
    }
    double least = ground[ground.length / 50];
    double most = ground[ground.length - 1 - ground.length / 50];
    double lowest = Math.max(least - FAR * (most - least), Math.min(0, least - (most - least)));
    double highest = most + FAR * (most - least);
    double top =
        IntStream.range(0, pixels.length)
            .mapToDouble(i -> pixels[i])
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    boolean white =
        IntStream.range(0, pixels.length)
                .filter(i -> pixels[i] == top && isInRun(pixels, i))
                .count()
            > LEAST_WHITE * pixels.length;
    Set<Float> values = new TreeSet<>();
    IntStream.range(1, pixels.length - 1)
        .filter(
            i ->
                flat.test(i)
                    && (white && pixels[i] == top || pixels[i] > highest || pixels[i] < lowest))
        .mapToObj(i -> pixels[i])
        .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(value -> value.getValue() > LEAST_FILLED * pixels.length)
        .limit(MOST_FILLERS)
        .forEach(value -> values.add(value.getKey()));
    List<Float> areas = List.copyOf(values);
    int[] tops = IntStream.range(1, pixels.length - 1).filter(i -> pixels[i] == top).toArray();
    long alone =
        IntStream.of(tops).filter(i -> Math.max(pixels[i - 1], pixels[i + 1]) < highest).count();
    if (top > highest && alone >= Math.max(LEAST_HOT, tops.length / 2)) {
      values.add((float) top);
    }
    return new Fillers(List.copyOf(values), areas, least, most);
  }

  /** In a row of one value, whether that goes on to the left or to the right. */
  private static boolean isInRun(float[] pixels, int index) {
    return holds(pixels, index, -1) || holds(pixels, index, 1);
  }

  private static boolean holds(float[] pixels, int index, int way) {
    int end = index + way * RUN;
    if (Math.min(index, end) < 0 || Math.max(index, end) >= pixels.length) {
      return false;
    }
    for (int i = end; i != index; i -= way * RUN / 4) {
      if (pixels[i] != pixels[index]) {
        return false;
      }
    }
    return true;
  }

  /** Whether there is a run at the blend's reach from a pixel, in any of eight ways. */
  private static boolean isNearRun(float[] pixels, int index, int width) {
    for (int way = 0; way < 9; way++) {
      int step = (way / 3 - 1) * width + way % 3 - 1;
      if (isInRun(pixels, index + BLEND * step)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a pixel is a filler, or lies beside one and is well outside the range. */
  boolean spoil(float[] pixels, int index, int width) {
    int side = 2 * BLEND + 1;
    return values.contains(pixels[index])
        || Math.abs(pixels[index] - (least + most) / 2) > FAR / 2 * (most - least)
            && IntStream.range(0, side * side)
                .map(i -> index + (i / side - BLEND) * width + i % side - BLEND)
                .anyMatch(i -> i >= 0 && i < pixels.length && areas.contains(pixels[i]));
  }
}
