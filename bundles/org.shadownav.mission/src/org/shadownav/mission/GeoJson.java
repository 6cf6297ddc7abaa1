package org.shadownav.mission;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Place;
import org.shadownav.base.JsonObject;
import org.shadownav.base.Text;

/** Lines as GeoJSON, in lunar longitude and latitude. */
public final class GeoJson {
  private final List<JsonObject> features = new ArrayList<>();

  /** Adds a route with its name, and its schedule if it has one. */
  public GeoJson add(Route route, JsonObject properties) {
    properties.put("name", route.name());
    if (!route.schedule().equals(Schedule.OPEN)) {
      properties.put("schedule", route.schedule().addTo(new JsonObject()));
    }
    return add(route.waypoints(), properties);
  }

  /** Adds a line. */
  public GeoJson add(List<Place> line, JsonObject properties) {
    List<List<Double>> positions =
        line.stream()
            .map(
                place -> List.of(Text.round(place.longitude(), 9), Text.round(place.latitude(), 9)))
            .toList();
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
    JsonObject crs =
        new JsonObject()
            .put("type", "name")
            .put("properties", new JsonObject().put("name", "IAU_2015:30100"));
    return new JsonObject()
        .put("type", "FeatureCollection")
        .put("crs", crs)
        .put("features", features)
        .toLine();
  }
}
