package org.shadownav.mission.files;

import java.util.List;
import org.shadownav.api.Place;
import org.shadownav.base.file.Xml;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Station;

/** Writes routes as KML. */
final class KmlRoutes {
  private KmlRoutes() {}

  /** The hint makes Google Earth show the Moon. */
  static String text(List<Route> routes) {
    StringBuilder text =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<kml xmlns=\"http://www.opengis.net/kml/2.2\" hint=\"target=moon\">\n"
                + "<Document>\n");
    for (Route route : routes) {
      text.append("<Placemark>\n<name>")
          .append(Xml.escape(route.name()))
          .append("</name>\n<LineString>\n<tessellate>1</tessellate>\n<coordinates>\n");
      route.waypoints().forEach(place -> text.append(tuple(place)).append('\n'));
      text.append("</coordinates>\n</LineString>\n</Placemark>\n");
    }
    routes.forEach(
        route -> route.stations().forEach(station -> text.append(point(route, station))));
    return text.append("</Document>\n</kml>\n").toString();
  }

  private static String point(Route route, Station station) {
    StringBuilder text =
        new StringBuilder(
            "<Placemark>\n<name>" + Xml.escape(station.name()) + "</name>\n<ExtendedData>\n");
    LocatedJson.parse(StationImport.properties(route, station.named("")).toLine(), "properties", 1)
        .members()
        .forEach(
            (key, value) ->
                text.append(
                    "<Data name=\""
                        + key
                        + "\"><value>"
                        + Xml.escape(value.plain())
                        + "</value></Data>\n"));
    return text
        + "</ExtendedData>\n<Point><coordinates>"
        + tuple(route.waypoints().get(station.waypoint()))
        + "</coordinates></Point>\n</Placemark>\n";
  }

  private static String tuple(Place place) {
    return Text.plain(place.longitude(), 9) + "," + Text.plain(place.latitude(), 9);
  }
}
