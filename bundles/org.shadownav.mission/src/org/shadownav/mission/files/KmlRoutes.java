package org.shadownav.mission.files;

import java.util.List;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Xml;
import org.shadownav.mission.route.Route;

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
      route
          .waypoints()
          .forEach(
              place ->
                  text.append(Text.plain(place.longitude(), 9))
                      .append(',')
                      .append(Text.plain(place.latitude(), 9))
                      .append('\n'));
      text.append("</coordinates>\n</LineString>\n</Placemark>\n");
    }
    return text.append("</Document>\n</kml>\n").toString();
  }
}
