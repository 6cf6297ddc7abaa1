package org.shadownav.world;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.terrain.Slip;

/** How the ground of one run makes wheels slip. */
public final class Soil {
  /** The spread of the logarithm of the soil's looseness from run to run. */
  private static final double SPREAD = 0.2;

  /** Metres across a patch of soft ground, and the most slip that it adds. */
  private static final double PATCH = 50;

  private static final double SOFT_SLIP = 0.2;

  private final double factor;
  private final double softShare;
  private final long seed;

  /** With a factor on all slip, and the share of the ground that is soft. */
  public Soil(double factor, double softShare, long seed) {
    RandomGenerator random = Seeds.stream(seed, "soil");
    this.factor = factor * Math.exp(SPREAD * random.nextGaussian());
    this.softShare = softShare;
    this.seed = random.nextLong();
  }

  /** At a place, for degrees nose up and left side up. */
  public Slip slip(MapPoint place, double pitch, double roll) {
    RandomGenerator patch =
        new SplittableRandom(
            Seeds.of(
                seed + (long) Math.floor(place.x() / PATCH), (long) Math.floor(place.y() / PATCH)));
    double soft = patch.nextDouble() < softShare ? factor * patch.nextDouble(SOFT_SLIP) : 0;
    return Slip.on(pitch, roll, factor).plus(soft);
  }
}
