package org.shadownav.localization;

import java.util.random.RandomGenerator;
import org.shadownav.api.Settings;

/** Dead reckoning as a filter: it ignores the map. */
final class OdometryFilter implements Filter {
  @Override
  public String id() {
    return "odometry";
  }

  @Override
  public String label() {
    return "Dead reckoning";
  }

  @Override
  public Localizer start(
      Prior prior, OrbitalMap map, Settings settings, Resampler resampler, RandomGenerator random) {
    return new DeadReckoning(prior);
  }
}
