package org.shadownav.application;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.Mission;
import org.shadownav.mission.MissionDefaults;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.evaluation.Evaluator;
import org.shadownav.terrain.ReprojectedDem;
import org.shadownav.terrain.Terrain;

/**
 * A mission to open, with the files to import into it.
 *
 * @param zoneFiles keep-out zones, which are added to the mission's
 * @param routeFiles routes, which replace the mission's
 */
public record SiteRequest(
    Mission mission, Optional<Path> missionFile, List<Path> zoneFiles, List<Path> routeFiles) {

  /** Opens the site. A DEM of the whole Moon is projected around the first route. */
  public OpenSite open(PluginSet plugins, Consumer<String> warnings) {
    return load(centralRoutes(plugins), plugins, warnings, (route, terrain) -> {});
  }

  /** Opens the site for a route search. A DEM of the whole Moon is projected around the places. */
  public OpenSite openAround(List<Place> places, PluginSet plugins, Consumer<String> warnings) {
    return load(List.of(new Route("", places)), plugins, warnings, (route, terrain) -> {});
  }

  /** As {@link #open}, but refuses a route that cannot be driven, and names its file. */
  public OpenSite openToDrive(PluginSet plugins, Consumer<String> warnings) {
    if (routeFiles.isEmpty() && mission.routes().isEmpty()) {
      throw new InputException("there is no route to evaluate; give one with --route FILE");
    }
    return load(centralRoutes(plugins), plugins, warnings, Evaluator::requireDrivable);
  }

  /** The zone, mission and route files. */
  List<Path> sources() {
    return Stream.of(zoneFiles, missionFile.stream().toList(), routeFiles)
        .flatMap(List::stream)
        .toList();
  }

  private List<Route> centralRoutes(PluginSet plugins) {
    if (routeFiles.isEmpty() || mission.site().centre().isPresent()) {
      return mission.routes();
    }
    try (Terrain stored = LoadedSite.stored(mission.site().dem(), mission, plugins)) {
      return ReprojectedDem.isWide(stored)
          ? RouteFile.read(routeFiles.get(0), stored, any -> {})
          : mission.routes();
    }
  }

  private OpenSite load(
      List<Route> central,
      PluginSet plugins,
      Consumer<String> warnings,
      BiConsumer<Route, Terrain> check) {
    LoadedSite ground = LoadedSite.open(mission.withRoutes(central), plugins);
    Terrain terrain = ground.terrain();
    try {
      List<KeepOutZone> zones = new ArrayList<>(mission.zones());
      zoneFiles.forEach(file -> zones.addAll(RouteFile.zones(file, terrain, warnings)));
      List<Route> own = routeFiles.isEmpty() ? mission.routes() : List.of();
      missionFile.ifPresent(
          file ->
              InputException.within(
                  file, () -> own.forEach(route -> check.accept(route, terrain))));
      OpenSite site =
          new OpenSite(
              mission.withZones(zones).withRoutes(own),
              ground,
              plugins,
              sources(),
              Stream.concat(
                      ground.understood().stream(),
                      missionFile.flatMap(MissionDefaults::note).stream())
                  .toList());

      for (Path file : routeFiles) {
        site = site.plusRoutes(file, warnings, route -> check.accept(route, terrain));
      }
      return site;
    } catch (InputException e) {
      ground.close();
      throw e;
    }
  }
}
