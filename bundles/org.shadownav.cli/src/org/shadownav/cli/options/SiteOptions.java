package org.shadownav.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.cli.Terminal;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.Mission;
import org.shadownav.mission.MissionFile;
import org.shadownav.mission.Site;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.ReprojectedDem;
import org.shadownav.terrain.Terrain;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which mission or site a command works on. */
public final class SiteOptions {
  public static final String DEM =
      "A GeoTIFF, a PDS3 or PDS4 product, an ESRI ASCII grid, a name that 'shadownav download'"
          + " lists, or synthetic:south-pole.";
  public static final String ROUTE = "GeoJSON, KML, an xGDS plan, or CSV with lat,lon or x,y.";
  public static final String FAR = "A wider DEM, for the horizon.";

  @Parameters(
      paramLabel = "MISSION",
      arity = "0..1",
      description = "A mission file. Options override what it says.")
  private Optional<Path> file = Optional.empty();

  @Option(names = "--dem", paramLabel = "FILE", order = 1, description = DEM)
  private Optional<String> dem = Optional.empty();

  @Mixin private CraterOptions craters = new CraterOptions();

  @Mixin private DemOptions ground = new DemOptions();

  @Option(names = "--far", paramLabel = "FILE", order = 4, description = FAR)
  private Optional<String> far = Optional.empty();

  @Option(
      names = "--keep-out",
      paramLabel = "FILE",
      order = 5,
      description = "GeoJSON polygons that no route may enter. They are added to the mission's.")
  private List<Path> zones = new ArrayList<>();

  private final List<String> understood = new ArrayList<>();

  /** Opens a mission's site for the routes in some files: a DEM of the whole Moon, around them. */
  public LoadedSite open(Mission mission, PluginSet plugins, List<Path> routes) {
    if (routes.isEmpty() || mission.site().centre().isPresent()) {
      return open(mission, plugins);
    }
    try (Terrain stored = LoadedSite.stored(mission.site().dem(), mission, plugins)) {
      return open(
          ReprojectedDem.isWide(stored)
              ? mission.withRoutes(RouteFile.read(routes.get(0), stored, any -> {}))
              : mission,
          plugins);
    }
  }

  /** Opens a mission's site: a DEM of the whole Moon, around its first route. */
  public LoadedSite open(Mission mission, PluginSet plugins) {
    LoadedSite opened = LoadedSite.open(mission, plugins);
    opened.understood().ifPresent(understood::add);
    return opened;
  }

  /** The routes of a file. */
  public List<Route> routes(Path source, Terrain terrain) {
    RouteFile.Imported imported = RouteFile.imported(source, terrain, Terminal::warn);
    understood.add(imported.understood());
    return imported.routes();
  }

  /** For the end of a command that succeeds: one that fails gives one message, and no more. */
  public void sayWhatWasUnderstood() {
    understood.forEach(Terminal::say);
  }

  /** A mission with the zones that were given. */
  public Mission withZones(Mission mission, Terrain terrain) {
    List<KeepOutZone> all = new ArrayList<>(mission.zones());
    zones.forEach(zone -> all.addAll(RouteFile.zones(zone, terrain, Terminal::warn)));
    return mission.withZones(all);
  }

  /** All the files that a mission was read from. */
  public List<Path> inputs(Mission mission) {
    return Stream.of(mission.site().files(), zones, file.stream().toList())
        .flatMap(List::stream)
        .toList();
  }

  /** The mission's file, if one was given. */
  Optional<Path> file() {
    return file;
  }

  /** Takes what to say if neither a mission nor a DEM was given. */
  public Mission mission(PluginSet plugins, String complaint) {
    Mission mission =
        file.map(new MissionFile(FilterConfiguration.allGroups(plugins))::read)
            .or(() -> dem.map(location -> Mission.on(Site.of(location))))
            .orElseThrow(() -> new InputException(complaint));
    Site site =
        craters.applyTo(
            ground.applyTo(
                mission
                    .site()
                    .withDem(dem.orElse(mission.site().dem()))
                    .withFar(far.or(mission.site()::far))));
    file.ifPresent(source -> requireFiles(source, mission.site(), site));
    return mission.withSite(site);
  }

  /** Says how to point to a file that a mission names, and that has gone. */
  private static void requireFiles(Path source, Site saved, Site site) {
    for (Path named : site.named()) {
      if (saved.named().contains(named) && !Files.exists(named)) {
        Optional<String> location = Optional.of(named.toString());
        String option =
            site.dem().equals(location.get())
                ? "--dem"
                : site.far().equals(location)
                    ? "--far"
                    : site.coarse().equals(location) ? "--coarse" : "--craters";
        throw new InputException(
            source,
            named + ": no such file; if it has moved, point to it with " + option + " FILE");
      }
    }
  }
}
