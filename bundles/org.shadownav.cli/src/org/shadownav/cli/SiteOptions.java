package org.shadownav.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.shadownav.base.InputException;
import org.shadownav.mission.Mission;
import org.shadownav.mission.MissionFile;
import org.shadownav.mission.Site;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.Estimator;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which mission or site a command works on. */
final class SiteOptions {
  static final String DEM = "A GeoTIFF, or synthetic:south-pole.";

  @Parameters(
      paramLabel = "MISSION",
      arity = "0..1",
      description = "A mission file. Options override what it says.")
  private Optional<Path> file = Optional.empty();

  @Option(names = "--dem", paramLabel = "FILE", order = 1, description = DEM)
  private Optional<String> dem = Optional.empty();

  @Option(
      names = "--craters",
      paramLabel = "FILE",
      order = 2,
      description = "A crater catalogue: CSV with diameter, and x,y or lat,lon.")
  private Optional<Path> craters = Optional.empty();

  /** The mission's file, if one was given. */
  Optional<Path> file() {
    return file;
  }

  /** Takes what to say if neither a mission nor a DEM was given. */
  Mission mission(PluginSet plugins, String complaint) {
    Mission mission =
        file.map(new MissionFile(Estimator.allGroups(plugins))::read)
            .or(() -> dem.map(location -> Mission.on(new Site(location, craters))))
            .orElseThrow(() -> new InputException(complaint));
    return mission.withSite(
        new Site(dem.orElse(mission.site().dem()), craters.or(mission.site()::craters)));
  }
}
