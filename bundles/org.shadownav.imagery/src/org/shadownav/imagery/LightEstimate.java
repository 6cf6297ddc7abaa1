package org.shadownav.imagery;

import java.util.Arrays;
import java.util.List;
import org.shadownav.api.FloatImage;

/**
 * The direction of a tile's light, from its shading.
 *
 * <p>Brightness varies most along the light, which gives its axis. Going with the light, a bowl is
 * first dark and then bright, so strong rises outnumber strong falls; that skewness gives its
 * sense.
 *
 * @param azimuth degrees clockwise from the tile's top to where the light comes from
 * @param certain false if the light might come from the opposite side
 */
record LightEstimate(double azimuth, boolean certain) {
  /** Real tiles have 0.4 to 0.9 at every scale. */
  private static final double CLEAR_SKEWNESS = 0.25;

  /** Gradients are cut off at so many times their mean, so that a few edges do not decide. */
  private static final double STRONGEST = 6;

  static LightEstimate of(FloatImage tile) {
    FloatImage half = Resampling.binned(tile, 2);
    List<float[]> scales = List.of(gradients(half), gradients(Resampling.binned(half, 2)));
    double cos = 0;
    double sin = 0;
    for (float[] gradients : scales) {
      for (int i = 0; i < gradients.length; i += 2) {
        cos += gradients[i] * gradients[i] - gradients[i + 1] * gradients[i + 1];
        sin += 2 * gradients[i] * gradients[i + 1];
      }
    }
    double axis = Math.atan2(sin, cos) / 2;
    double fine = skewness(scales.get(0), axis);
    double coarse = skewness(scales.get(1), axis);
    double azimuth = Math.toDegrees(axis) + (fine + coarse > 0 ? 270 : 90);
    return new LightEstimate(
        azimuth % 360,
        fine * coarse > 0 && Math.min(Math.abs(fine), Math.abs(coarse)) > CLEAR_SKEWNESS);
  }

  /** Pairs of rightward and downward gradient, by Scharr's operator, which favours no direction. */
  private static float[] gradients(FloatImage image) {
    float[] pairs = new float[2 * image.width() * image.height()];
    int count = 0;
    double sum = 0;
    for (int row = 1; row < image.height() - 1; row++) {
      for (int column = 1; column < image.width() - 1; column++) {
        float falling = image.get(column + 1, row + 1) - image.get(column - 1, row - 1);
        float rising = image.get(column + 1, row - 1) - image.get(column - 1, row + 1);
        float right =
            3 * (falling + rising) + 10 * (image.get(column + 1, row) - image.get(column - 1, row));
        float down =
            3 * (falling - rising) + 10 * (image.get(column, row + 1) - image.get(column, row - 1));
        if (right * right + down * down > 0) {
          pairs[count++] = right;
          pairs[count++] = down;
          sum += Math.sqrt(right * right + down * down);
        }
      }
    }
    for (int i = 0; i < count; i += 2) {
      double excess =
          Math.sqrt(pairs[i] * pairs[i] + pairs[i + 1] * pairs[i + 1])
              / (STRONGEST * 2 * sum / count);
      if (excess > 1) {
        pairs[i] /= (float) excess;
        pairs[i + 1] /= (float) excess;
      }
    }
    return Arrays.copyOf(pairs, count);
  }

  private static double skewness(float[] gradients, double axis) {
    double cos = Math.cos(axis);
    double sin = Math.sin(axis);
    double squares = 0;
    double cubes = 0;
    for (int i = 0; i < gradients.length; i += 2) {
      double along = gradients[i] * cos + gradients[i + 1] * sin;
      squares += along * along;
      cubes += along * along * along;
    }
    return squares == 0 ? 0 : cubes * Math.sqrt(gradients.length / 2.0) / Math.pow(squares, 1.5);
  }
}
