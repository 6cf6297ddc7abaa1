package org.shadownav.perception;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.shadownav.api.FloatImage;
import org.shadownav.api.StereoPair;
import org.shadownav.opencv.Mats;

/**
 * Refines a matcher's disparity by Lucas and Kanade's method. Matchers favour whole pixels and lag
 * behind slanting ground, and at 20 m a third of a pixel is a metre of range.
 */
final class SubpixelRefinement {
  /** Columns and rows over which a correction is fitted. */
  private static final Size WINDOW = new Size(17, 5);

  /** Pixels. Ground with more disparity is ranged well enough already. */
  private static final double NEAR = 40;

  /** Pixels. The method holds only for small corrections. */
  private static final double MOST_STEP = 0.6;

  private SubpixelRefinement() {}

  /** Holes stay holes. */
  static FloatImage of(StereoPair pair, FloatImage disparity) {
    int width = disparity.width();
    float[] values = disparity.toArray();
    int matched = 0;
    while (matched < values.length && !(values[matched] > 0)) {
      matched++;
    }
    int top = matched / width;
    int bottom =
        top
            + (int)
                IntStream.range(top, disparity.height())
                    .filter(row -> pair.camera().groundDisparity(row) < NEAR)
                    .count();
    if (bottom - top < 8) {
      return disparity;
    }
    try (Mats mats = new Mats()) {
      Mat left = detail(mats.keep(mats.of(pair.left()).rowRange(top, bottom)), mats);
      Mat right = detail(mats.keep(mats.of(pair.right()).rowRange(top, bottom)), mats);
      Mat slope = mats.next();
      Imgproc.Sobel(left, slope, -1, 1, 0, 1, 0.5);
      Mat weight = mats.keep(slope.mul(slope));
      Imgproc.blur(weight, weight, WINDOW);
      Core.add(weight, new Scalar(1e-12), weight);
      float[] band = Arrays.copyOfRange(values, top * width, bottom * width);
      for (int i = 1; i < band.length; i++) {
        band[i] = Float.isNaN(band[i]) ? band[i - 1] : band[i];
      }
      Mat refined = mats.of(width, band);
      Core.patchNaNs(refined, 0);
      Imgproc.medianBlur(refined, refined, 3);
      Imgproc.blur(refined, refined, new Size(9, 1));
      Mat columns = mats.next();
      Mat rows = mats.next();
      Core.repeat(mats.of(width, counting(width)), left.rows(), 1, columns);
      Core.repeat(mats.of(1, counting(left.rows())), 1, width, rows);
      Mat from = mats.next();
      Mat step = mats.next();

      Core.subtract(columns, refined, from);
      Imgproc.remap(right, step, from, rows, Imgproc.INTER_LINEAR);
      Core.subtract(step, left, step);
      Core.multiply(step, slope, step);
      Imgproc.blur(step, step, WINDOW);
      Core.divide(step, weight, step);
      Core.min(step, new Scalar(MOST_STEP), step);
      Core.max(step, new Scalar(-MOST_STEP), step);
      Core.add(refined, step, refined);
      refined.get(0, 0, band);
      for (int i = 0; i < band.length; i++) {
        int at = top * width + i;
        values[at] = Math.abs(band[i] - values[at]) < 2 && band[i] > 0 ? band[i] : values[at];
      }
    }
    return new FloatImage(width, disparity.height(), values);
  }

  /** The texture along each row, without the brightness in which the two cameras may differ. */
  private static Mat detail(Mat picture, Mats mats) {
    Mat fine = mats.next();
    Mat coarse = mats.next();
    Imgproc.GaussianBlur(picture, fine, new Size(3, 1), 0);
    Imgproc.blur(picture, coarse, new Size(15, 1));
    Core.subtract(fine, coarse, fine);
    return fine;
  }

  private static float[] counting(int count) {
    float[] numbers = new float[count];
    IntStream.range(0, count).forEach(i -> numbers[i] = i);
    return numbers;
  }
}
