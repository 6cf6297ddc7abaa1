package org.shadownav.localization;

import java.util.random.RandomGenerator;

/** A resampling strategy with its settings chosen. */
@FunctionalInterface
public interface Resampler {
  /** See {@link org.shadownav.api.ResamplingStrategy#resample}. */
  int[] resample(double[] weights, RandomGenerator random);
}
