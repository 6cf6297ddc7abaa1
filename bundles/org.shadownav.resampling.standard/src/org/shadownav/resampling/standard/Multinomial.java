package org.shadownav.resampling.standard;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;

/** Independent draws: the simplest scheme, and the noisiest. */
@Component
public final class Multinomial implements ResamplingStrategy {
  @Override
  public String id() {
    return "multinomial";
  }

  @Override
  public String label() {
    return "Multinomial resampling";
  }

  @Override
  public int[] resample(double[] weights, Settings settings, RandomGenerator random) {
    return Draws.independent(weights, weights.length, random);
  }
}
