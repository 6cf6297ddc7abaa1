package org.shadownav.imagery;

import java.util.stream.DoubleStream;
import org.shadownav.api.FloatImage;

/**
 * Tells the edge of a shadow from a crater. Both are dark towards the light, but only a crater has
 * a far wall that is brighter than the ground around it.
 */
final class ShadowEdge {
  /** Samples from the centre to the rim, and the radii that are sampled. */
  private static final int SAMPLES = 5;

  private static final double REACH = 1.6;

  /** Ground is in shadow below this share of the brightness around it. */
  private static final double DARK = 0.2;

  /** A circle is in doubt if this share of it is in shadow. */
  private static final double DOUBTFUL = 0.04;

  /** The upper quartile of the far wall is at least so many times that of the ground around it. */
  private static final double BRIGHT = 1.12;

  private ShadowEdge() {}

  /** For a circle in a tile's pixels, under light from so many degrees clockwise from its top. */
  static boolean explains(FloatImage tile, double x, double y, double diameter, double azimuth) {
    double right = Math.sin(Math.toRadians(azimuth));
    double down = -Math.cos(Math.toRadians(azimuth));
    DoubleStream.Builder inside = DoubleStream.builder();
    DoubleStream.Builder farWall = DoubleStream.builder();
    DoubleStream.Builder around = DoubleStream.builder();
    int reach = (int) (REACH * SAMPLES);
    double step = diameter / 2 / SAMPLES;
    for (int j = -reach; j <= reach; j++) {
      for (int i = -reach; i <= reach; i++) {
        float value = tile.get((int) Math.floor(x + i * step), (int) Math.floor(y + j * step));
        double radii = Math.sqrt(i * i + j * j) / SAMPLES;
        if (Float.isNaN(value) || radii > REACH) {
          continue;
        }
        (radii < 1 ? inside : around).add(value);
        if (radii < 1 && i * right + j * down < -0.3 * SAMPLES) {
          farWall.add(value);
        }
      }
    }
    double[] ground = around.build().sorted().toArray();
    double dark = DARK * quantile(ground, 0.5);
    double shaded = inside.build().map(value -> value < dark ? 1 : 0).average().orElse(0);
    return shaded > DOUBTFUL
        && quantile(farWall.build().sorted().toArray(), 0.75) < BRIGHT * quantile(ground, 0.75);
  }

  private static double quantile(double[] sorted, double share) {
    return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
  }
}
