package org.shadownav.camera;

import java.util.List;
import java.util.stream.IntStream;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.MatOfDouble;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.shadownav.api.FloatImage;
import org.shadownav.opencv.Mats;

/** Brings an underexposed pair into the range of brightness that matchers and detectors expect. */
final class Exposure {
  /** A pair is dark if half of its ground is below this share of its brightest pixel. */
  private static final double DARK = 0.15;

  /** A picture whose coarse detail varies less than this, of full scale, shows nothing. */
  private static final double BLANK = 0.0008;

  private Exposure() {}

  /**
   * Takes off the black level, clips the highlights and applies a gamma of 2, if the pair is dark.
   */
  static void brighten(List<Mat> pictures) {
    float[] all = Mats.image(pictures.get(0)).toArray();
    double[] ground =
        IntStream.range(0, all.length / 61)
            .mapToDouble(i -> all[all.length - 1 - 37 * i])
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    if (ground.length == 0) {
      return;
    }
    double black = ground[ground.length / 100];
    double white = ground[(int) (0.998 * ground.length)];
    double level = ground[ground.length / 2] - black;
    if (level < DARK * (white - black)) {
      for (Mat picture : pictures) {
        // A little is left under the black level, where the root would magnify noise most.
        picture.convertTo(
            picture, -1, 0.98 / (white - black), 0.02 - 0.98 * black / (white - black));
        Core.max(picture, new Scalar(0), picture);
        Core.min(picture, new Scalar(1), picture);
        Core.sqrt(picture, picture);
      }
    } else if (white < DARK) {
      // Dim but even, as when 12 bits are stored in 16.
      for (Mat picture : pictures) {
        picture.convertTo(picture, -1, 0.9 / white);
        Core.min(picture, new Scalar(1), picture);
      }
    }
  }

  /** Whether a picture is of one brightness all over, but for its noise. */
  static boolean isBlank(FloatImage picture) {
    try (Mats mats = new Mats()) {
      Mat coarse = mats.next();
      Imgproc.resize(mats.of(picture), coarse, new Size(16, 16), 0, 0, Imgproc.INTER_AREA);
      MatOfDouble deviation = mats.keep(new MatOfDouble());
      Core.meanStdDev(coarse, mats.keep(new MatOfDouble()), deviation);
      return deviation.toArray()[0] < BLANK;
    }
  }
}
