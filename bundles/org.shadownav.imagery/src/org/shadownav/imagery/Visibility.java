package org.shadownav.imagery;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;
import org.shadownav.imagery.shading.Resampling;

/**
 * The smallest crater that each block of a tile could show, given its light and its noise.
 *
 * <p>Cratered ground has about as much contrast at every scale, while noise halves each time that
 * pixels are binned by two. The tile's detail at two scales therefore gives its noise and its
 * signal. A block's share of that signal is in proportion to its brightness.
 */
final class Visibility {
  /** Pixels along a block. */
  static final int BLOCK = 16;

  /** Pixels. Where only wider craters could be seen, the picture counts as blind. */
  private static final double BLIND = 48;

  /** Pixels across a crater that is found half of the time when noise and signal are equal. */
  private static final double AT_EQUAL_NOISE = 6;

  /** A block is in shadow if it is darker than this share of white, and than so many noises. */
  private static final double DARK = 0.05;

  private static final double DARK_NOISES = 25;

  /** The share of blocks with detail from which a tile is no drawing. */
  private static final double GRAINY = 0.2;

  private Visibility() {}

  /**
   * Diameters in pixels, one for each whole block; infinite where it is blind.
   *
   * @param finest pixels across the smallest crater that the finder sees in a clear picture
   */
  static FloatImage of(FloatImage tile, double finest) {
    FloatImage fine = Resampling.binned(tile, 2);
    FloatImage coarse = Resampling.binned(fine, 4);
    FloatImage means = means(fine);
    float[] fineDetail = detail(fine, BLOCK / 2, means);
    float[] coarseDetail = detail(coarse, BLOCK / 8, means);
    float[] brightness = means.toArray();
    // Where real ground shows its grain, an even area is a collar. A drawing has no grain at all.
    boolean grainy =
        IntStream.range(0, fineDetail.length).filter(i -> fineDetail[i] > 0).count()
            > GRAINY * fineDetail.length;
    IntPredicate usable =
        i ->
            fineDetail[i] > 0
                ? brightness[i] > Math.min(DARK, DARK_NOISES * Math.sqrt(fineDetail[i]))
                : !grainy && brightness[i] > DARK && brightness[i] < 1;
    int[] lit =
        IntStream.range(0, brightness.length)
            .filter(usable)
            .filter(i -> !Float.isNaN(fineDetail[i] + coarseDetail[i]))
            .toArray();
    double atFine = IntStream.of(lit).mapToDouble(i -> fineDetail[i]).sum();
    double atCoarse = IntStream.of(lit).mapToDouble(i -> coarseDetail[i]).sum();
    double signal = atCoarse - atFine / 16;
    double level = IntStream.of(lit).mapToDouble(i -> brightness[i]).average().orElse(0);
    double usual = AT_EQUAL_NOISE * Math.sqrt(Math.max(0, atFine - atCoarse) / signal);
    float[] sizes = new float[brightness.length];
    for (int i = 0; i < sizes.length; i++) {
      // Photon noise grows with the root of brightness, and contrast with brightness itself.
      double size = Math.max(finest, usual * Math.sqrt(level / brightness[i]));
      sizes[i] =
          signal > 0 && usable.test(i) && size <= BLIND ? (float) size : Float.POSITIVE_INFINITY;
    }
    return withoutSpecks(new FloatImage(means.width(), means.height(), sizes), means);
  }

  /**
   * The value of the block that holds a pixel. The last blocks also stand for what is left over.
   */
  static float at(FloatImage sizes, int column, int row) {
    return sizes.get(
        Math.min(sizes.width() - 1, column / BLOCK), Math.min(sizes.height() - 1, row / BLOCK));
  }

  /** A tile with blanks in and beside its blind blocks, whose edges would pass for shading. */
  static FloatImage litPart(FloatImage tile, FloatImage sizes) {
    float[] pixels = tile.toArray();
    for (int block = 0; block < sizes.width() * sizes.height(); block++) {
      int column = block % sizes.width();
      int row = block / sizes.width();
      if (Float.isInfinite(sizes.get(column, row))) {
        for (int j = Math.max(0, (row - 1) * BLOCK);
            j < Math.min(tile.height(), (row + 2) * BLOCK);
            j++) {
          Arrays.fill(
              pixels,
              j * tile.width() + Math.max(0, (column - 1) * BLOCK),
              j * tile.width() + Math.min(tile.width(), (column + 2) * BLOCK),
              Float.NaN);
        }
      }
    }
    return new FloatImage(tile.width(), tile.height(), pixels);
  }

  /** Each block's brightness, from pixels that are binned by two; NaN if it is mostly blank. */
  private static FloatImage means(FloatImage fine) {
    int side = BLOCK / 2;
    int columns = Math.max(1, fine.width() / side);
    float[] means = new float[columns * Math.max(1, fine.height() / side)];
    for (int block = 0; block < means.length; block++) {
      int count = 0;
      for (int i = 0; i < side * side; i++) {
        float value =
            fine.get(block % columns * side + i % side, block / columns * side + i / side);
        if (!Float.isNaN(value)) {
          means[block] += value;
          count++;
        }
      }
      means[block] = 2 * count > side * side ? means[block] / count : Float.NaN;
    }
    return new FloatImage(columns, means.length / columns, means);
  }

  /** Each block's mean square under Immerkær's operator, which ignores ramps and stripes. */
  private static float[] detail(FloatImage image, int side, FloatImage blocks) {
    float[] sums = new float[blocks.width() * blocks.height()];
    for (int block = 0; block < sums.length; block++) {
      int count = 0;
      for (int i = 0; i < side * side; i++) {
        int column = block % blocks.width() * side + i % side;
        int row = block / blocks.width() * side + i / side;
        float response =
            (bend(image, column, row - 1)
                    - 2 * bend(image, column, row)
                    + bend(image, column, row + 1))
                / 6;
        if (!Float.isNaN(response)) {
          sums[block] += response * response;
          count++;
        }
      }
      sums[block] /= count;
    }
    return sums;
  }

  private static float bend(FloatImage image, int column, int row) {
    return image.get(column - 1, row) - 2 * image.get(column, row) + image.get(column + 1, row);
  }

  /** The median of 3 by 3 blocks, so that a small crater's own shadow is no gap. Blanks stay. */
  private static FloatImage withoutSpecks(FloatImage sizes, FloatImage means) {
    float[] result = new float[sizes.width() * sizes.height()];
    float[] around = new float[9];
    for (int block = 0; block < result.length; block++) {
      int column = block % sizes.width();
      int row = block / sizes.width();
      int count = 0;
      for (int i = 0; i < around.length; i++) {
        if (!Float.isNaN(means.get(column + i % 3 - 1, row + i / 3 - 1))) {
          around[count++] = sizes.get(column + i % 3 - 1, row + i / 3 - 1);
        }
      }
      Arrays.sort(around, 0, count);
      result[block] =
          Float.isNaN(means.get(column, row)) ? Float.POSITIVE_INFINITY : around[count / 2];
    }
    return new FloatImage(sizes.width(), sizes.height(), result);
  }
}
