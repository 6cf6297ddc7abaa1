package org.shadownav.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.mission.Mission;
import org.shadownav.mission.MissionFile;
import org.shadownav.mission.RouteFile;
import org.shadownav.mission.Site;
import org.shadownav.mission.Zone;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.Estimator;
import org.shadownav.terrain.Terrain;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which mission or site a command works on. */
final class SiteOptions {
  static final String DEM = "A GeoTIFF, or synthetic:south-pole.";
  static final String FAR = "A wider DEM, for the horizon.";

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

  @Option(names = "--far", paramLabel = "FILE", order = 4, description = FAR)
  private Optional<String> far = Optional.empty();

  @Option(
      names = "--keep-out",
      paramLabel = "FILE",
      order = 5,
      description = "GeoJSON polygons that no route may enter. They are added to the mission's.")
  private List<Path> zones = new ArrayList<>();

  /** A mission with the zones that were given. */
  Mission withZones(Mission mission, Terrain terrain) {
    List<Zone> all = new ArrayList<>(mission.zones());
    zones.forEach(zone -> all.addAll(RouteFile.zones(zone, terrain, Terminal::warn)));
    return mission.withZones(all);
  }

  /** All the files that a mission was read from. */
  List<Path> inputs(Mission mission) {
    return Stream.of(mission.site().files(), zones, file.stream().toList())
        .flatMap(List::stream)
        .toList();
  }

  /** The mission's file, if one was given. */
  Optional<Path> file() {
    return file;
  }

  /** Takes what to say if neither a mission nor a DEM was given. */
  Mission mission(PluginSet plugins, String complaint) {
    Mission mission =
        file.map(new MissionFile(Estimator.allGroups(plugins))::read)
            .or(() -> dem.map(location -> Mission.on(Site.of(location))))
            .orElseThrow(() -> new InputException(complaint));
    return mission.withSite(mission.site());
  }
}
