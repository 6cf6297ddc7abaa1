package org.shadownav.mission.files;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Place;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.formats.GeoPackageWriter;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;

/** Lines to write as GeoJSON, or as a GeoPackage, in lunar longitude and latitude. */
public final class GeoJsonRoutes {
  private final List<JsonObject> features = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();

  private record Line(List<Place> places, JsonObject properties) {}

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
    lines.add(new Line(line, properties));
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

  /**
   * The content of a GeoPackage, with a layer for the routes and one for each other kind of line.
   */
  public byte[] geoPackage() {
    GeoPackageWriter file = new GeoPackageWriter();
    for (Line line : lines) {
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
