package org.shadownav.mission;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.JsonValue;
import org.shadownav.base.Table;
import org.shadownav.base.TextFile;
import org.shadownav.terrain.PointColumns;
import org.shadownav.terrain.Terrain;

/** Routes as GeoJSON lines, or as CSV with {@code lat,lon} or {@code x,y}. */
public final class RouteFile {
  private RouteFile() {}

  /** Reads the routes of a file, for use on some terrain. */
  public static List<Route> read(Path file, Terrain terrain, Consumer<String> warnings) {
    RouteCoordinates coordinates = new RouteCoordinates(terrain, warnings);
    String text = TextFile.read(file);
    if (!text.stripLeading().startsWith("{") && !file.toString().matches("(?is).*json")) {
      return List.of(csv(file, terrain, coordinates));
    }
    List<Route> routes = new ArrayList<>();
    for (Geometry geometry : Geometry.allIn(JsonValue.parse(text, file, 1), baseName(file))) {
      List<JsonValue> lines = geometry.parts("LineString");
      if (!lines.isEmpty()) {
        routes.add(
            route(geometry.name(), geometry.value().place(), joined(lines, coordinates))
                .scheduled(
                    geometry.property("schedule").map(Schedule::read).orElse(Schedule.OPEN)));
      }
    }
    if (routes.isEmpty()) {
      throw new InputException(file, "there is no line in it; expected a GeoJSON LineString");
    }
    return routes;
  }

  /** Reads the outlines of a GeoJSON file's polygons. Holes in them are kept out of too. */
  public static List<Zone> zones(Path file, Terrain terrain, Consumer<String> warnings) {
    RouteCoordinates coordinates = new RouteCoordinates(terrain, warnings);
    List<Zone> zones = new ArrayList<>();
    for (Geometry geometry : Geometry.allIn(JsonValue.read(file), baseName(file))) {
      for (JsonValue polygon : geometry.parts("Polygon")) {
        for (JsonValue outline : polygon.items().stream().limit(1).toList()) {
          zones.add(
              InputException.at(
                  outline.place(),
                  () ->
                      new Zone(
                          geometry.name(),
                          coordinates.degreesOrMetres(pairs(outline)).stream()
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

  private static Route csv(Path file, Terrain terrain, RouteCoordinates coordinates) {
    Table table = Table.read(file);
    if (!PointColumns.areIn(table)) {
      throw table.expected("the columns lat,lon or x,y");
    }
    if (!PointColumns.arePlaces(table)) {
      Projection projection = terrain.projection();
      return route(
          baseName(file),
          file,
          table.rows().stream()
              .map(row -> projection.toPlace(PointColumns.point(table, row, projection)))
              .toList());
    }
    List<RouteCoordinates.Pair> pairs = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      double[] degrees = PointColumns.degrees(table, row);
      pairs.add(new RouteCoordinates.Pair(degrees[1], degrees[0], row.place()));
    }
    return route(baseName(file), file, coordinates.degrees(pairs));
  }

  /** GeoJSON cuts a line in two where it crosses 180°, so parts that meet are one route. */
  private static List<Place> joined(List<JsonValue> parts, RouteCoordinates coordinates) {
    List<Place> places = new ArrayList<>();
    for (JsonValue part : parts) {
      List<Place> next = coordinates.degreesOrMetres(pairs(part));
      if (!places.isEmpty()
          && !next.isEmpty()
          && places.remove(places.size() - 1).distanceTo(next.get(0)) > 1) {
        throw part.error(
            "this part of the line does not start where the last one ends; make each route a"
                + " LineString");
      }
      places.addAll(next);
    }
    return places;
  }

  private static List<RouteCoordinates.Pair> pairs(JsonValue line) {
    List<RouteCoordinates.Pair> pairs = new ArrayList<>();
    for (JsonValue position : line.items()) {
      if (position.items().size() < 2) {
        throw position.expected("[longitude, latitude]");
      }
      pairs.add(
          new RouteCoordinates.Pair(
              position.items().get(0).number(),
              position.items().get(1).number(),
              position.place()));
    }
    return pairs;
  }

  private static Route route(String name, Object source, List<Place> places) {
    Route route = new Route(name, places);
    if (route.length() == 0) {
      throw new InputException(source, "a route needs two or more different waypoints");
    }
    return route;
  }

  /** A file's name without its extension. */
  static String baseName(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
