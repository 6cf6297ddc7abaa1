package org.shadownav.detector.hed;

import org.shadownav.api.FloatImage;
import org.shadownav.api.StereoCamera;

/**
 * The two pictures that the network sees, each as three planes from 0 to 255. training/ has the
 * same.
 */
final class Inputs {
  /** Metres above and below the ground that the height plane spans. */
  private static final double HEIGHT_RANGE = 1.5;

  /** The normal is taken over this many rows to each side. */
  private static final int REACH = 3;

  private Inputs() {}

  /** The grey picture, stretched to full scale, in all three. */
  static float[][] image(FloatImage left) {
    float[] grey = left.toArray();
    float brightest = 1e-6f;
    for (float value : grey) {
      brightest = value > brightest ? value : brightest;
    }
    for (int i = 0; i < grey.length; i++) {
      grey[i] *= 255 / brightest;
    }
    return new float[][] {grey, grey, grey};
  }

  /** Disparity, height above the ground, and the normal's angle from upright; 0 in holes. */
  static float[][] depth(FloatImage disparity, StereoCamera camera) {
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
    return planes;
  }

  private static float scaled(double share) {
    return share > 0 ? (float) (255 * Math.min(1, share)) : 0;
  }
}
