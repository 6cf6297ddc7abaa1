package org.shadownav.landmarks;

import java.util.random.RandomGenerator;
import org.shadownav.api.Settings;

/**
 * How worn craters are. The classes of depth over diameter, and their shares among the fresh and
 * among the worn, are as reported for NASA's DSNE.
 *
 * @param wornShare the share of craters that are less deep than a tenth of their diameter
 */
public record CraterAges(double wornShare) {
  /** Depth over diameter from which a crater has kept its sharp crest. */
  private static final double FRESH = 0.13;

  /** How much softer the crest gets as that ratio falls. This is our assumption. */
  private static final double SOFTNESS_PER_DEPTH = 2.4;

  private static final double SHARPEST = 0.03;

  public static CraterAges of(Settings landmarks) {
    return new CraterAges(landmarks.get(LandmarkSettings.WORN));
  }

  /**
   * Depth over diameter. It takes the same draws whatever the share, so that cases can be compared.
   */
  public double drawDepthRatio(RandomGenerator random) {
    boolean worn = random.nextDouble() < wornShare;
    double rank = random.nextDouble();
    double within = random.nextDouble();
    if (worn) {
      return rank < 3.0 / 8 ? 0.07 + 0.03 * within : 0.02 + 0.05 * within;
    }
    return rank < 3.0 / 20 ? 0.12 + 0.08 * within : 0.1 + 0.05 * within;
  }

  /** The distance over which wear has typically spread a crest, as a share of the radius. */
  public static double softness(double depthRatio) {
    return SHARPEST + SOFTNESS_PER_DEPTH * Math.max(0, FRESH - depthRatio);
  }
}
