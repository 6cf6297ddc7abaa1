package org.shadownav.camera;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;

/** The mosaic of colour filters in a raw picture. Stereo would match it in place of the ground. */
final class BayerPattern {
  /**
   * The share by which the four pixels of a cell differ, over a whole picture, only under filters.
   */
  private static final double UNEVEN = 0.04;

  private BayerPattern() {}

  /** Each pixel is held against the grey around it, so that ramps of brightness cancel. */
  static boolean isIn(FloatImage picture) {
    double[] sums = new double[4];
    double[] around = new double[4];
    for (int row = 1; row < picture.height() - 1; row += 3) {
      for (int column = 1; column < picture.width() - 1; column += 3) {
        int phase = row % 2 * 2 + column % 2;
        sums[phase] += picture.get(column, row);
        around[phase] += grey(picture, column, row);
      }
    }
    DoubleSummaryStatistics gains =
        IntStream.range(0, 4).mapToDouble(i -> sums[i] / around[i]).summaryStatistics();
    return gains.getMax() - gains.getMin() > UNEVEN;
  }

  /** Whichever the order of the filters is, each pixel becomes one red, two greens and one blue. */
  static FloatImage removedFrom(FloatImage picture) {
    float[] greys = new float[picture.width() * picture.height()];
    for (int i = 0; i < greys.length; i++) {
      greys[i] =
          grey(
              picture,
              Math.max(1, Math.min(picture.width() - 2, i % picture.width())),
              Math.max(1, Math.min(picture.height() - 2, i / picture.width())));
    }
    return new FloatImage(picture.width(), picture.height(), greys);
  }

  private static float grey(FloatImage picture, int column, int row) {
    float sum = 0;
    for (int down = -1; down <= 1; down++) {
      sum +=
          (2 - Math.abs(down))
              * (picture.get(column - 1, row + down)
                  + 2 * picture.get(column, row + down)
                  + picture.get(column + 1, row + down));
    }
    return sum / 16;
  }
}
