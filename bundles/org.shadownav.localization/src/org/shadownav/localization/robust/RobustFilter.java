package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.AidKind;
import org.shadownav.api.HeightMap;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.Localizer;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.Prior;
import org.shadownav.api.Resampler;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.localization.craters.CraterAid;
import org.shadownav.localization.estimator.Aid;
import org.shadownav.localization.estimator.Estimator;
import org.shadownav.localization.estimator.MapFrames;
import org.shadownav.localization.estimator.OptimalResampling;
import org.shadownav.localization.estimator.Parameter;
import org.shadownav.localization.paper.PaperFilter;
import org.shadownav.localization.relief.ReliefAid;
import org.shadownav.localization.relief.SlopeMap;
import org.shadownav.localization.tilt.DemSlopes;
import org.shadownav.localization.tilt.TiltAid;

/** Our filter: a Gaussian sum {@link Estimator} with the aids that are chosen. */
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
  public Set<AidKind> aids() {
    return Set.of(AidKind.CRATERS, AidKind.TILT, AidKind.RELIEF);
  }

  @Override
  public Localizer start(
      Prior prior, OrbitalMap map, Settings settings, Resampler resampler, RandomGenerator random) {
    double mapError = settings.get(MAP_ERROR);
    Prior told =
        mapError < 0
            ? prior
            : new Prior(prior.position(), prior.sigma(), prior.odometryDrift(), mapError);
    List<Aid> aids = new ArrayList<>();
    Optional<HeightMap> dem = map.dem();
    boolean mosaic = map.aids().contains(AidKind.CRATERS);
    if (mosaic) {
      aids.add(new CraterAid(told, map, trial));
    }
    if (map.aids().contains(AidKind.TILT)) {
      aids.add(new TiltAid(prior.position(), new DemSlopes(dem.orElseThrow())));
    }
    if (map.aids().contains(AidKind.RELIEF)) {
      Optional<HeightMap> fine = dem.filter(HeightMap::resolvesRelief);
      mosaic |= fine.isEmpty();
      aids.add(
          new ReliefAid(
              prior.position(),
              fine.isPresent()
                  ? List.of(new SlopeMap(fine.get()))
                  : map.pictures().stream().map(SlopeMap::new).toList()));
    }
    return new Estimator(
        told,
        aids,
        new MapFrames(mosaic, dem.map(HeightMap::offset).orElse(0.0)),
        new OptimalResampling(settings.get(PARTICLES), resampler, random),
        trial);
  }
}
