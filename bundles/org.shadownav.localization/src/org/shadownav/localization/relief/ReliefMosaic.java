package org.shadownav.localization.relief;

import org.shadownav.api.LocalRelief;
import org.shadownav.localization.estimator.Vector2;

/**
 * The slopes that the rover has lately seen, laid out by dead reckoning. Each cell has a trust from
 * 0 to 1, which grows as it is seen better, and it gives out each part of that trust only once.
 */
final class ReliefMosaic {
  /** Metres. */
  static final double CELL = 1;

  /** Cells along the square that it keeps, which wraps around. */
  private static final int SIDE = 128;

  /** Assumed: the error of a slope that no further view removes, from rocks and rough soil. */
  private static final double ROUGHNESS = 0.028;

  /** Cells around the fresh ones that are given out with them, to be filtered together. */
  private static final int SURROUND = 4;

  /** For each cell: which it is, the weight and the weighted sums, and the trust given out. */
  private final int[] tags = new int[SIDE * SIDE];

  private final float[] weights = new float[SIDE * SIDE];
  private final float[] sumsX = new float[SIDE * SIDE];
  private final float[] sumsY = new float[SIDE * SIDE];
  private final float[] used = new float[SIDE * SIDE];

  /** The cells that have changed since the last were given out. */
  private int left = Integer.MAX_VALUE;

  private int right = Integer.MIN_VALUE;
  private int top = Integer.MAX_VALUE;
  private int bottom = Integer.MIN_VALUE;

  /**
   * A block of it, row by row.
   *
   * @param corner the centre of its first cell
   * @param fresh the trust that had not been given out
   */
  record Block(
      Vector2 corner, int columns, float[] riseX, float[] riseY, float[] trust, float[] fresh) {
    int rows() {
      return trust.length / columns;
    }

    /** The centre of its middle cell. */
    Vector2 middle() {
      return new Vector2(
          corner.x() + Math.floorDiv(columns, 2) * CELL,
          corner.y() - Math.floorDiv(rows(), 2) * CELL);
    }
  }

  /**
   * Adds what the rover sees from a point, and gives the m² of trust that this adds.
   *
   * @param level false if the slopes are all off by the rover's tilt, which the overlap then shows
   */
  double add(LocalRelief relief, double x, double y, double heading, boolean level) {
    double sin = Math.sin(Math.toRadians(heading));
    double cos = Math.cos(Math.toRadians(heading));
    double size = relief.cellSize();
    double[] tilt = new double[3];
    double gained = 0;
    for (int pass = level ? 1 : 0; pass < 2; pass++) {
      for (int row = 0; row < relief.rows(); row++) {
        for (int column = 0; column < relief.columns(); column++) {
          float error = relief.error().get(column, row);
          if (error > 0) {
            double ahead = (row + 0.5) * size;
            double aside = (relief.columns() / 2.0 - column - 0.5) * size;
            double u = (x + ahead * sin - aside * cos) / CELL;
            double v = -(y + ahead * cos + aside * sin) / CELL;
            float forward = relief.forward().get(column, row);
            float leftward = relief.left().get(column, row);
            double riseX = forward * sin - leftward * cos;
            double riseY = forward * cos + leftward * sin;
            double weight = Math.pow(ROUGHNESS * size / (error * CELL), 2);
            if (pass == 0) {
              compare(cell((int) Math.round(u), (int) Math.round(v)), weight, riseX, riseY, tilt);
            } else {
              double share = 1 / (tilt[0] + 1e-9);
              gained += spread(u, v, weight, riseX + share * tilt[1], riseY + share * tilt[2]);
            }
          }
        }
      }
    }
    return gained * CELL * CELL;
  }

  /** Adds a weight, and the weighted differences of a cell's slopes from some others. */
  private void compare(int at, double weight, double riseX, double riseY, double[] sums) {
    if (weights[at] > 0) {
      double both = trust(weight) * trust(weights[at]);
      sums[0] += both;
      sums[1] += both * (sumsX[at] / weights[at] - riseX);
      sums[2] += both * (sumsY[at] / weights[at] - riseY);
    }
  }

  /** Shares a slope among the four cells around a position. */
  private double spread(double u, double v, double weight, double riseX, double riseY) {
    int column = (int) Math.floor(u);
    int row = (int) Math.floor(v);
    left = Math.min(left, column);
    right = Math.max(right, column + 1);
    top = Math.min(top, row);
    bottom = Math.max(bottom, row + 1);
    double gained = 0;
    for (int i = 0; i < 4; i++) {
      int at = cell(column + (i & 1), row + (i >> 1));
      double share =
          weight * ((i & 1) == 0 ? column + 1 - u : u - column) * (i < 2 ? row + 1 - v : v - row);
      gained += share / ((1 + weights[at]) * (1 + weights[at] + share));
      weights[at] += (float) share;
      sumsX[at] += (float) (share * riseX);
      sumsY[at] += (float) (share * riseY);
    }
    return gained;
  }

  private static double trust(double weight) {
    return weight / (1 + weight);
  }

  /** Where a cell is kept. Whatever other cell was there is forgotten. */
  private int cell(int column, int row) {
    int at = (row & SIDE - 1) * SIDE + (column & SIDE - 1);
    int tag = (row & -SIDE) * 1021 + (column & -SIDE);
    if (tags[at] != tag) {
      tags[at] = tag;
      weights[at] = 0;
      sumsX[at] = 0;
      sumsY[at] = 0;
      used[at] = 0;
    }
    return at;
  }

  /** Gives out the cells that have changed. Some must have. */
  Block take() {
    int columns = right - left + 1 + 2 * SURROUND;
    int rows = bottom - top + 1 + 2 * SURROUND;
    float[][] planes = new float[4][columns * rows];
    for (int row = 0, i = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++, i++) {
        int at = cell(left - SURROUND + column, top - SURROUND + row);
        if (weights[at] > 0) {
          planes[0][i] = sumsX[at] / weights[at];
          planes[1][i] = sumsY[at] / weights[at];
          planes[2][i] = (float) trust(weights[at]);
          planes[3][i] = planes[2][i] - used[at];
          used[at] = planes[2][i];
        }
      }
    }
    Vector2 corner = new Vector2((left - SURROUND) * CELL, -(top - SURROUND) * CELL);
    left = Integer.MAX_VALUE;
    right = Integer.MIN_VALUE;
    top = Integer.MAX_VALUE;
    bottom = Integer.MIN_VALUE;
    return new Block(corner, columns, planes[0], planes[1], planes[2], planes[3]);
  }
}
