package org.shadownav.perception;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a circle of one apparent size is sampled on a {@link PolarGrid}. Each array holds pairs of
 * columns and rows from the centre. A ring begins on the far side, and goes round to the left.
 *
 * @param front points of the near side, evenly spaced across the line of sight
 */
record RimStencil(float[] floor, float[] wall, float[] rim, float[] flank, float[] front) {
  static final int DIRECTIONS = 24;
  static final int FRONT_POINTS = 15;

  /** The least and greatest radius, as shares of the range to the centre. */
  static final double SMALLEST = 0.03;

  static final double LARGEST = 0.88;

  /** The rings, in radii. */
  static final double FLOOR = 0.3;

  static final double WALL = 0.65;
  static final double FLANK = 1.3;

  /** For each direction, its parts away from the rover and to the left. */
  static final double[] AWAY =
      IntStream.range(0, DIRECTIONS)
          .mapToDouble(i -> Math.cos(2 * Math.PI * i / DIRECTIONS))
          .toArray();

  static final double[] ASIDE =
      IntStream.range(0, DIRECTIONS)
          .mapToDouble(i -> Math.sin(2 * Math.PI * i / DIRECTIONS))
          .toArray();

  /** The share of a crater's width over which its near rim hides ground; the sides hide none. */
  private static final double FRONT_SPAN = 0.88;

  /** Stencils are kept for sizes so far apart, in their logarithm. */
  private static final double STEP = 0.005;

  private static final List<RimStencil> BY_SIZE =
      IntStream.rangeClosed(0, (int) (Math.log(LARGEST / SMALLEST) / STEP) + 1)
          .mapToObj(i -> make(SMALLEST * Math.exp(i * STEP)))
          .toList();

  /** For a radius that is this share of the range to the centre. */
  static RimStencil of(double size) {
    return BY_SIZE.get(
        (int)
            Math.max(
                0, Math.min(BY_SIZE.size() - 1, Math.round(Math.log(size / SMALLEST) / STEP))));
  }

  private static RimStencil make(double size) {
    float[] front = new float[2 * FRONT_POINTS];
    for (int i = 0; i < FRONT_POINTS; i++) {
      double aside = FRONT_SPAN * (2.0 * i / (FRONT_POINTS - 1) - 1);
      put(front, i, -size * Math.sqrt(1 - aside * aside), size * aside);
    }
    return new RimStencil(
        ring(FLOOR * size), ring(WALL * size), ring(size), ring(FLANK * size), front);
  }

  private static float[] ring(double size) {
    float[] ring = new float[2 * DIRECTIONS];
    for (int i = 0; i < DIRECTIONS; i++) {
      put(ring, i, size * AWAY[i], size * ASIDE[i]);
    }
    return ring;
  }

  private static void put(float[] offsets, int i, double away, double aside) {
    offsets[2 * i] = (float) (Math.atan2(aside, 1 + away) / PolarGrid.STEP);
    offsets[2 * i + 1] =
        (float) (Math.log((1 + away) * (1 + away) + aside * aside) / 2 / PolarGrid.STEP);
  }
}
