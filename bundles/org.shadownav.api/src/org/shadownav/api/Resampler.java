package org.shadownav.api;

import java.util.random.RandomGenerator;

/**
 * A {@link ResamplingStrategy} with its settings chosen.
 *
 * @since 1.2
 */
@FunctionalInterface
public interface Resampler {

  /**
   * Draws a new generation of particles.
   *
   * @param weights one for each particle, none negative, with a sum of 1; the array may be changed
   * @param random the filter's source of chance
   * @return {@code weights.length} indices into {@code weights}
   */
  int[] resample(double[] weights, RandomGenerator random);
}
