package org.shadownav.render;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A tile of fractional Brownian noise with a mean of 0 and a standard deviation of 1. */
final class FractalNoise {
  private static final int SIDE = 256;
  private static final int MASK = SIDE - 1;

  /** The 256ths as floats, which are quicker to look up than to convert. */
  private static final float[] SHARES = new float[SIDE];

  static {
    IntStream.range(0, SIDE).forEach(i -> SHARES[i] = (float) i / SIDE);
  }

  private final float[] values = new float[SIDE * SIDE];

  /** Octaves from 2 to 32 samples long, each {@code roughness} times the next longer. */
  FractalNoise(long seed, double roughness) {
    RandomGenerator random = new SplittableRandom(seed);
    double amplitude = 1;
    for (int length = 32; length >= 2; length /= 2) {
      int side = SIDE / length;
      double[] nodes = DoubleStream.generate(random::nextGaussian).limit(side * side).toArray();
      for (int i = 0; i < values.length; i++) {
        int column = i % SIDE / length;
        int row = i / SIDE / length;
        double across = ease(i % SIDE % length / (double) length);
        double upper =
            nodes[row * side + column] * (1 - across)
                + nodes[row * side + (column + 1) % side] * across;
        double lower =
            nodes[(row + 1) % side * side + column] * (1 - across)
                + nodes[(row + 1) % side * side + (column + 1) % side] * across;
        values[i] +=
            (float)
                (amplitude * (upper + (lower - upper) * ease(i / SIDE % length / (double) length)));
      }
      amplitude *= roughness;
    }
    double deviation =
        Math.sqrt(
            IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] * values[i])
                .average()
                .orElseThrow());
    IntStream.range(0, values.length).forEach(i -> values[i] /= (float) deviation);
  }

  private static double ease(double share) {
    return share * share * (3 - 2 * share);
  }

  /** At a position in samples. */
  float at(double x, double y) {
    // In 256ths of a sample.
    int u = (int) (long) (x * 256);
    int v = (int) (long) (y * 256);
    int at = (v & 0xff00) | (u >> 8 & MASK);
    int below = at + SIDE & SIDE * SIDE - 1;
    int beside = (at + 1 & MASK) - (at & MASK);
    float across = SHARES[u & MASK];
    float first = values[at] + (values[at + beside] - values[at]) * across;
    float second = values[below] + (values[below + beside] - values[below]) * across;
    return first + (second - first) * SHARES[v & MASK];
  }
}
