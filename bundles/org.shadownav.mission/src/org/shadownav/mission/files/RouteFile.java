package org.shadownav.mission.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.gis.vector.ImportSummary;
import org.shadownav.gis.vector.formats.VectorFile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.terrain.Terrain;

/** Reads routes from any vector format and from xGDS plans, and writes them. */
public final class RouteFile {
  public static final int MOST_ROUTES = 1000;

  /** The key of a route's {@link Route#searchNote}, in every file that holds one. */
  public static final String SEARCH_NOTE = "searchNote";

  /** Metres. A route that is shorter than this, and than a cell, is hardly what was meant. */
  private static final double SHORT = 25;

  private RouteFile() {}

  /**
   * What a file gave.
   *
   * @param notes for the user: a line on what was understood and passed over, then any warnings
   */
  public record Imported(List<Route> routes, List<String> notes) {
    /** The first of the notes. */
    public String understood() {
      return notes.get(0);
    }
  }

  /** Reads the routes of a file, for use on some terrain. */
  public static List<Route> read(Path file, Terrain terrain, Consumer<String> warnings) {
    return imported(file, terrain, warnings).routes();
  }

  /** As {@link #imported(Path, Terrain)}, and hands over the warnings among its notes. */
  public static Imported imported(Path file, Terrain terrain, Consumer<String> warnings) {
    Imported imported = imported(file, terrain);
    imported.notes().stream().skip(1).forEach(warnings);
    return imported;
  }

  /** Reads the routes of a file, with notes on how it was read. */
  public static Imported imported(Path file, Terrain terrain) {
    Footprint map = terrain.footprint();
    ImportSummary summary = new ImportSummary(file);
    boolean json = VectorFile.isJson(file);
    List<Route> routes =
        Optional.of(file)
            .filter(any -> json)
            .map(LocatedJson::read)
            .filter(XpJsonRoutes::isOne)
            .map(plan -> List.of(XpJsonRoutes.read(plan, file, map, summary)))
            .orElseGet(() -> RouteImport.read(file, map, summary));
    if (json && isLegacy(file)) {
      summary.describe("as Windows-1252 text");
    }
    routes.stream()
        .filter(route -> route.length() < Math.min(map.resolution(), SHORT))
        .forEach(
            route ->
                summary.warn(
                    file
                        + ": "
                        + Text.quote(route.name())
                        + " is only "
                        + Text.plain(route.length(), 1)
                        + " m long, less than one cell of the DEM; check the unit of its"
                        + " coordinates"));
    List<Place> all = routes.stream().flatMap(route -> route.waypoints().stream()).toList();
    int stations = routes.stream().mapToInt(route -> route.stations().size()).sum();
    String line =
        summary.line(
            Text.count(routes.size(), "route")
                + " with "
                + Text.count(all.size(), "waypoint")
                + (stations == 0 ? "" : " (" + Text.count(stations, "station") + ")")
                + ", of which "
                + all.stream().filter(place -> !map.covers(place)).count()
                + " fell off the map");
    return new Imported(
        routes, Stream.concat(Stream.of(line), summary.warnings().stream()).toList());
  }

  private static boolean isLegacy(Path file) {
    try {
      return Encoding.of(file).equals(Encoding.LEGACY);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** The content for a file of routes: a GeoPackage if its name ends so, and else {@link #text}. */
  public static byte[] content(List<Route> routes, Path file) {
    return content(routes, plain(routes), file);
  }

  /** The same, given the routes with more properties. */
  public static byte[] content(List<Route> routes, GeoJsonRoutes json, Path file) {
    return file.toString().matches("(?is).*\\.gpkg")
        ? json.geoPackage()
        : text(routes, json, file).getBytes(StandardCharsets.UTF_8);
  }

  private static GeoJsonRoutes plain(List<Route> routes) {
    GeoJsonRoutes json = new GeoJsonRoutes();
    routes.forEach(route -> json.add(route, new JsonObject()));
    return json;
  }

  /** The text for a file of routes: CSV, KML or XPJSON if its name ends so, and else GeoJSON. */
  public static String text(List<Route> routes, Path file) {
    return text(routes, plain(routes), file);
  }

  /** The same, given the routes as GeoJSON with more properties. */
  public static String text(List<Route> routes, GeoJsonRoutes json, Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".csv")) {
      return RouteTable.text(routes);
    }
    if (name.endsWith(".kml")) {
      return KmlRoutes.text(routes);
    }
    if (name.matches("(?s).*\\.(xpjson|xp\\.json)")) {
      if (routes.size() != 1) {
        throw new InputException(file, "an xGDS plan holds one route, not " + routes.size());
      }
      return XpJsonRoutes.text(routes.get(0));
    }
    if (name.matches("(?s).*\\.(kmz|shp|gpkg|gpx|xlsx?)")) {
      throw new InputException(
          file,
          "routes are not written in this format; end the name with .geojson, .gpkg, .csv, .kml or"
              + " .xpjson");
    }
    return json.text();
  }

  /** A warning, if a file of this kind would lose a part of some route's schedule. */
  public static Optional<String> scheduleLoss(List<Route> routes, Path file) {
    return routes.stream()
        .filter(route -> !route.schedule().equals(Schedule.OPEN))
        .filter(any -> file.toString().matches("(?is).*[.](csv|kml|xpjson|xp[.]json)"))
        .findFirst()
        .map(
            route ->
                file
                    + " may not hold the start, the speed and all the stops of "
                    + Text.quote(route.name())
                    + "; GeoJSON does");
  }

  /** A file's name without its extension. */
  public static String baseName(Path file) {
    return VectorFile.baseName(file);
  }
}
