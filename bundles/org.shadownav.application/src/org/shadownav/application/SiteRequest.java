package org.shadownav.application;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.Mission;
import org.shadownav.mission.MissionDefaults;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.files.ZoneFile;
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
  public OpenSite open(PluginSet plugins, TaskMonitor monitor) {
    return load(centralRoutes(plugins, monitor), plugins, monitor, (route, terrain) -> {});
  }

  /** Opens the site for a route search. A DEM of the whole Moon is projected around the places. */
  public OpenSite openAround(List<Place> places, PluginSet plugins, TaskMonitor monitor) {
    return load(List.of(new Route("", places)), plugins, monitor, (route, terrain) -> {});
  }

  /** As {@link #open}, but refuses a route that cannot be driven, and names its file. */
  public OpenSite openToDrive(PluginSet plugins, TaskMonitor monitor) {
    if (routeFiles.isEmpty() && mission.routes().isEmpty()) {
      throw new InputException("there is no route to evaluate; give one with --route FILE");
    }
    return load(centralRoutes(plugins, monitor), plugins, monitor, Evaluator::requireDrivable);
  }

  /** The zone, mission and route files. */
  List<Path> sources() {
    return Stream.of(zoneFiles, missionFile.stream().toList(), routeFiles)
        .flatMap(List::stream)
        .toList();
  }

  private List<Route> centralRoutes(PluginSet plugins, TaskMonitor monitor) {
    if (routeFiles.isEmpty() || mission.site().centre().isPresent()) {
      return mission.routes();
    }
    try (Terrain stored =
        monitor.run(
            OpenSite.CONVERTING,
            progress -> LoadedSite.stored(mission.site().dem(), mission, plugins, progress))) {
      return ReprojectedDem.isWide(stored)
          ? RouteFile.read(routeFiles.get(0), stored, any -> {})
          : mission.routes();
    }
  }

  private OpenSite load(
      List<Route> central,
      PluginSet plugins,
      TaskMonitor monitor,
      BiConsumer<Route, Terrain> check) {
    LoadedSite loaded =
        monitor.run(
            OpenSite.CONVERTING,
            progress -> LoadedSite.open(mission.withRoutes(central), plugins, progress));
    Terrain terrain = loaded.terrain();
    try {
      LoadedSite ground =
          monitor.run(
              "Finding craters in the pictures",
              progress ->
                  loaded
                      .withPictures(
                          loaded
                              .pictures()
                              .of(
                                  mission,
                                  terrain,
                                  plugins,
                                  () ->
                                      ClusterWork.searchOptions(
                                          mission, OptionalDouble.empty(), plugins, monitor),
                                  progress))
                      .resolving(mission)
                      .withLayers(mission, plugins, progress));
      List<KeepOutZone> zones = new ArrayList<>(mission.zones());
      List<String> notes = new ArrayList<>(ground.notes());
      notes.addAll(ground.pictures().map().notes());
      missionFile.flatMap(MissionDefaults::note).ifPresent(notes::add);
      for (Path file : zoneFiles) {
        ZoneFile.Imported imported = ZoneFile.read(file, terrain);
        zones.addAll(imported.zones());
        notes.addAll(imported.notes());
      }
      List<Route> own = routeFiles.isEmpty() ? mission.routes() : List.of();
      missionFile.ifPresent(
          file ->
              InputException.within(
                  file, () -> own.forEach(route -> check.accept(route, terrain))));
      OpenSite site =
          new OpenSite(mission.withZones(zones).withRoutes(own), ground, plugins, sources(), notes);
      for (Path file : routeFiles) {
        site = site.plusRoutes(file, route -> check.accept(route, terrain));
      }
      return site;
    } catch (RuntimeException e) {
      loaded.close();
      // What was made of the DEM, such as filler taken for unknown, may be why a route is refused.
      throw !(e instanceof InputException)
              || terrain.notes().isEmpty()
              || !String.valueOf(e.getMessage()).contains(terrain.location())
          ? e
          : new InputException(e.getMessage() + " (" + String.join("; ", terrain.notes()) + ")");
    }
  }
}
