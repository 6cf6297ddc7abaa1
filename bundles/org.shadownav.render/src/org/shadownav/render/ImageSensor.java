package org.shadownav.render;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;

/** Turns radiance into a picture: a slight blur for the lens, a gamma of 2, noise, and 8 bits. */
final class ImageSensor {
  /** The exposure puts this share of the ground below this share of full scale. */
  private static final double METERED = 0.98;

  private static final double METERED_LEVEL = 0.85;
  private static final int LEVELS = 255;

  /**
   * Normal deviates. Each row of a picture takes a stretch of them at random, which is much quicker
   * than drawing its own.
   */
  private static final float[] DEVIATES = deviates(1 << 18);

  /** Adding this to a float leaves it no bits for a fraction. */
  private static final float ROUNDING = 1 << 23;

  private ImageSensor() {}

  private static float[] deviates(int count) {
    float[] deviates = new float[count];
    RandomGenerator random = new SplittableRandom(1);
    for (int i = 0; i < count; i++) {
      deviates[i] = (float) random.nextGaussian();
    }
    return deviates;
  }

  /** The gain that a camera would choose, changed by the rig's exposure. */
  static double gain(float[] radiance, CameraRig rig) {
    double[] samples =
        IntStream.range(0, radiance.length / 97)
            .mapToDouble(i -> radiance[97 * i])
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    return Math.pow(2, rig.exposure())
        * METERED_LEVEL
        / (samples.length == 0 ? 1 : samples[(int) (METERED * samples.length)]);
  }

  static FloatImage expose(float[] radiance, double gain, CameraRig rig, long seed) {
    int width = rig.width();
    float[] grey = new float[radiance.length];
    float[] line = new float[width];
    float[] noise = new float[width];
    RandomGenerator random = new SplittableRandom(seed);
    for (int row = 0; row < rig.height(); row++) {
      if (row == 0 || row == rig.height() - 1) {
        System.arraycopy(radiance, row * width, line, 0, width);
      } else {
        blur(radiance, row * width, line);
      }
      System.arraycopy(DEVIATES, random.nextInt(DEVIATES.length - width), noise, 0, width);
      digitise(line, (float) (LEVELS * LEVELS * gain), noise, (float) rig.noise());
      System.arraycopy(line, 0, grey, row * width, width);
    }
    return new FloatImage(width, rig.height(), grey);
  }

  private static void blur(float[] radiance, int start, float[] line) {
    int width = line.length;
    for (int i = 0; i < width; i++) {
      int at = start + i;
      line[i] =
          0.8f * radiance[at]
              + 0.05f
                  * (radiance[at - 1]
                      + radiance[at + 1]
                      + (radiance[at - width] + radiance[at + width]));
    }
  }

  /** In loops that are simple enough for the compiler to vectorise. */
  private static void digitise(float[] line, float scale, float[] noise, float deviation) {
    for (int i = 0; i < line.length; i++) {
      line[i] = (float) Math.sqrt(scale * Math.abs(line[i])) + deviation * noise[i];
    }
    for (int i = 0; i < line.length; i++) {
      line[i] = Math.max(0, Math.min(LEVELS, line[i]));
    }
    for (int i = 0; i < line.length; i++) {
      line[i] = (line[i] + ROUNDING - ROUNDING) / LEVELS;
    }
  }
}
