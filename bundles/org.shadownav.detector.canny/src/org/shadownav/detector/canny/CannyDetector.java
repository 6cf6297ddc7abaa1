package org.shadownav.detector.canny;

import java.util.ArrayList;
import java.util.List;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoPair;
import org.shadownav.opencv.Mats;

/**
 * Finds the lower border of the shadow that a lamp below the cameras casts behind a rim. It works
 * on the logarithm of brightness, so that one threshold holds from the near ground to the dim far.
 */
@Component
public final class CannyDetector implements CraterDetector {
  private static final Setting<Double> CONTRAST =
      Setting.number("contrast", "Least contrast", 1.6, 1.05, 10)
          .advice("How many times brighter the ground is than the shadow above it.");

  /**
   * Added to brightness, as a share of the brightest, to keep noise in the dark from being edges.
   */
  private static final double FLOOR = 0.03;

  /** Grey levels for each unit of the logarithm. */
  private static final double GAIN = 70;

  @Override
  public String id() {
    return "canny";
  }

  @Override
  public String label() {
    return "Canny shadow edges";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(CONTRAST);
  }

  @Override
  public List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings settings) {
    int width = pair.left().width();
    byte[] edges = new byte[width * pair.left().height()];
    byte[] levels = new byte[edges.length];
    double step = GAIN * Math.log(settings.get(CONTRAST));
    try (Mats mats = new Mats()) {
      Mat image = mats.of(pair.left());
      double brightest = Math.max(1e-6, Core.minMaxLoc(image).maxVal);
      // Shadows are thin and lie across the picture, so it is smoothed along its rows only.
      Imgproc.blur(image, image, new Size(3, 1));
      Core.add(image, new Scalar(FLOOR * brightest), image);
      Core.log(image, image);
      Mat grey = mats.next();
      image.convertTo(grey, CvType.CV_8U, GAIN, -GAIN * Math.log(FLOOR * brightest));
      Mat found = mats.next();
      // Sobel's kernel answers a step with four times its height.
      Imgproc.Canny(grey, found, 1.5 * step, 3 * step, 3, true);
      found.get(0, 0, edges);
      grey.get(0, 0, levels);
    }
    List<Pixel> pixels = new ArrayList<>();
    for (int i = 2 * width; i < edges.length - 2 * width; i++) {
      if (edges[i] != 0 && (levels[i + width] & 0xff) - (levels[i - width] & 0xff) > step / 3) {
        pixels.add(new Pixel(i % width, i / width + 1));
      }
    }
    return pixels;
  }
}
