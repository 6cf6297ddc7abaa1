package org.shadownav.opencv;

import java.util.Arrays;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.CLAHE;
import org.opencv.imgproc.Imgproc;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoPair;

/** What comes before and after one of OpenCV's stereo matchers. */
public final class Matching {
  public static final Setting<Double> CLIP =
      Setting.number("claheClip", "CLAHE clip limit", 3, 0, 40)
          .advice("How much local contrast is raised before matching; 0 turns CLAHE off.");

  /** Rows with no pixel this much of the brightest are sky, and are not matched. */
  private static final double SKY = 0.06;

  /** Rocks and rising ground are nearer than level ground; so much more disparity is searched. */
  private static final double HEADROOM = 1.25;

  private static final int MOST_DISPARITIES = 512;
  private static final int LEAST_ROWS = 64;

  /** Runs the matcher itself, on 8-bit pictures. */
  @FunctionalInterface
  public interface Method {
    /** Fills {@code sixteenths} with 16 times the disparity, from 0 up to {@code disparities}. */
    void match(Mat left, Mat right, int disparities, Mat sixteenths);
  }

  private Matching() {}

  /** Equalises a pair, matches it, and marks the holes. */
  public static FloatImage match(StereoPair pair, Settings settings, Method method) {
    int width = pair.left().width();
    int height = pair.left().height();
    float[] all = pair.left().toArray();
    float brightest = 0;
    for (float value : all) {
      brightest = value > brightest ? value : brightest;
    }
    int first = 0;
    while (first < all.length - 1 && all[first] < SKY * brightest) {
      first++;
    }
    int top = Math.max(0, Math.min(first / width - 4, height - LEAST_ROWS));
    int disparities =
        Math.min(
            MOST_DISPARITIES,
            16
                * Math.max(
                    1, (int) Math.ceil(HEADROOM * pair.camera().groundDisparity(height) / 16)));
    Arrays.fill(all, Float.NaN);
    if (brightest > 0) {
      short[] found = new short[(width + disparities) * (height - top)];
      try (Mats mats = new Mats()) {
        Mat sixteenths = mats.next();
        method.match(
            prepare(pair.left(), top, 255 / brightest, disparities, settings, mats),
            prepare(pair.right(), top, 255 / brightest, disparities, settings, mats),
            disparities,
            sixteenths);
        sixteenths.get(0, 0, found);
      }
      for (int row = top; row < height; row++) {
        for (int column = 0; column < width; column++) {
          float disparity = found[(row - top) * (width + disparities) + disparities + column] / 16f;
          all[row * width + column] = disparity > 0 && disparity <= column ? disparity : Float.NaN;
        }
      }
    }
    return new FloatImage(width, height, all);
  }

  /** With a margin on the left, where OpenCV would otherwise match nothing. */
  private static Mat prepare(
      FloatImage image, int top, double gain, int margin, Settings settings, Mats mats) {
    Mat grey = mats.next();
    mats.keep(mats.of(image).rowRange(top, image.height())).convertTo(grey, CvType.CV_8U, gain);
    if (settings.get(CLIP) > 0) {
      CLAHE clahe = Imgproc.createCLAHE(settings.get(CLIP), new Size(8, 8));
      clahe.apply(grey, grey);
      clahe.collectGarbage();
    }
    Mat padded = mats.next();
    Core.copyMakeBorder(grey, padded, 0, 0, margin, 0, Core.BORDER_REPLICATE);
    return padded;
  }
}
