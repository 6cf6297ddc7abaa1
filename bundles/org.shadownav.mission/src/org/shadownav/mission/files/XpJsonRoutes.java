package org.shadownav.mission.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.JsonValue;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Crs;
import org.shadownav.gis.vector.CoordinateInterpreter;
import org.shadownav.gis.vector.GeoJsonGeometry;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;

/** A route as an xGDS plan: its stations are the waypoints, and commands are passed over. */
final class XpJsonRoutes {
  private XpJsonRoutes() {}

  static List<Route> read(JsonValue plan, String name, CoordinateInterpreter positions) {
    List<CoordinateInterpreter.Pair> stations =
        plan.get("sequence").items().stream()
            .filter(XpJsonRoutes::isStation)
            .map(station -> GeoJsonGeometry.pair(station.get("geometry").get("coordinates")))
            .toList();
    Optional<Crs> crs = plan.find("site").flatMap(GeoJsonGeometry::crsOf);
    return List.of(
        RouteFile.route(
                plan.find("name").map(JsonValue::text).filter(own -> !own.isBlank()).orElse(name),
                plan.place(),
                positions.in(crs, stations))
            .scheduled(plan.find("schedule").map(Schedule::read).orElse(Schedule.OPEN)));
  }

  /** A step that has a point but is no station would otherwise drop out of the route unseen. */
  private static boolean isStation(JsonValue step) {
    boolean station = step.get("type").text().strip().equalsIgnoreCase("Station");
    if (!station
        && step.find("geometry")
            .filter(shape -> shape.get("type").text().equalsIgnoreCase("Point"))
            .isPresent()) {
      throw step.get("type").expected("Station, as it has a point");
    }
    return station;
  }

  static String text(Route route) {
    List<JsonObject> sequence = new ArrayList<>();
    for (int i = 0; i < route.waypoints().size(); i++) {
      if (i > 0) {
        sequence.add(new JsonObject().put("type", "Segment").put("id", Text.format("SEG%02d", i)));
      }
      sequence.add(
          new JsonObject()
              .put("type", "Station")
              .put("id", Text.format("STN%02d", i))
              .put(
                  "geometry",
                  new JsonObject()
                      .put("type", "Point")
                      .put("coordinates", GeoJsonRoutes.position(route.waypoints().get(i)))));
    }
    JsonObject plan =
        new JsonObject()
            .put("xpjson", "0.2")
            .put("type", "Plan")
            .put("name", route.name())
            .put(
                "site",
                new JsonObject()
                    .put("type", "Site")
                    .put("name", "Moon")
                    .put("id", "MOON")
                    .put("crs", GeoJsonRoutes.crs()));
    if (!route.schedule().equals(Schedule.OPEN)) {
      plan.put("schedule", route.schedule().addTo(new JsonObject()));
    }
    return JsonObject.document(plan.put("sequence", sequence));
  }
}
