package org.shadownav.mission.files;

import java.util.List;
import org.shadownav.api.Place;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Route;

/** Writes routes as a table of waypoints. */
final class RouteTable {
  private RouteTable() {}

  /** With a WKT column, by which GDAL and QGIS place the points without being told how. */
  static String text(List<Route> routes) {
    CsvText csv = new CsvText("lat,lon,route,WKT");
    for (Route route : routes) {
      for (Place place : route.waypoints()) {
        csv.row(
            place.latitude(),
            place.longitude(),
            route.name(),
            "POINT (" + Text.plain(place.longitude()) + " " + Text.plain(place.latitude()) + ")");
      }
    }
    return csv.toString();
  }
}
