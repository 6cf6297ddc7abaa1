package org.shadownav.opencv;

import java.util.Arrays;
import java.util.stream.IntStream;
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

  public static final Setting<Integer> HALVE_FROM =
      Setting.integer("halveFrom", "Halve near ground from", 20, 0, 1024)
          .unit("px")
          .advice(
              "Rows whose ground all has this disparity or more are matched at half size, which is"
                  + " five times as fast; 0 turns that off.");

  /** Rows with no pixel this much of the brightest are sky, and are not matched. */
  private static final double SKY = 0.06;

  /** Ground under this share of the brightest shows only noise, in which any match is chance. */
  private static final double BLACK = 0.02;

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

  /**
   * Equalises a pair, matches it, and marks the holes.
   *
   * @param halveFrom see {@link #HALVE_FROM}
   */
  public static FloatImage match(StereoPair pair, Settings settings, int halveFrom, Method method) {
    int width = pair.left().width();
    int height = pair.left().height();
    float[] all = new float[width * height];
    Arrays.fill(all, Float.NaN);
    try (Mats mats = new Mats()) {
      Mat picture = mats.of(pair.left());
      double brightest = Core.minMaxLoc(picture).maxVal;
      if (brightest > 0) {
        int top =
            Math.max(
                0, Math.min(firstRowOver(SKY * brightest, picture, mats) - 4, height - LEAST_ROWS));
        Mat left = prepare(picture, top, 255 / brightest, settings, mats);
        Mat right = prepare(mats.of(pair.right()), top, 255 / brightest, settings, mats);
        int most =
            (int)
                Math.max(
                    1,
                    Math.min(MOST_DISPARITIES, HEADROOM * pair.camera().groundDisparity(height)));
        for (SearchBand band : SearchBand.plan(left, right, most, method)) {
          float[] found =
              halveFrom > 0 && band.farthest() >= halveFrom
                  ? band.matchHalved(left, right, method)
                  : band.match(left, right, method);
          System.arraycopy(found, 0, all, (top + band.top()) * width, found.length);
        }
        clearBlack(picture, BLACK * brightest, all, mats);
      }
    }
    return new FloatImage(width, height, all);
  }

  private static int firstRowOver(double level, Mat picture, Mats mats) {
    Mat brightest = mats.next();
    Core.reduce(picture, brightest, 1, Core.REDUCE_MAX);
    FloatImage rows = Mats.image(brightest);
    return IntStream.range(0, rows.height())
        .filter(row -> rows.get(0, row) >= level)
        .findFirst()
        .orElse(0);
  }

  private static Mat prepare(Mat picture, int top, double gain, Settings settings, Mats mats) {
    Mat grey = mats.next();
    mats.keep(picture.rowRange(top, picture.rows())).convertTo(grey, CvType.CV_8U, gain);
    if (settings.get(CLIP) > 0) {
      CLAHE clahe = Imgproc.createCLAHE(settings.get(CLIP), new Size(8, 8));
      clahe.apply(grey, grey);
      clahe.collectGarbage();
    }
    return grey;
  }

  private static void clearBlack(Mat picture, double level, float[] disparities, Mats mats) {
    Mat grey = mats.next();
    picture.convertTo(grey, CvType.CV_8U, 16 / level);
    Imgproc.blur(grey, grey, new Size(5, 5));
    byte[] sixteenths = new byte[disparities.length];
    grey.get(0, 0, sixteenths);
    for (int i = 0; i < sixteenths.length; i++) {
      if ((sixteenths[i] & 0xff) < 16) {
        disparities[i] = Float.NaN;
      }
    }
  }
}
