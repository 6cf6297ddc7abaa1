package org.shadownav.localization;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.Localizer;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.Prior;
import org.shadownav.api.Resampler;
import org.shadownav.api.Settings;

/** Dead reckoning as a filter: it ignores the map. */
@Component
public final class OdometryFilter implements LocalizationFilter {
  public static final String ID = "odometry";

  @Override
  public String id() {
    return ID;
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
