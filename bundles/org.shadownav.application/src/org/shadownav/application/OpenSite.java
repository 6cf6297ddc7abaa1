package org.shadownav.application;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.mission.Mission;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.terrain.Terrain;

/**
 * A mission with its terrain and crater catalogue loaded. Every use of a site starts from one.
 *
 * @param sources the mission, zone and route files that were read
 * @param notes for the user: how each imported file was interpreted
 */
public record OpenSite(
    Mission mission, LoadedSite ground, PluginSet plugins, List<Path> sources, List<String> notes)
    implements AutoCloseable {

  static final String CONVERTING = "Converting with GDAL";

  /** A mission on ground that is loaded already. */
  public OpenSite(Mission mission, LoadedSite ground, PluginSet plugins, List<Path> sources) {
    this(mission, ground, plugins, sources, ground.notes());
  }

  /** Loads a mission's site. {@link SiteRequest} also imports route and zone files. */
  public static OpenSite open(Mission mission, PluginSet plugins) {
    return new OpenSite(mission, LoadedSite.open(mission, plugins), plugins, List.of());
  }

  /** The same, with the progress of any conversion or search that loading needs. */
  public static OpenSite open(Mission mission, PluginSet plugins, TaskMonitor monitor) {
    return new SiteRequest(mission, Optional.empty(), List.of(), List.of()).open(plugins, monitor);
  }

  public Terrain terrain() {
    return ground.terrain();
  }

  /** Another mission on the same ground. */
  public OpenSite with(Mission other) {
    return new OpenSite(other, ground, plugins, sources, notes);
  }

  /** As the other, but also passes on the file's warnings by themselves. */
  public OpenSite plusRoutes(Path file, Consumer<String> warnings, Consumer<Route> check) {
    OpenSite more = plusRoutes(file, check);
    more.notes.stream().skip(notes.size() + 1L).forEach(warnings);
    return more;
  }

  /** Adds the routes of a file, after a check that may refuse each. */
  public OpenSite plusRoutes(Path file, Consumer<Route> check) {
    RouteFile.Imported imported = RouteFile.imported(file, terrain());
    Mission more = mission;
    for (Route route : imported.routes()) {
      InputException.within(file, () -> check.accept(route));
      more = more.plus(route);
    }
    return new OpenSite(
        more,
        ground,
        plugins,
        sources,
        Stream.concat(notes.stream(), imported.notes().stream()).toList());
  }

  /** Every file that was read. Reports list these, and no output may overwrite one. */
  public List<Path> inputs() {
    return Stream.concat(mission.site().files().stream(), sources.stream()).toList();
  }

  /** Resolves the mission's settings and plug-ins. A detector that has no profile is measured. */
  public Scenario scenario(TaskMonitor monitor) {
    return monitor.run(
        DetectorProfiling.STAGE, progress -> Scenario.of(mission, ground, plugins, progress));
  }

  @Override
  public void close() {
    ground.close();
  }
}
