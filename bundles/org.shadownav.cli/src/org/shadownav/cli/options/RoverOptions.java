package org.shadownav.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.shadownav.application.OpenSite;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.cli.Main;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what the rover is, what its map holds, and when it drives. */
public final class RoverOptions {
  @Option(
      names = "--landmarks",
      paramLabel = "KIND",
      split = ",",
      order = 12,
      description =
          "The craters on the orbital map: catalogued, imaged, extracted, statistical (default: all"
              + " that exist).")
  private List<String> landmarks = new ArrayList<>();

  @Option(
      names = "--sensing",
      paramLabel = "KIND",
      order = 13,
      description =
          "modelled (the default): drawn from the detector's measured profile. rendered: a stereo"
              + " pair and the detector for every picture, which is slow, so ask for few runs."
              + " ideal: the exact visible rims of mapped craters.")
  private Optional<String> sensing = Optional.empty();

  @Option(
      names = "--rover",
      paramLabel = "PRESET",
      order = 14,
      description = "endurance (the default) or viper.")
  private Optional<String> rover = Optional.empty();

  @Option(
      names = "--limit",
      paramLabel = "M",
      order = 15,
      description = "The position error past which a run is lost (default: 10).")
  private Optional<String> limit = Optional.empty();

  @Option(
      names = "--max-slope",
      paramLabel = "DEG",
      order = 16,
      description = "The rover's slope limit.")
  private Optional<String> maxSlope = Optional.empty();

  @Option(
      names = "--start",
      paramLabel = "TIME",
      order = 23,
      description = "When the routes begin (default: the first feasible time from 2030-01-01).")
  private Optional<String> start = Optional.empty();

  @Option(
      names = "--speed",
      paramLabel = "KM/H",
      order = 24,
      description = "The routes' speed (default: the rover's).")
  private Optional<String> speed = Optional.empty();

  @Option(
      names = "--stop",
      paramLabel = "METRES:HOURS",
      order = 25,
      description =
          "A halt so far along each route. Add :fix for a panorama, or :survey:METRES to picture"
              + " the nearest crater over that length. Repeat it for more.")
  private List<String> stops = new ArrayList<>();

  @Mixin private DetectorOptions detectorOptions = new DetectorOptions();
  @Mixin private FilterOptions filterOptions = new FilterOptions();

  /** The mission's settings as the options change them. */
  public Mission applyTo(Mission mission, Main main, PluginSet plugins) {
    Mission changed = SettingOptions.withRover(mission, rover);
    changed =
        main.seeded(detectorOptions.applyTo(filterOptions.applyTo(changed, plugins), plugins));
    changed =
        SettingOptions.set(
            changed, "--sensing", SettingGroup.EVALUATION, EvaluationSettings.SENSING, sensing);
    changed =
        SettingOptions.set(
            changed, "--limit", SettingGroup.EVALUATION, EvaluationSettings.LIMIT, limit);
    changed =
        SettingOptions.set(
            changed, "--max-slope", SettingGroup.ROVER, RoverSettings.MAX_SLOPE, maxSlope);
    return landmarks.isEmpty() ? changed : withLandmarks(changed);
  }

  private Mission withLandmarks(Mission mission) {
    List<String> chosen = landmarks.stream().map(String::strip).toList();
    for (String kind : chosen) {
      if (Stream.of(LandmarkOrigin.values()).noneMatch(origin -> origin.id().equals(kind))) {
        throw new InputException(
            "--landmarks has "
                + Text.quote(kind)
                + "; expected catalogued, imaged, extracted or statistical");
      }
    }
    Mission changed = mission;
    for (LandmarkOrigin origin : LandmarkOrigin.values()) {
      changed = changed.with(SettingGroup.LANDMARKS, origin.id(), chosen.contains(origin.id()));
    }
    return changed;
  }

  /** A site whose routes have their schedules as the options change them. */
  public OpenSite schedule(OpenSite site) {
    return site.with(
        site.mission()
            .withRoutes(
                site.mission().routes().stream()
                    .map(route -> route.scheduled(applyTo(route.schedule())))
                    .toList()));
  }

  /** A schedule as the options change it. */
  public Schedule applyTo(Schedule own) {
    return new Schedule(
        start.map(time -> InputException.at("--start", () -> Times.parse(time))).or(own::start),
        speed
            .map(given -> InputException.at("--speed", () -> RoverSettings.SPEED.parse(given)))
            .map(OptionalDouble::of)
            .orElse(own.speed()),
        stops.isEmpty()
            ? own.stops()
            : stops.stream()
                .map(stop -> InputException.at("--stop", () -> Schedule.Stop.parse(stop)))
                .toList());
  }
}
