package org.shadownav.finder.network;

import java.util.stream.IntStream;

/** Pixels row by row, with NaN where they are blank. */
record Plane(int width, int height, float[] values) {
  /**
   * A copy that is turned about its centre, and just large enough to hold it all.
   *
   * @param angle radians clockwise from this plane's rows to the copy's
   * @param zoom pixels of the copy in one of this plane
   */
  Plane turned(double angle, double zoom) {
    double cos = Math.cos(angle) / zoom;
    double sin = Math.sin(angle) / zoom;
    int columns = (int) Math.ceil(zoom * zoom * (Math.abs(cos) * width + Math.abs(sin) * height));
    int rows = (int) Math.ceil(zoom * zoom * (Math.abs(sin) * width + Math.abs(cos) * height));
    float[] turned = new float[columns * rows];
    for (int row = 0; row < rows; row++) {
      double v = row + 0.5 - rows / 2.0;
      for (int column = 0; column < columns; column++) {
        double u = column + 0.5 - columns / 2.0;
        turned[row * columns + column] =
            at(width / 2.0 + u * cos - v * sin, height / 2.0 + u * sin + v * cos);
      }
    }
    return new Plane(columns, rows, turned);
  }

  /** Bicubic, and by the nearest pixel beside an edge or a blank. */
  float at(double x, double y) {
    if (x < 0 || y < 0 || x >= width || y >= height) {
      return Float.NaN;
    }
    int column = (int) (x + 0.5) - 1;
    int row = (int) (y + 0.5) - 1;
    float value = Float.NaN;
    if (column >= 1 && row >= 1 && column < width - 2 && row < height - 2) {
      float across = (float) (x - 0.5 - column);
      int at = row * width + column;
      value =
          cubic(
              alongRow(at - width, across),
              alongRow(at, across),
              alongRow(at + width, across),
              alongRow(at + 2 * width, across),
              (float) (y - 0.5 - row));
    }
    return Float.isNaN(value) ? values[(int) y * width + (int) x] : value;
  }

  private float alongRow(int at, float share) {
    return cubic(values[at - 1], values[at], values[at + 1], values[at + 2], share);
  }

  /** The Catmull-Rom spline between b and c. */
  private static float cubic(float a, float b, float c, float d, float t) {
    return b + 0.5f * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }

  /** Whether a position is on the plane, and not blank. */
  boolean isKnown(double x, double y) {
    return x >= 0
        && y >= 0
        && x < width
        && y < height
        && !Float.isNaN(values[(int) y * width + (int) x]);
  }

  /** A copy whose pixels are so many times wider, each the mean of the area that it covers. */
  Plane reduced(double factor) {
    int columns = (int) (width / factor);
    int rows = (int) (height / factor);
    float[][] across =
        IntStream.range(0, columns)
            .mapToObj(column -> weights(column, factor, width))
            .toArray(float[][]::new);
    float[] result = new float[columns * rows];
    for (int row = 0; row < rows; row++) {
      float[] line = meanOfRows((int) (row * factor), weights(row, factor, height));
      for (int column = 0; column < columns; column++) {
        int first = (int) (column * factor);
        float sum = 0;
        for (int i = 0; i < across[column].length; i++) {
          sum += across[column][i] * line[first + i];
        }
        result[row * columns + column] = sum;
      }
    }
    return new Plane(columns, rows, result);
  }

  private float[] meanOfRows(int first, float[] weights) {
    float[] line = new float[width];
    for (int i = 0; i < weights.length; i++) {
      int start = (first + i) * width;
      for (int column = 0; column < width; column++) {
        line[column] += weights[i] * values[start + column];
      }
    }
    return line;
  }

  /** The shares of the pixels that one reduced pixel covers, along an axis of some length. */
  private static float[] weights(int reduced, double factor, int length) {
    double from = reduced * factor;
    int first = (int) from;
    float[] weights = new float[Math.min(length, (int) Math.ceil(from + factor)) - first];
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          (float) ((Math.min(first + i + 1, from + factor) - Math.max(first + i, from)) / factor);
    }
    return weights;
  }
}
