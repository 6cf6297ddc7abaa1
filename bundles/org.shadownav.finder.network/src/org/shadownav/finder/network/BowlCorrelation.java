package org.shadownav.finder.network;

import java.util.stream.IntStream;

/** How much a candidate looks like a plain, worn bowl that is lit from the left. */
final class BowlCorrelation {
  /** Samples from the centre to each side, and the radii that they reach. */
  private static final int SAMPLES = 8;

  private static final double REACH = 1.3;

  /** Pixels of a level across a crater, so that the samples are about one pixel apart. */
  static final double BEST_DIAMETER = 2 * SAMPLES / REACH;

  /** Each sample's offset to the right and down, in radii, and the bowl's brightness there. */
  private static final double[][] BOWL =
      IntStream.range(0, (2 * SAMPLES + 1) * (2 * SAMPLES + 1))
          .mapToObj(i -> sample(i % (2 * SAMPLES + 1) - SAMPLES, i / (2 * SAMPLES + 1) - SAMPLES))
          .filter(sample -> Math.hypot(sample[0], sample[1]) < 1.04 * REACH)
          .toArray(double[][]::new);

  private BowlCorrelation() {}

  private static double[] sample(int column, int row) {
    double right = REACH * column / SAMPLES;
    double down = REACH * row / SAMPLES;
    return new double[] {
      right, down, right * Math.exp(-Math.pow(Math.hypot(right, down) / 0.75, 3))
    };
  }

  /** The normalised correlation, from -1 to 1, over the samples that are not blank. */
  static double of(Plane plane, double x, double y, double diameter) {
    double[] sums = new double[5];
    int count = 0;
    for (double[] sample : BOWL) {
      double value = plane.at(x + sample[0] * diameter / 2, y + sample[1] * diameter / 2);
      if (!Double.isNaN(value)) {
        sums[0] += value;
        sums[1] += value * value;
        sums[2] += sample[2];
        sums[3] += sample[2] * sample[2];
        sums[4] += value * sample[2];
        count++;
      }
    }
    double spread = (sums[1] - sums[0] * sums[0] / count) * (sums[3] - sums[2] * sums[2] / count);
    return spread > 1e-12 ? (sums[4] - sums[0] * sums[2] / count) / Math.sqrt(spread) : 0;
  }
}
