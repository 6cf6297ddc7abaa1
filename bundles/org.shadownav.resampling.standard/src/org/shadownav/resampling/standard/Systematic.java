package org.shadownav.resampling.standard;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;

/** Evenly spaced draws from one random offset: the paper's choice. */
@Component
public final class Systematic implements ResamplingStrategy {
  @Override
  public String id() {
    return "systematic";
  }

  @Override
  public String label() {
    return "Systematic resampling";
  }

  @Override
  public int[] resample(double[] weights, Settings settings, RandomGenerator random) {
    double offset = random.nextDouble();
    return Draws.binned(weights, () -> offset);
  }
}
