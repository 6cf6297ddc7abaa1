package org.shadownav.onnx;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.StereoCamera;

/** What a network sees, as planes from 0 to 255. training/train_hed.py makes the same. */
final class InputPlanes {
  /** Metres above and below the ground that the height plane spans. */
  private static final double HEIGHT_RANGE = 1.5;

  /** The normal is taken over this many rows to each side. */
  private static final int REACH = 3;

  private static final int PROBE_WIDTH = 192;
  private static final int PROBE_HEIGHT = 128;

  private InputPlanes() {}

  /** A small picture with some texture, from 0 to 1, to try a network on. */
  static FloatImage probe() {
    float[] values = new float[PROBE_WIDTH * PROBE_HEIGHT];
    IntStream.range(0, values.length).forEach(i -> values[i] = 0.25f + 0.5f * (i * i % 97) / 97);
    return new FloatImage(PROBE_WIDTH, PROBE_HEIGHT, values);
  }

  /** An orbital picture, with its mean where it is blank. */
  static Plane orbital(FloatImage tile) {
    float[] values = tile.toArray();
    double mean =
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[i])
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    IntStream.range(0, values.length)
        .forEach(i -> values[i] = scaled(Float.isNaN(values[i]) ? mean : values[i]));
    return new Plane(tile.width(), tile.height(), values);
  }

  /** A camera's picture, stretched to full scale. */
  static Plane picture(FloatImage image) {
    float[] grey = image.toArray();
    float brightest = 1e-6f;
    for (float value : grey) {
      brightest = value > brightest ? value : brightest;
    }
    for (int i = 0; i < grey.length; i++) {
      grey[i] *= 255 / brightest;
    }
    return new Plane(image.width(), image.height(), grey);
  }

  /** Disparity, height above the ground, and the normal's angle from upright; 0 in holes. */
  static List<Plane> depth(FloatImage disparity, StereoCamera camera) {
    int width = disparity.width();
    float[] values = disparity.toArray();
    float[] up = new float[values.length];
    float[] forward = new float[values.length];
    float[][] planes = new float[3][values.length];
    double nearest = camera.groundDisparity(disparity.height());
    for (int row = 0; row < disparity.height(); row++) {
      double level = camera.groundDisparity(row);
      double ahead =
          camera.baseline()
              * (camera.focalLength() * Math.cos(Math.toRadians(camera.pitch()))
                  - (row - camera.cy()) * Math.sin(Math.toRadians(camera.pitch())));
      for (int i = row * width; i < (row + 1) * width; i++) {
        up[i] = (float) (camera.height() * (1 - level / values[i]));
        forward[i] = (float) (ahead / values[i]);
        planes[0][i] = scaled(Math.sqrt(values[i] / nearest));
        planes[1][i] = scaled(0.5 + up[i] / (2 * HEIGHT_RANGE));
      }
    }
    for (int i = REACH * width; i < values.length - REACH * width; i++) {
      planes[2][i] =
          scaled(
              0.25
                  + Math.atan2(
                          up[i - REACH * width] - up[i + REACH * width],
                          forward[i - REACH * width] - forward[i + REACH * width])
                      / Math.PI);
    }
    return Stream.of(planes).map(plane -> new Plane(width, disparity.height(), plane)).toList();
  }

  private static float scaled(double share) {
    return share > 0 ? (float) (255 * Math.min(1, share)) : 0;
  }
}
