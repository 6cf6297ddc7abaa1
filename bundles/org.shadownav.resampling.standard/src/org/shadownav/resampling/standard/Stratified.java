package org.shadownav.resampling.standard;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;

/** One independent draw in each of equal bins. */
@Component
public final class Stratified implements ResamplingStrategy {
  @Override
  public String id() {
    return "stratified";
  }

  @Override
  public String label() {
    return "Stratified resampling";
  }

  @Override
  public int[] resample(double[] weights, Settings settings, RandomGenerator random) {
    return Draws.binned(weights, random::nextDouble);
  }
}
