package org.shadownav.application;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.mission.Mission;
import org.shadownav.mission.files.GeoJsonRoutes;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.PluginSet;
import org.shadownav.report.Report;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.terrain.Terrain;

/** Writes routes to a file, in the format that its extension names. */
public final class RouteExport {
  private RouteExport() {}

  /** Gives the routes as written: a repeated name gets a number, as a table needs distinct ones. */
  public static List<Route> write(List<Route> routes, Path file, List<Path> inputs) {
    if (routes.isEmpty()) {
      throw new InputException("there is no route to export; give one with --route FILE");
    }
    Mission named = Mission.defaults();
    for (Route route : routes) {
      named = named.plus(route);
    }
    OutputFiles.replace(file, RouteFile.content(named.routes(), file), inputs);
    return named.routes();
  }

  /** Writes a request's routes. The site is opened only if route files need its projection. */
  public static List<Route> convert(
      SiteRequest request,
      PluginSet plugins,
      Path file,
      TaskMonitor monitor,
      Consumer<OpenSite> opened) {
    Mission mission = request.mission();
    if (request.routeFiles().isEmpty()) {
      return write(
          mission.routes(),
          file,
          Stream.concat(mission.site().files().stream(), request.sources().stream()).toList());
    }
    try (OpenSite site = request.open(plugins, monitor)) {
      List<Route> written = write(site.mission().routes(), file, site.inputs());
      opened.accept(site);
      return written;
    }
  }

  /** Writes evaluated routes with their results, and gives the report that those come from. */
  public static Report verified(OpenSite site, Evaluation evaluation, Path file) {
    Report report = new Report(evaluation, site.inputs(), site.notes());
    OutputFiles.replace(
        file, RouteFile.content(site.mission().routes(), report.routes(), file), site.inputs());
    return report;
  }

  /** Writes routes that were not evaluated, and gives the properties that each was written with. */
  public static List<JsonObject> unverified(OpenSite site, Path file) {
    GeoJsonRoutes features = new GeoJsonRoutes();
    List<JsonObject> properties = new ArrayList<>();
    for (Route route : site.mission().routes()) {
      JsonObject facts =
          new JsonObject()
              .put("name", route.name())
              .put("length", route.length(), 1)
              .put("maxSlope", maxSlope(route, site.terrain()), 2)
              .put("synthetic", site.terrain().isSynthetic());
      features.add(route, facts);
      properties.add(facts);
    }
    OutputFiles.replace(
        file, RouteFile.content(site.mission().routes(), features, file), site.inputs());
    return properties;
  }

  /** The steepest slope along a route, in degrees. */
  public static double maxSlope(Route route, Terrain terrain) {
    return ElevationProfile.ofKnownGround(new Course(route, terrain.projection()), terrain)
        .maxSlope();
  }
}
