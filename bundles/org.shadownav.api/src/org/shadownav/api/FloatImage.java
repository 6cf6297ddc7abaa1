package org.shadownav.api;

/** A rectangle of numbers, row by row from the top left. Immutable. */
public final class FloatImage {
  private final int width;
  private final int height;
  private final float[] values;

  /** Copies {@code width * height} values. */
  public FloatImage(int width, int height, float[] values) {
    Require.positive(width, "width");
    Require.positive(height, "height");
    if (values.length != (long) width * height) {
      throw new IllegalArgumentException(
          "there are " + values.length + " values; expected " + width + " by " + height);
    }
    this.width = width;
    this.height = height;
    this.values = values.clone();
  }

  /** In pixels. */
  public int width() {
    return width;
  }

  /** In pixels. */
  public int height() {
    return height;
  }

  /** The value of a pixel, counting from 0; NaN outside the image. */
  public float get(int column, int row) {
    return column < 0 || column >= width || row < 0 || row >= height
        ? Float.NaN
        : values[row * width + column];
  }

  /** A copy of all the values. */
  public float[] toArray() {
    return values.clone();
  }
}
