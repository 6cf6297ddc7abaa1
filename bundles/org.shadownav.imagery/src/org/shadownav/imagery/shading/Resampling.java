package org.shadownav.imagery.shading;

import org.shadownav.api.FloatImage;

/** Resampling of tiles. */
public final class Resampling {
  private Resampling() {}

  /** The mean of each square of so many pixels a side; NaN if one of them is blank. */
  public static FloatImage binned(FloatImage image, int side) {
    int columns = Math.max(1, image.width() / side);
    int rows = Math.max(1, image.height() / side);
    float[] means = new float[columns * rows];
    for (int row = 0; row < rows * side; row++) {
      for (int column = 0; column < columns; column++) {
        float sum = 0;
        for (int i = 0; i < side; i++) {
          sum += image.get(column * side + i, row);
        }
        means[row / side * columns + column] += sum / (side * side);
      }
    }
    return new FloatImage(columns, rows, means);
  }

  /** Stretched or squeezed along its rows, by linear interpolation. */
  public static FloatImage withWidth(FloatImage image, int width) {
    if (width == image.width()) {
      return image;
    }
    float[] values = new float[width * image.height()];
    for (int column = 0; column < width; column++) {
      double at = Math.max(0, (column + 0.5) * image.width() / width - 0.5);
      int left = (int) at;
      int right = Math.min(image.width() - 1, left + 1);
      for (int row = 0; row < image.height(); row++) {
        values[row * width + column] =
            (float)
                (image.get(left, row)
                    + (at - left) * (image.get(right, row) - image.get(left, row)));
      }
    }
    return new FloatImage(width, image.height(), values);
  }
}
