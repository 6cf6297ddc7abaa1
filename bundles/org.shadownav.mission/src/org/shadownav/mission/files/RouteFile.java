package org.shadownav.mission.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.JsonValue;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Crs;
import org.shadownav.gis.vector.CoordinateInterpreter;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.gis.vector.GeoJsonGeometry;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.route.Route;
import org.shadownav.terrain.Terrain;

/** Reads routes from GeoJSON, CSV, KML and xGDS plans, which it tells by their content. */
public final class RouteFile {
  public static final int MOST_ROUTES = 1000;

  private RouteFile() {}

  /**
   * What a file gave.
   *
   * @param understood for the user: the columns, their units, and how many waypoints fell off the
   *     map
   */
  public record Imported(List<Route> routes, String understood) {}

  /** Reads the routes of a file, for use on some terrain. */
  public static List<Route> read(Path file, Terrain terrain, Consumer<String> warnings) {
    return imported(file, terrain, warnings).routes();
  }

  /** The same, with what was understood. */
  public static Imported imported(Path file, Terrain terrain, Consumer<String> warnings) {
    Footprint map = terrain.footprint();
    CoordinateInterpreter positions = new CoordinateInterpreter(map, warnings);
    String head = Encoding.head(file, 1 << 12).stripLeading();
    Imported found;
    if (head.startsWith("<") || KmlRoutes.isZipped(head)) {
      found = new Imported(KmlRoutes.read(file, head, positions), positions.understood());
    } else if (head.startsWith("{") || file.toString().matches("(?is).*json")) {
      JsonValue root = JsonValue.read(file);
      found =
          new Imported(
              root.find("xpjson").or(() -> root.find("sequence")).isPresent()
                  ? XpJsonRoutes.read(root, baseName(file), positions)
                  : GeoJsonRoutes.read(root, baseName(file), positions, warnings),
              positions.understood() + (isLegacy(file) ? ", as Windows-1252 text" : ""));
    } else {
      found = RouteTable.read(file, map, positions);
    }
    if (found.routes().size() > MOST_ROUTES) {
      throw new InputException(file, "it has more than the limit of " + MOST_ROUTES + " routes");
    }
    List<Place> all = found.routes().stream().flatMap(route -> route.waypoints().stream()).toList();
    return new Imported(
        found.routes(),
        file.getFileName()
            + ": "
            + Text.count(found.routes().size(), "route")
            + " with "
            + Text.count(all.size(), "waypoint")
            + ", of which "
            + all.stream().filter(place -> !map.covers(place)).count()
            + " fell off the map; read "
            + found.understood());
  }

  private static boolean isLegacy(Path file) {
    try {
      return Encoding.of(file).equals(Encoding.LEGACY);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Reads the outlines of a GeoJSON file's polygons. Holes in them are kept out of too. */
  public static List<KeepOutZone> zones(Path file, Terrain terrain, Consumer<String> warnings) {
    CoordinateInterpreter positions = new CoordinateInterpreter(terrain.footprint(), warnings);
    JsonValue root = JsonValue.read(file);
    Optional<Crs> crs = GeoJsonGeometry.crsOf(root);
    List<KeepOutZone> zones = new ArrayList<>();
    for (GeoJsonGeometry geometry : GeoJsonGeometry.allIn(root, baseName(file))) {
      for (JsonValue polygon : geometry.parts("Polygon")) {
        for (JsonValue outline : polygon.items().stream().limit(1).toList()) {
          zones.add(
              InputException.at(
                  outline.place(),
                  () ->
                      new KeepOutZone(
                          geometry.name(),
                          positions.in(crs, GeoJsonGeometry.pairs(outline)).stream()
                              .distinct()
                              .toList())));
        }
      }
    }
    if (zones.isEmpty()) {
      throw new InputException(file, "there is no zone in it; expected a GeoJSON Polygon");
    }
    return zones;
  }

  /** The content for a file of routes: CSV, KML or XPJSON if its name ends so, and else GeoJSON. */
  public static String text(List<Route> routes, Path file) {
    GeoJsonRoutes json = new GeoJsonRoutes();
    routes.forEach(route -> json.add(route, new JsonObject()));
    return text(routes, json, file);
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
          "routes are not written in this format; end the name with .geojson, .csv, .kml or"
              + " .xpjson");
    }
    return json.text();
  }

  static Route route(String name, Object source, List<Place> places) {
    Route route = new Route(name, places);
    if (route.length() == 0) {
      throw new InputException(source, "a route needs two or more different waypoints");
    }
    return route;
  }

  /** A file's name without its extension. */
  public static String baseName(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
