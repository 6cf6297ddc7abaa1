package org.shadownav.mission.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shadownav.api.Place;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Station;

/** Writes routes as a table of waypoints. */
final class RouteTable {
  private RouteTable() {}

  /** With a WKT column, by which GDAL and QGIS place the points without being told how. */
  static String text(List<Route> routes) {
    boolean described = routes.stream().anyMatch(route -> !route.stations().isEmpty());
    CsvText csv =
        new CsvText(
            "lat,lon,route,WKT"
                + (described ? ",order,name,activity,dwell_h,power_w,tolerance_m,haven" : ""));
    for (Route route : routes) {
      for (int i = 0; i < route.waypoints().size(); i++) {
        Place place = route.waypoints().get(i);
        List<Object> cells =
            new ArrayList<>(
                List.of(
                    place.latitude(),
                    place.longitude(),
                    route.name(),
                    "POINT ("
                        + Text.plain(place.longitude())
                        + " "
                        + Text.plain(place.latitude())
                        + ")"));
        if (described) {
          cells.add(i + 1);
          cells.addAll(
              route.stationAt(i).map(RouteTable::cells).orElse(Collections.nCopies(6, "")));
        }
        csv.row(cells.toArray());
      }
    }
    return csv.toString();
  }

  private static List<Object> cells(Station station) {
    return List.of(
        station.name(),
        station.activity(),
        station.dwell(),
        station.power(),
        station.tolerance().orElse(Double.NaN),
        station.haven());
  }
}
