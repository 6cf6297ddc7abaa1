package org.shadownav.camera.calibration;

import org.opencv.core.Mat;
import org.shadownav.base.text.Text;
import org.shadownav.opencv.Mats;

/**
 * An undistorted camera's focal lengths and principal point, in pixels from the first one's centre.
 */
public record Pinhole(double fx, double fy, double cx, double cy) {
  /** A skew of this share of the focal length moves a picture's edge by about a pixel. */
  private static final double MOST_SKEW = 0.003;

  public Pinhole {
    Limits.positive(fx, "the focal length");
    Limits.positive(fy, "the focal length");
  }

  /** From a camera matrix of 3 by 3, or a projection matrix of 3 by 4. */
  static Pinhole of(double[] matrix) {
    int columns = matrix.length / 3;
    if (matrix.length != 9 && matrix.length != 12) {
      throw new IllegalArgumentException(
          "the camera matrix has " + matrix.length + " numbers; expected 9");
    }
    if (matrix[2 * columns] != 0 || matrix[2 * columns + 1] != 0) {
      throw new IllegalArgumentException(
          "the camera matrix is transposed; expected 0, 0, 1 as its last row");
    }
    if (Math.abs(matrix[1]) > MOST_SKEW * Math.abs(matrix[0])) {
      throw new IllegalArgumentException(
          "the camera matrix has a skew of "
              + Text.plain(matrix[1])
              + ", which is not applied here; calibrate without skew");
    }
    return new Pinhole(matrix[0], matrix[columns + 1], matrix[2], matrix[columns + 2]);
  }

  /** For the same view with so many times the pixels on each side. */
  public Pinhole scaled(double scale) {
    return new Pinhole(fx * scale, fy * scale, (cx + 0.5) * scale - 0.5, (cy + 0.5) * scale - 0.5);
  }

  Mat toMat(Mats mats) {
    return mats.matrix(3, fx, 0, cx, 0, fy, cy, 0, 0, 1);
  }
}
