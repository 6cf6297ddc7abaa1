package org.shadownav.perception;

import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.shadownav.api.FloatImage;
import org.shadownav.api.StereoPair;
import org.shadownav.opencv.Mats;

/**
 * Takes out the matches that the pictures do not bear out. A matcher carries the ground on across a
 * shadow or a glare, where it has only noise to go by, and so would fill a crater in.
 */
final class MatchCheck {
  /**
   * The check is made at half size, which halves the noise. These are its pixels: the length of the
   * brightness that is no texture, and the window of the correlation.
   */
  private static final Size SMOOTH = new Size(7, 1);

  private static final Size WINDOW = new Size(15, 5);

  /** Noise alone seldom correlates so well over the window. */
  private static final double LEAST_CORRELATION = 0.3;

  /**
   * In a shadow the matcher is led by the lit ground beside it, so a match must also reach a share
   * of the correlation of its surroundings.
   */
  private static final double LEAST_SHARE = 0.72;

  private static final Size SURROUNDINGS = new Size(101, 15);

  private MatchCheck() {}

  static FloatImage of(StereoPair pair, FloatImage disparity) {
    int width = disparity.width() / 2;
    int height = disparity.height() / 2;
    float[] from = new float[width * height];
    float[] rows = new float[from.length];
    for (int row = 0; row < height; row++) {
      float last = 0;
      for (int column = 0; column < width; column++) {
        float value = disparity.get(2 * column, 2 * row);
        last = value > 0 ? value / 2 : last;
        from[row * width + column] = column - last;
        rows[row * width + column] = row;
      }
    }
    byte[] borneOut = new byte[from.length];
    try (Mats mats = new Mats()) {
      Mat left = texture(pair.left(), mats);
      Mat right = mats.next();
      Imgproc.remap(
          texture(pair.right(), mats),
          right,
          mats.of(width, from),
          mats.of(width, rows),
          Imgproc.INTER_LINEAR);
      Mat both = covariance(left, right, mats);
      Mat each = mats.keep(covariance(left, left, mats).mul(covariance(right, right, mats)));
      Core.max(each, new Scalar(1e-20), each);
      Core.sqrt(each, each);
      Mat least = mats.next();
      Mat eachAround = mats.next();
      Imgproc.blur(both, least, SURROUNDINGS);
      Imgproc.blur(each, eachAround, SURROUNDINGS);
      Core.divide(least, eachAround, least, LEAST_SHARE);
      Core.max(least, new Scalar(LEAST_CORRELATION), least);
      Core.compare(both, mats.keep(each.mul(least)), both, Core.CMP_GT);
      both.get(0, 0, borneOut);
    }
    float[] values = disparity.toArray();
    for (int row = 0; row < 2 * height; row++) {
      for (int column = 0; column < 2 * width; column++) {
        if (borneOut[row / 2 * width + column / 2] == 0) {
          values[row * disparity.width() + column] = Float.NaN;
        }
      }
    }
    return new FloatImage(disparity.width(), disparity.height(), values);
  }

  private static Mat texture(FloatImage picture, Mats mats) {
    Size half = new Size(picture.width() / 2, picture.height() / 2);
    Mat fine = mats.next();
    Mat coarse = mats.next();
    Imgproc.resize(mats.of(picture), fine, half, 0, 0, Imgproc.INTER_AREA);
    Imgproc.blur(fine, coarse, SMOOTH);
    Core.subtract(fine, coarse, fine);
    return fine;
  }

  private static Mat covariance(Mat first, Mat second, Mats mats) {
    Mat product = mats.keep(first.mul(second));
    Imgproc.blur(product, product, WINDOW);
    return product;
  }
}
