package org.shadownav.report.figure;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;
import org.shadownav.perception.Perception;
import org.shadownav.render.RenderedPair;

/** Pictures of what a camera saw, and of what was found in it. */
public final class CameraPictures {
  public static final int FOUND = 0xff5fb0;
  public static final int TRUE = 0x35d6ff;
  private static final int CANDIDATE = 0xffd23f;

  private CameraPictures() {}

  /** An image with values from 0 to 1, as 8-bit grey. */
  public static BufferedImage grey(FloatImage image) {
    return samples(image, BufferedImage.TYPE_BYTE_GRAY, 255);
  }

  /** An image as 16-bit grey, with so many levels to each unit, and 0 for NaN. */
  public static BufferedImage deep(FloatImage image, float levels) {
    return samples(image, BufferedImage.TYPE_USHORT_GRAY, levels);
  }

  private static BufferedImage samples(FloatImage image, int type, float gain) {
    BufferedImage picture = new BufferedImage(image.width(), image.height(), type);
    float[] values = image.toArray();
    picture
        .getRaster()
        .setSamples(
            0,
            0,
            image.width(),
            image.height(),
            0,
            IntStream.range(0, values.length)
                .map(i -> Math.min(0xffff, Math.round(gain * values[i])))
                .toArray());
    return picture;
  }

  /**
   * The left picture with true rims in blue, the detector's pixels in yellow, and the edges kept in
   * pink.
   */
  public static BufferedImage overlay(
      StereoPair pair, Perception.Detection found, List<RenderedPair.RimPoint> truth) {
    FloatImage left = pair.left();
    float[] values = left.toArray();
    double brightest =
        Math.max(
            1e-6, IntStream.range(0, values.length).mapToDouble(i -> values[i]).max().orElse(0));
    BufferedImage picture = coloured(left, value -> (int) (255 * value / brightest) * 0x010101);
    truth.stream()
        .filter(RenderedPair.RimPoint::visible)
        .forEach(point -> mark(picture, point.pixel(), 1, TRUE));
    found.candidates().forEach(pixel -> mark(picture, pixel, 0, CANDIDATE));
    found.edges().forEach(edge -> mark(picture, edge.seenBy(pair.camera()), 2, FOUND));
    return picture;
  }

  /** From purple for far to yellow for near, with holes in black. */
  public static BufferedImage disparity(FloatImage disparity, StereoCamera camera) {
    double most = camera.groundDisparity(disparity.height());
    return coloured(disparity, value -> value > 0 ? Palette.viridis(Math.sqrt(value / most)) : 0);
  }

  private static BufferedImage coloured(FloatImage image, DoubleToIntFunction colour) {
    BufferedImage picture =
        new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_RGB);
    float[] values = image.toArray();
    picture
        .getRaster()
        .setDataElements(
            0,
            0,
            image.width(),
            image.height(),
            IntStream.range(0, values.length).map(i -> colour.applyAsInt(values[i])).toArray());
    return picture;
  }

  private static void mark(BufferedImage picture, Pixel at, int radius, int colour) {
    for (int row = Math.max(0, at.row() - radius);
        row <= Math.min(picture.getHeight() - 1, at.row() + radius);
        row++) {
      for (int column = Math.max(0, at.column() - radius);
          column <= Math.min(picture.getWidth() - 1, at.column() + radius);
          column++) {
        picture.setRGB(column, row, colour);
      }
    }
  }
}
