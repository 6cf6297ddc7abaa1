package org.shadownav.mission.files;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.table.Table;
import org.shadownav.base.table.TableRow;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.CoordinateInterpreter;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.gis.vector.PointColumns;
import org.shadownav.mission.route.Route;

/** Routes as a table of waypoints. A {@code route} column, if there is one, says whose each is. */
final class RouteTable {
  private RouteTable() {}

  static RouteFile.Imported read(Path file, Footprint map, CoordinateInterpreter positions) {
    Table table = Table.read(file);
    if (!PointColumns.areIn(table)) {
      throw table.expected("the columns lat,lon or x,y");
    }
    Map<String, List<CoordinateInterpreter.Pair>> byName = new LinkedHashMap<>();
    String name = RouteFile.baseName(file);
    for (TableRow row : table.rows()) {
      // A name that is left out is the one above, and one that a spreadsheet would run has an
      // apostrophe.
      name =
          row.text(Column.ROUTE).isEmpty()
              ? name
              : Normalizer.normalize(
                  row.text(Column.ROUTE).replaceFirst("^'(?=\\s*[-=+@])", ""), Normalizer.Form.NFC);
      byName.computeIfAbsent(name, any -> new ArrayList<>()).add(PointColumns.pair(row));
    }
    if (byName.isEmpty()) {
      throw new InputException(file, "a route needs two or more different waypoints");
    }
    List<Route> routes = new ArrayList<>();
    byName.forEach(
        (own, pairs) ->
            routes.add(
                RouteFile.route(
                    own,
                    pairs.get(0).source(),
                    PointColumns.arePlaces(table.header())
                        ? positions.degrees(pairs)
                        : positions.metres(pairs))));
    return new RouteFile.Imported(
        routes,
        Stream.concat(Stream.of(PointColumns.understood(table.header())), table.remarks().stream())
            .collect(Collectors.joining(", ")));
  }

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
