package org.shadownav.mission.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.JsonValue;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Crs;
import org.shadownav.gis.vector.CoordinateInterpreter;
import org.shadownav.gis.vector.GeoJsonGeometry;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;

/** Lines as GeoJSON. They are written in lunar longitude and latitude. */
public final class GeoJsonRoutes {
  private final List<JsonObject> features = new ArrayList<>();

  /** Adds a route with its name, and its schedule if it has one. */
  public GeoJsonRoutes add(Route route, JsonObject properties) {
    properties.put("name", route.name());
    if (!route.schedule().equals(Schedule.OPEN)) {
      properties.put("schedule", route.schedule().addTo(new JsonObject()));
    }
    return add(route.waypoints(), properties);
  }

  /** Adds a line. */
  public GeoJsonRoutes add(List<Place> line, JsonObject properties) {
    List<List<Double>> positions = line.stream().map(GeoJsonRoutes::position).toList();
    features.add(
        new JsonObject()
            .put("type", "Feature")
            .put("properties", properties)
            .put(
                "geometry",
                new JsonObject().put("type", "LineString").put("coordinates", positions)));
    return this;
  }

  /** The text of the file. It names its frame, or a GIS would put it on the Earth. */
  public String text() {

    return new JsonObject()
        .put("type", "FeatureCollection")
        .put("crs", crs())
        .put("features", features)
        .toLine();
  }

  static JsonObject crs() {
    return new JsonObject()
        .put("type", "name")
        .put("properties", new JsonObject().put("name", "IAU_2015:30100"));
  }

  static List<Double> position(Place place) {
    return List.of(Text.round(place.longitude(), 9), Text.round(place.latitude(), 9));
  }

  /** A document's lines, or else its points as the waypoints of one route. */
  static List<Route> read(
      JsonValue root, String name, CoordinateInterpreter positions, Consumer<String> warnings) {
    Optional<Crs> crs = GeoJsonGeometry.crsOf(root);
    List<GeoJsonGeometry> all = GeoJsonGeometry.allIn(root, name);
    List<Route> routes = new ArrayList<>();
    for (GeoJsonGeometry geometry : all) {
      if (isStretch(geometry)) {
        continue;
      }
      List<List<Place>> lines = joined(geometry.parts("LineString"), crs, positions);
      if (lines.size() > 1) {
        warnings.accept(
            geometry.value().place()
                + ": the parts of this line do not meet, so they are taken as "
                + lines.size()
                + " routes");
      }
      lines.forEach(
          line ->
              routes.add(
                  RouteFile.route(geometry.name(), geometry.value().place(), line)
                      .scheduled(
                          geometry
                              .property("schedule")
                              .map(Schedule::read)
                              .orElse(Schedule.OPEN))));
    }
    if (!routes.isEmpty()) {
      return routes;
    }
    List<GeoJsonGeometry> points =
        inOrder(all.stream().filter(geometry -> !geometry.parts("Point").isEmpty()).toList());
    if (points.isEmpty()) {
      throw new InputException(
          root.place(),
          "there is no line in it; expected a GeoJSON LineString, or waypoints as points");
    }
    return List.of(
        RouteFile.route(
            points.size() == 1 ? points.get(0).name() : name,
            root.place(),
            positions.in(
                crs,
                points.stream()
                    .flatMap(point -> point.parts("Point").stream())
                    .map(GeoJsonGeometry::pair)
                    .toList())));
  }

  /** Whether a line is one of the parts of a route that a report marks. */
  private static boolean isStretch(GeoJsonGeometry line) {
    return line.property("route").isPresent()
        && line.property("kind").map(JsonValue::plain).orElse("").matches("error|weak-stretch");
  }

  /** By a property that numbers them all, or else as they stand. */
  private static List<GeoJsonGeometry> inOrder(List<GeoJsonGeometry> points) {
    for (String key : List.of("order", "sequence", "seq", "index")) {
      Function<GeoJsonGeometry, OptionalDouble> number =
          point -> Text.number(point.property(key).map(JsonValue::plain).orElse(""));
      if (points.stream().map(number).allMatch(OptionalDouble::isPresent)) {
        return points.stream()
            .sorted(Comparator.comparingDouble(point -> number.apply(point).orElseThrow()))
            .toList();
      }
    }
    return points;
  }

  /** GeoJSON cuts a line in two where it crosses 180°, so parts that meet are one route. */
  private static List<List<Place>> joined(
      List<JsonValue> parts, Optional<Crs> crs, CoordinateInterpreter positions) {
    Iterator<Place> places =
        positions
            .in(crs, parts.stream().flatMap(part -> GeoJsonGeometry.pairs(part).stream()).toList())
            .iterator();
    List<List<Place>> lines = new ArrayList<>();
    List<Place> line = new ArrayList<>();
    for (JsonValue part : parts) {
      List<Place> next = part.items().stream().map(any -> places.next()).toList();
      if (line.isEmpty()
          || next.isEmpty()
          || line.get(line.size() - 1).distanceTo(next.get(0)) > 1) {
        line = new ArrayList<>(next);
        lines.add(line);
      } else {
        line.addAll(next.subList(1, next.size()));
      }
    }
    return lines;
  }
}
