package org.shadownav.mission.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.CoordinateInterpreter;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.gis.vector.ImportSummary;
import org.shadownav.gis.vector.formats.GeoJsonReader;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;

/**
 * A route as an xGDS plan: its stations are the waypoints, and their commands give the activities.
 */
final class XpJsonRoutes {
  private XpJsonRoutes() {}

  static boolean isOne(LocatedJson root) {
    return root.find("xpjson").or(() -> root.find("sequence")).isPresent();
  }

  static Route read(LocatedJson plan, Path file, Footprint map, ImportSummary summary) {
    List<LocatedJson> steps =
        plan.get("sequence").items().stream().filter(XpJsonRoutes::isStation).toList();
    List<LocatedJson> stations =
        steps.stream().map(step -> step.get("geometry").get("coordinates")).toList();
    List<Place> places =
        new CoordinateInterpreter(map, summary)
                .locate(GeoJsonReader.line(stations, plan, plan.find("site"), file, summary))
                .features()
                .stream()
                .flatMap(line -> line.shape().positions())
                .toList();
    return RouteImport.route(
            plan.find("name")
                .map(LocatedJson::text)
                .filter(own -> !own.isBlank())
                .orElse(RouteFile.baseName(file)),
            plan.place(),
            places)
        .scheduled(plan.find("schedule").map(Schedule::read).orElse(Schedule.OPEN))
        .withStations(
            StationImport.withinLimit(
                IntStream.range(0, steps.size()).mapToObj(i -> station(i, steps.get(i))).toList(),
                plan.place(),
                summary));
  }

  /** A station's own dwell and activity win over those of its commands, which take seconds. */
  private static Station station(int index, LocatedJson step) {
    Station own = Station.read(index, step);
    List<LocatedJson> commands = step.find("sequence").map(LocatedJson::items).orElse(List.of());
    if (own.dwell() > 0 || !own.activity().isEmpty()) {
      return own;
    }
    double seconds =
        commands.stream()
            .flatMap(command -> command.find("duration").stream())
            .mapToDouble(LocatedJson::number)
            .sum();
    String activity =
        commands.stream()
            .flatMap(command -> command.find("name").or(() -> command.find("type")).stream())
            .map(LocatedJson::text)
            .collect(Collectors.joining(", "));
    return InputException.at(
        step.place(), () -> own.withDwell(seconds / 3600).withActivity(activity));
  }

  /** A step that has a point but is no station would otherwise drop out of the route unseen. */
  private static boolean isStation(LocatedJson step) {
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
      JsonObject step =
          new JsonObject()
              .put("type", "Station")
              .put("id", Text.format("STN%02d", i))
              .put(
                  "geometry",
                  new JsonObject()
                      .put("type", "Point")
                      .put("coordinates", GeoJsonRoutes.position(route.waypoints().get(i))));
      route.stationAt(i).ifPresent(station -> station.addTo(step));
      sequence.add(step);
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
