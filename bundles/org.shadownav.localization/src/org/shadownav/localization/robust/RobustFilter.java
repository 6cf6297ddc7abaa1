package org.shadownav.localization.robust;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.Localizer;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.Prior;
import org.shadownav.api.Resampler;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.localization.craters.CraterAid;
import org.shadownav.localization.estimator.Estimator;
import org.shadownav.localization.estimator.OptimalResampling;
import org.shadownav.localization.estimator.Parameter;
import org.shadownav.localization.paper.PaperFilter;

/** Our filter: a Gaussian sum {@link Estimator} with the {@link CraterAid}. */
@Component
public final class RobustFilter implements LocalizationFilter {
  /** The constants that were fitted. */
  public static final List<Parameter> PARAMETERS =
      Stream.of(Estimator.PARAMETERS, CraterAid.PARAMETERS).flatMap(List::stream).toList();

  private static final Setting<Integer> PARTICLES =
      Setting.integer(PaperFilter.PARTICLES.key(), "Particles", 300, 2, 1_000_000)
          .advice(
              "The most rival guesses that it keeps. More find the rover again from further off.");
  private static final Setting<Double> MAP_ERROR =
      Setting.number("mapError", "Expected map error", -1, -1, 20)
          .unit("m")
          .advice("On each axis. If it is negative, that of the mission or the drive log is used.");

  private final Map<String, Double> trial;

  public RobustFilter() {
    this(Map.of());
  }

  /** One on trial, with other values for some of its {@link Parameter}s, by name. */
  public RobustFilter(Map<String, Double> trial) {
    this.trial = Map.copyOf(trial);
  }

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
    double mapError = settings.get(MAP_ERROR);
    Prior told =
        mapError < 0
            ? prior
            : new Prior(prior.position(), prior.sigma(), prior.odometryDrift(), mapError);
    return new Estimator(
        told,
        List.of(new CraterAid(told, map, trial)),
        new OptimalResampling(settings.get(PARTICLES), resampler, random),
        trial);
  }
}
