package org.shadownav.simulation.aids;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.terrain.Smoothing;

/** Heights that vary at random, with a Gaussian autocorrelation. They repeat after 200 lengths. */
final class RandomField {
  private static final int SIDE = 512;

  /** Cells of the table along a correlation length. */
  private static final double CELLS = 2.5;

  /** Its slopes have a standard deviation of 1 for each cell. */
  private static final float[] TABLE = table();

  private final double scale;
  private final double startX;
  private final double startY;

  /** With a correlation length in metres, laid out from a point of the site. */
  RandomField(double length, MapPoint origin, RandomGenerator random) {
    scale = CELLS / length;
    startX = random.nextDouble(SIDE) - scale * origin.x();
    startY = random.nextDouble(SIDE) - scale * origin.y();
  }

  /** The noise wraps round into a margin before it is blurred, so that the table has no seam. */
  private static float[] table() {
    RandomGenerator random = Seeds.stream(0, "random field");
    double[] noise = DoubleStream.generate(random::nextGaussian).limit(SIDE * SIDE).toArray();
    int margin = 16;
    int width = SIDE + 2 * margin;
    float[] padded = new float[width * width];
    for (int i = 0; i < padded.length; i++) {
      padded[i] = (float) noise[(i / width & SIDE - 1) * SIDE + (i % width & SIDE - 1)];
    }
    // Two blurs are nearer to a Gaussian than one.
    padded = Smoothing.blurred(Smoothing.blurred(padded, width, CELLS / 2), width, CELLS / 2);
    float[] table = new float[SIDE * SIDE];
    double square = 0;
    for (int i = 0; i < table.length; i++) {
      int at = (i / SIDE + margin) * width + i % SIDE + margin;
      table[i] = padded[at];
      square += Math.pow(padded[at + 1] - padded[at], 2) / table.length;
    }
    for (int i = 0; i < table.length; i++) {
      table[i] /= (float) Math.sqrt(square);
    }
    return table;
  }

  /** Metres, if its slope along each axis has a standard deviation of 1. */
  double height(double x, double y) {
    double u = startX + scale * x;
    double v = startY + scale * y;
    int column = (int) Math.floor(u);
    int row = (int) Math.floor(v);
    int top = (row & SIDE - 1) * SIDE;
    int bottom = (row + 1 & SIDE - 1) * SIDE;
    int left = column & SIDE - 1;
    int right = column + 1 & SIDE - 1;
    double upper = TABLE[top + left] + (u - column) * (TABLE[top + right] - TABLE[top + left]);
    double lower =
        TABLE[bottom + left] + (u - column) * (TABLE[bottom + right] - TABLE[bottom + left]);
    return (upper + (v - row) * (lower - upper)) / scale;
  }
}
