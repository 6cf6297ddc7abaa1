package org.shadownav.detector.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.opencv.core.Core;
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
 * Finds where the ground drops out of sight: the lower border of a shadow, however thin, or a fall
 * in disparity. Each is measured against its own scatter nearby, so that no threshold depends on
 * the rig, the light or the exposure.
 */
@Component
public final class ContourDetector implements CraterDetector {
  private static final Setting<Double> SIGNIFICANCE =
      Setting.number("significance", "Least significance", 4.5, 1, 20)
          .advice("How many standard deviations an edge must stand out from the ground around it.");

  /** Contours run across the picture, so it is averaged over so many columns. */
  private static final int ALONG = 9;

  /** A contour goes on while it has this share of the significance that begins one. */
  private static final double WEAK = 0.55;

  /**
   * Added to brightness, as a share of the brightest, to keep noise in the dark from being edges.
   */
  private static final double FLOOR = 0.03;

  /** The scatter is taken to lie within these: of the logarithm of brightness, and of disparity. */
  private static final double[] SHADOW_SCATTER = {0.006, 0.08};

  private static final double[] DISPARITY_SCATTER = {0.15, 0.6};

  /** Rows within which a fall in disparity is the same edge as a shadow's, which is the sharper. */
  private static final int SAME_EDGE = 6;

  /** Rows that are searched above the highest that stereo matched. */
  private static final int ABOVE_GROUND = 24;

  @Override
  public String id() {
    return "contour";
  }

  @Override
  public String label() {
    return "Occluding contours";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIGNIFICANCE);
  }

  @Override
  public List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings settings) {
    int width = disparity.width();
    float[] values = disparity.toArray();
    int matched = 0;
    while (matched < values.length && Float.isNaN(values[matched])) {
      matched++;
    }
    // The sky is left out.
    int top = matched == values.length ? 0 : Math.max(0, matched / width - ABOVE_GROUND);
    try (Mats mats = new Mats()) {
      BitSet edges =
          contours(
              darkening(mats.keep(mats.of(pair.left()).rowRange(top, disparity.height())), mats),
              SHADOW_SCATTER,
              settings.get(SIGNIFICANCE),
              mats);
      BitSet falls =
          contours(
              fall(Arrays.copyOfRange(values, top * width, values.length), width, mats),
              DISPARITY_SCATTER,
              settings.get(SIGNIFICANCE),
              mats);
      edges.stream()
          .forEach(
              at ->
                  IntStream.rangeClosed(-SAME_EDGE, SAME_EDGE)
                      .forEach(rows -> falls.clear(Math.max(0, at + rows * width))));
      edges.or(falls);
      return edges.stream().mapToObj(at -> new Pixel(at % width, top + at / width)).toList();
    }
  }

  /** How much darker each pixel is than the ground just below it in the picture. */
  private static Mat darkening(Mat picture, Mats mats) {
    Mat image = mats.next();
    Imgproc.blur(picture, image, new Size(ALONG, 1));
    Core.add(image, new Scalar(FLOOR * Math.max(1e-6, Core.minMaxLoc(image).maxVal)), image);
    Core.log(image, image);
    Imgproc.filter2D(image, image, -1, mats.matrix(7, 0, 0, -0.7, -0.3, 0.3, 0.35, 0.35));
    return image;
  }

  /** How much more the disparity falls across each pixel than it did in the rows below. */
  private static Mat fall(float[] values, int width, Mats mats) {
    // A hole takes the value beyond it, which puts the fall at the last ground that was seen.
    for (int i = width; i < values.length; i++) {
      values[i] = Float.isNaN(values[i]) ? values[i - width] : values[i];
    }
    Mat filled = mats.of(width, values);
    Core.patchNaNs(filled, 0);
    Imgproc.medianBlur(filled, filled, 5);
    Imgproc.blur(filled, filled, new Size(ALONG, 3));
    Imgproc.filter2D(
        filled, filled, -1, mats.matrix(15, 0, 0, 0, 0, 0, -1, 0, 0, 0, 1.8, 0, 0, 0, 0, -0.8));
    return filled;
  }

  /** The crests of a response that are significant somewhere, and longer than the averaging. */
  private static BitSet contours(Mat response, double[] limits, double significance, Mats mats) {
    int width = response.cols();
    Mat scatter = mats.next();
    Core.absdiff(response, new Scalar(0), scatter);
    Imgproc.resize(
        scatter,
        scatter,
        new Size(Math.max(1, width / 32), Math.max(1, response.rows() / 4)),
        0,
        0,
        Imgproc.INTER_AREA);
    Imgproc.medianBlur(scatter, scatter, 5);
    Imgproc.resize(scatter, scatter, response.size());
    float[] values = new float[(int) response.total()];
    float[] scatters = new float[values.length];
    response.get(0, 0, values);
    scatter.get(0, 0, scatters);
    BitSet crests = new BitSet();
    BitSet strong = new BitSet();
    for (int i = 2 * width; i < values.length - 2 * width; i++) {
      if (values[i] > WEAK * significance * limits[0]
          && values[i] >= values[i - width]
          && values[i] > values[i + width]
          && values[i] >= values[i - 2 * width]
          && values[i] > values[i + 2 * width]) {
        // A normal variable's standard deviation is 1.25 times its mean size.
        double deviations =
            values[i] / Math.max(limits[0], Math.min(limits[1], 1.25 * scatters[i]));
        crests.set(i, deviations > WEAK * significance);
        strong.set(i, deviations > significance);
      }
    }
    BitSet kept = new BitSet();
    strong.stream()
        .mapToObj(seed -> takeChain(crests, seed, width))
        .filter(chain -> chain.size() > 1.5 * ALONG)
        .forEach(chain -> chain.forEach(kept::set));
    return kept;
  }

  /** Removes the crest pixels that are linked to one, across gaps of a pixel. */
  private static List<Integer> takeChain(BitSet crests, int seed, int width) {
    List<Integer> chain = new ArrayList<>();
    if (crests.get(seed)) {
      chain.add(seed);
      crests.clear(seed);
    }
    for (int i = 0; i < chain.size(); i++) {
      for (int near = 0; near < 15; near++) {
        int at = chain.get(i) + (near / 5 - 1) * width + near % 5 - 2;
        if (crests.get(at)) {
          crests.clear(at);
          chain.add(at);
        }
      }
    }
    return chain;
  }
}
