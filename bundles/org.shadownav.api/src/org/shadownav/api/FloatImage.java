package org.shadownav.api;

/** A rectangle of numbers, row by row from the top left. Immutable. */
public final class FloatImage {
  private final int width;
  private final int height;
  private final float[] values;

  /**
   * Copies {@code width * height} values.
   *
   * @param width pixels in a row
   * @param height pixels in a column
   * @param values row by row from the top left
   */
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

  /**
   * The width.
   *
   * @return pixels in a row
   */
  public int width() {
    return width;
  }

  /**
   * The height.
   *
   * @return pixels in a column
   */
  public int height() {
    return height;
  }

  /**
   * The value of a pixel, counting from 0; NaN outside the image.
   *
   * @param column from 0 at the left
   * @param row from 0 at the top
   * @return the value
   */
  public float get(int column, int row) {
    return column < 0 || column >= width || row < 0 || row >= height
        ? Float.NaN
        : values[row * width + column];
  }

  /** {@return a copy of all the values} */
  public float[] toArray() {
    return values.clone();
  }
}
