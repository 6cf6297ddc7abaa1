package org.shadownav.simulation.drive;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.mission.settings.RoverErrors;
import org.shadownav.terrain.Slip;

/** How the ground of one run makes wheels slip. */
final class Soil {
  private final double factor;
  private final double softShare;
  private final long seed;

  Soil(RoverErrors errors, long seed) {
    RandomGenerator random = Seeds.stream(seed, "soil");
    factor = errors.slip() * Math.exp(RoverErrors.LOOSENESS_SPREAD * random.nextGaussian());
    softShare = errors.softGround();
    this.seed = random.nextLong();
  }

  /** At a place, for degrees nose up and left side up. */
  Slip slip(MapPoint place, double pitch, double roll) {
    RandomGenerator patch =
        new SplittableRandom(
            Seeds.of(
                seed + (long) Math.floor(place.x() / RoverErrors.SOFT_PATCH),
                (long) Math.floor(place.y() / RoverErrors.SOFT_PATCH)));
    double soft =
        patch.nextDouble() < softShare ? factor * patch.nextDouble(RoverErrors.SOFT_SLIP) : 0;
    return Slip.on(pitch, roll, factor).plus(soft);
  }
}
