package org.shadownav.plugins;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.shadownav.api.AidKind;
import org.shadownav.api.Crater;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.HeightMap;
import org.shadownav.api.Integrity;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.PictureMap;
import org.shadownav.api.Prior;
import org.shadownav.api.ReliefMatch;
import org.shadownav.api.Resampler;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;

/**
 * A filter at work, whose every answer is checked. Within {@link PluginWatchdog#run} it runs on the
 * caller's thread.
 */
public final class GuardedLocalizer implements Localizer {

  /** Metres. A wider search of a synthetic map would fill the memory. */
  private static final double WIDEST_SEARCH = 10_000;

  /** Metres. No place on a map of the Moon is further from its origin. */
  private static final double FURTHEST = 2e7;

  /** What rounding may add to a probability, or to the square of a correlation. */
  private static final double ROUNDING = 1e-6;

  private final InstalledPlugin<LocalizationFilter> installed;
  private final Localizer localizer;
  private long frames;

  private GuardedLocalizer(InstalledPlugin<LocalizationFilter> installed, Localizer localizer) {
    this.installed = installed;
    this.localizer = localizer;
  }

  /** Begins a drive. */
  public static Localizer start(
      InstalledPlugin<LocalizationFilter> installed,
      Prior prior,
      OrbitalMap map,
      Settings settings,
      Resampler resampler,
      RandomGenerator random) {
    OrbitalMap bounded = new Bounded(map);
    return new GuardedLocalizer(
        installed,
        PluginGuard.directly(
            installed,
            () ->
                InstalledPlugin.given(
                    installed.plugin().start(prior, bounded, settings, resampler, random),
                    "localizer")));
  }

  /** A map that refuses a search that makes no sense, and limits one that is too wide. */
  private record Bounded(OrbitalMap map) implements OrbitalMap {
    @Override
    public List<Crater> near(MapPoint point, double distance) {
      if (!(distance >= 0)) {
        throw new IllegalArgumentException(
            "it searched the map to a distance of " + distance + "; expected 0 or more metres");
      }
      return map.near(point, Math.min(distance, WIDEST_SEARCH));
    }

    @Override
    public Set<AidKind> aids() {
      return map.aids();
    }

    @Override
    public Optional<HeightMap> dem() {
      return map.dem();
    }

    @Override
    public List<PictureMap> pictures() {
      return map.pictures();
    }
  }

  @Override
  public Estimate update(Frame frame) {
    return checked(() -> localizer.update(frame));
  }

  @Override
  public Estimate update(Frame frame, LocalRelief relief) {
    return checked(() -> localizer.update(frame, relief));
  }

  @Override
  public Optional<ReliefMatch> reliefMatch() {
    return PluginGuard.directly(
        installed, () -> InstalledPlugin.given(localizer.reliefMatch(), "match of relief"));
  }

  @Override
  public Optional<Integrity> integrity(double limit) {
    Optional<Integrity> given =
        PluginGuard.directly(
            installed, () -> InstalledPlugin.given(localizer.integrity(limit), "integrity"));
    if (given.isPresent()) {
      Integrity own = given.get();
      if (!(own.risk() >= 0
          && own.risk() <= 1 + ROUNDING
          && own.sinceFix() >= 0
          && Double.isFinite(own.sinceFix() + own.support()))) {
        throw fault(
            own.toString(),
            "a risk from 0 to 1, 0 or more metres since a fix, and a finite support");
      }
    }
    return given;
  }

  private Estimate checked(Supplier<Estimate> update) {
    frames++;
    Estimate estimate =
        PluginGuard.directly(
            installed,
            () -> {
              Estimate given = InstalledPlugin.given(update.get(), "estimate");
              InstalledPlugin.given(given.mean(), "position");
              return given;
            });
    MapPoint mean = estimate.mean();
    if (Math.abs(mean.x()) > FURTHEST || Math.abs(mean.y()) > FURTHEST) {
      throw fault("the position x = " + mean.x() + ", y = " + mean.y(), "one on the Moon");
    }
    if (!hasCovariance(estimate)) {
      throw fault(
          "varX = "
              + estimate.varX()
              + ", covXY = "
              + estimate.covXY()
              + ", varY = "
              + estimate.varY(),
          "a finite, positive semi-definite covariance");
    }
    if (estimate.uncertainty() > FURTHEST) {
      throw fault(
          "a standard deviation of " + estimate.uncertainty() + " m",
          "one that fits on a map of the Moon");
    }
    if (!(estimate.rivals() >= -ROUNDING && estimate.rivals() <= 1 + ROUNDING)) {
      throw fault("rivals = " + estimate.rivals(), "a probability from 0 to 1");
    }
    if (!Double.isFinite(estimate.protectionLevel()) || estimate.protectionLevel() < 0) {
      throw fault("protectionLevel = " + estimate.protectionLevel(), "0 or more metres");
    }
    return estimate;
  }

  /** The last term allows for particles that have all come to lie on one point. */
  private static boolean hasCovariance(Estimate estimate) {
    double product = estimate.varX() * estimate.varY();
    return estimate.varX() >= 0
        && estimate.varY() >= 0
        && Double.isFinite(product)
        && estimate.covXY() * estimate.covXY() <= product * (1 + ROUNDING) + ROUNDING * ROUNDING;
  }

  private InputException fault(String given, String expected) {
    return installed.fault("in frame " + frames + " it gave " + given + "; expected " + expected);
  }

  @Override
  public List<MapPoint> particles(int most) {
    return most == 0
        ? List.of()
        : PluginGuard.directly(
            installed,
            () ->
                InstalledPlugin.given(localizer.particles(most), "list of particles").stream()
                    .limit(most)
                    .map(particle -> InstalledPlugin.given(particle, "particle"))
                    .toList());
  }
}
