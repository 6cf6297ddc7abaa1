package org.shadownav.world;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;

/** How the ground of one run makes wheels slip. */
public final class Soil {
  /**
   * Degrees uphill, and the slip beyond that on the level, as reported for VIPER's test rover in
   * simulant.
   */
  private static final double[] SLOPES = {0, 5, 10, 15, 20};

  private static final double[] SLIPS = {0, 0.02, 0.085, 0.365, 0.72};

  /**
   * Skid downhill and slip across a slope, as shares of the slip uphill. Both are our assumptions.
   */
  private static final double DOWNHILL = 0.4;

  private static final double ACROSS = 0.4;

  /** A rover that slips more than this would not be driven on. */
  private static final double MOST_SLIP = 0.85;

  /** The spread of the logarithm of the soil's looseness from run to run. */
  private static final double SPREAD = 0.2;

  /** Metres across a patch of soft ground, and the most slip that it adds. */
  private static final double PATCH = 50;

  private static final double SOFT_SLIP = 0.2;

  private final double factor;
  private final double softShare;
  private final long seed;

  /**
   * What the wheels' turning does not account for.
   *
   * @param along the share of the wheels' travel that is lost; negative in a skid
   * @param left metres that the rover slides to its left for each metre forward
   */
  public record Slip(double along, double left) {
    /** On the test rover's soil times a factor, for degrees nose up and left side up. */
    public static Slip on(double pitch, double roll, double factor) {
      return new Slip(
          Math.min(MOST_SLIP, factor * (pitch >= 0 ? uphill(pitch) : -DOWNHILL * uphill(-pitch))),
          -Math.signum(roll) * ACROSS * Math.min(MOST_SLIP, factor * uphill(Math.abs(roll))));
    }
  }

  /** With a factor on all slip, and the share of the ground that is soft. */
  public Soil(double factor, double softShare, long seed) {
    RandomGenerator random = Seeds.stream(seed, "soil");
    this.factor = factor * Math.exp(SPREAD * random.nextGaussian());
    this.softShare = softShare;
    this.seed = random.nextLong();
  }

  private static double uphill(double degrees) {
    int below = (int) Math.min(SLOPES.length - 2, degrees / SLOPES[1]);
    return Math.min(
        MOST_SLIP,
        SLIPS[below] + (SLIPS[below + 1] - SLIPS[below]) * (degrees - SLOPES[below]) / SLOPES[1]);
  }

  /** At a place, for degrees nose up and left side up. */
  public Slip slip(MapPoint place, double pitch, double roll) {
    RandomGenerator patch =
        new SplittableRandom(
            Seeds.of(
                seed + (long) Math.floor(place.x() / PATCH), (long) Math.floor(place.y() / PATCH)));
    double soft = patch.nextDouble() < softShare ? factor * patch.nextDouble(SOFT_SLIP) : 0;
    Slip slope = Slip.on(pitch, roll, factor);
    return new Slip(Math.min(MOST_SLIP, slope.along() + soft), slope.left());
  }
}
