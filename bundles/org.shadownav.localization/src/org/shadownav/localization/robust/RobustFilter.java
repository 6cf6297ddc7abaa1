package org.shadownav.localization.robust;

import java.util.List;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.Localizer;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.Prior;
import org.shadownav.api.Resampler;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.localization.paper.PaperFilter;

/**
 * Our particle filter. It fits one arc to all that it sees of a crater, and each particle is a
 * guess at which arcs were which mapped craters, with a Kalman filter for the errors of dead
 * reckoning.
 */
@Component
public final class RobustFilter implements LocalizationFilter {
  private static final Setting<Integer> PARTICLES =
      Setting.integer(PaperFilter.PARTICLES.key(), "Particles", 300, 2, 1_000_000)
          .advice(
              "The most rival guesses that it keeps. More find the rover again from further off.");
  private static final Setting<Double> MAP_ERROR =
      Setting.number("mapError", "Expected map error", 0.5, 0, 20)
          .unit("m")
          .advice(
              "On each axis. At its default, the error that the mission or the drive log states is"
                  + " used. The filter also tries from a quarter of it to 2.5 times it.");

  @Override
  public String id() {
    return "robust";
  }

  @Override
  public String label() {
    return "Robust particle filter";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(PARTICLES, MAP_ERROR);
  }

  @Override
  public Localizer start(
      Prior prior, OrbitalMap map, Settings settings, Resampler resampler, RandomGenerator random) {
    int particles = settings.get(PARTICLES);
    double mapError = settings.get(MAP_ERROR);
    return new RobustLocalizer(
        prior,
        map,
        mapError == MAP_ERROR.defaultValue() ? prior.mapError() : mapError,
        particles,
        hypotheses -> hypotheses.resample(particles, resampler, random));
  }
}
