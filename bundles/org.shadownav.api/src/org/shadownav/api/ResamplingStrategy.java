package org.shadownav.api;

import java.util.random.RandomGenerator;

/** Chooses which particles of a particle filter survive, and how many copies each gets. */
public interface ResamplingStrategy extends Plugin {
  /**
   * Draws a new generation. Over many calls, particle {@code i} must be drawn {@code weights.length
   * * weights[i]} times on average, and a particle of weight zero never.
   *
   * @param weights one for each particle, none negative, with a sum that is 1 but for rounding; the
   *     array is the strategy's to keep or change
   * @param settings the values of {@link #settings()}
   * @param random the only source of chance to use, so that a run repeats from its seed
   * @return {@code weights.length} indices into {@code weights}, in any order
   */
  int[] resample(double[] weights, Settings settings, RandomGenerator random);
}
