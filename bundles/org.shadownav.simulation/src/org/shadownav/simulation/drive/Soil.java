package org.shadownav.simulation.drive;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.mission.settings.RoverErrors;
import org.shadownav.terrain.SiteGrid;
import org.shadownav.terrain.Slip;
import org.shadownav.terrain.Terrain;

/** How the ground of one run makes wheels slip. */
final class Soil {
  private final double factor;
  private final double softShare;
  private final SiteGrid patches;
  private final long seed;

  Soil(RoverErrors errors, Terrain site, long seed) {
    patches = new SiteGrid(site, RoverErrors.SOFT_PATCH);
    RandomGenerator random = Seeds.stream(seed, "soil");
    factor = errors.slip() * Math.exp(RoverErrors.LOOSENESS_SPREAD * random.nextGaussian());
    softShare = errors.softGround();
    this.seed = random.nextLong();
  }

  /** At a place, for degrees nose up and left side up. */
  Slip slip(MapPoint place, double pitch, double roll) {
    RandomGenerator patch = new SplittableRandom(patches.seedAt(place, seed));
    double soft =
        patch.nextDouble() < softShare ? factor * patch.nextDouble(RoverErrors.SOFT_SLIP) : 0;
    return Slip.on(pitch, roll, factor).plus(soft);
  }
}
