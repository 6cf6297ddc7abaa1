package org.shadownav.base.statistics;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Independent random streams that are named, so that none depends on the order of the work. */
public final class Seeds {
  private Seeds() {}

  /** The seed of one part, such as a run or a tile, of something that has a seed. */
  public static long of(long seed, long part) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + part).nextLong();
  }

  /** The stream for one purpose. */
  public static RandomGenerator stream(long seed, String purpose) {
    return new SplittableRandom(of(seed, purpose.hashCode()));
  }
}
