package org.shadownav.mission.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.formats.GeoPackageWriter;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;

/**
 * Routes, stations and other lines to write as GeoJSON, or as a GeoPackage, in lunar longitude and
 * latitude.
 */
public final class GeoJsonRoutes {
  private final List<Line> stations = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();

  /** One of a single place is a point. */
  private record Line(List<Place> places, JsonObject properties) {}

  /** Adds a route with its name and schedule, and a point for each station. */
  public GeoJsonRoutes add(Route route, JsonObject properties) {
    properties.put("name", route.name());
    if (!route.schedule().equals(Schedule.OPEN)) {
      properties.put("schedule", route.schedule().addTo(new JsonObject()));
    }
    route.searchNote().ifPresent(note -> properties.put(RouteFile.SEARCH_NOTE, note));
    for (Station station : route.stations()) {
      stations.add(
          new Line(
              List.of(route.waypoints().get(station.waypoint())),
              StationImport.properties(route, station)));
    }
    return add(route.waypoints(), properties);
  }

  /** Adds a line. */
  public GeoJsonRoutes add(List<Place> line, JsonObject properties) {
    lines.add(new Line(line.size() == 1 ? List.of(line.get(0), line.get(0)) : line, properties));
    return this;
  }

  private List<Line> all() {
    return Stream.concat(lines.stream(), stations.stream()).toList();
  }

  private static JsonObject feature(Line line) {
    List<List<Double>> positions = line.places().stream().map(GeoJsonRoutes::position).toList();
    boolean point = positions.size() == 1;
    return new JsonObject()
        .put("type", "Feature")
        .put("properties", line.properties())
        .put(
            "geometry",
            new JsonObject()
                .put("type", point ? "Point" : "LineString")
                .put("coordinates", point ? positions.get(0) : positions));
  }

  /** The text of the file. It names its frame, or a GIS would put it on the Earth. */
  public String text() {

    return new JsonObject()
        .put("type", "FeatureCollection")
        .put("crs", crs())
        .put("features", all().stream().map(GeoJsonRoutes::feature).toList())
        .toLine();
  }

  /**
   * The content of a GeoPackage, with a layer for the routes and one for each other kind of
   * feature.
   */
  public byte[] geoPackage() {
    GeoPackageWriter file = new GeoPackageWriter();
    for (Line line : all()) {
      String kind =
          LocatedJson.parse(line.properties().toLine(), "properties", 1)
              .find("kind")
              .map(LocatedJson::plain)
              .orElse("route");
      file.add(
          kind.replace('-', '_') + (kind.endsWith("ch") ? "es" : "s"),
          line.places(),
          line.properties());
    }
    return file.bytes();
  }

  static JsonObject crs() {
    return new JsonObject()
        .put("type", "name")
        .put("properties", new JsonObject().put("name", "IAU_2015:30100"));
  }

  static List<Double> position(Place place) {
    return List.of(Text.round(place.longitude(), 9), Text.round(place.latitude(), 9));
  }
}
