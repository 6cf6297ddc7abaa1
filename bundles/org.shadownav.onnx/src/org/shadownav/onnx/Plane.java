package org.shadownav.onnx;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;

/** One channel of a network's input or output, row by row. */
record Plane(int width, int height, float[] values) {
  static Plane of(FloatImage image) {
    return new Plane(image.width(), image.height(), image.toArray());
  }

  FloatImage image() {
    return new FloatImage(width, height, values);
  }

  /** A part that may reach outside this plane, where the border's values go on. */
  Plane window(int left, int top, int columns, int rows) {
    if (left == 0 && top == 0 && columns == width && rows == height) {
      return this;
    }
    float[] part = new float[columns * rows];
    for (int row = 0; row < rows; row++) {
      int from = Math.max(0, Math.min(height - 1, top + row)) * width;
      for (int column = 0; column < columns; column++) {
        part[row * columns + column] =
            values[from + Math.max(0, Math.min(width - 1, left + column))];
      }
    }
    return new Plane(columns, rows, part);
  }

  /** Interpolated linearly where it grows, and averaged where it shrinks. */
  Plane resized(int columns, int rows) {
    return columns == width && rows == height
        ? this
        : resizedAndTransposed(columns).resizedAndTransposed(rows);
  }

  private Plane resizedAndTransposed(int columns) {
    double step = (double) width / columns;
    double reach = Math.max(1, step);
    float[] result = new float[columns * height];
    for (int column = 0; column < columns; column++) {
      double centre = (column + 0.5) * step - 0.5;
      int first = Math.max(0, (int) Math.ceil(centre - reach));
      double[] weights =
          IntStream.rangeClosed(first, Math.min(width - 1, (int) (centre + reach)))
              .mapToDouble(at -> Math.max(0, 1 - Math.abs(at - centre) / reach))
              .toArray();
      double total = Arrays.stream(weights).sum();
      for (int row = 0; row < height; row++) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
          sum += weights[i] * values[row * width + first + i];
        }
        result[column * height + row] = (float) (sum / total);
      }
    }
    return new Plane(height, columns, result);
  }
}
