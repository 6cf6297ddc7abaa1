package org.shadownav.terrain;

import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.Table;

/** The columns of a table that give a position: {@code lat,lon}, or else {@code x,y}. */
public final class PointColumns {
  private PointColumns() {}

  /** Whether a table has either pair. */
  public static boolean areIn(Table table) {
    return arePlaces(table) || table.has("x", "y");
  }

  /** Whether the positions are in degrees. These hold on any DEM, so they win over x and y. */
  public static boolean arePlaces(Table table) {
    return table.has("lat", "lon") || table.has("latitude", "longitude");
  }

  /** A row's latitude and longitude, unchecked. */
  public static double[] degrees(Table table, Table.Row row) {
    boolean brief = table.has("lat", "lon");
    return new double[] {
      row.number(brief ? "lat" : "latitude", "degrees"),
      row.number(brief ? "lon" : "longitude", "degrees")
    };
  }

  /** A row's position on a map plane. */
  public static MapPoint point(Table table, Table.Row row, Projection projection) {
    if (arePlaces(table)) {
      double[] degrees = degrees(table, row);
      return InputException.at(
          row.place(), () -> projection.toMap(new Place(degrees[0], degrees[1])));
    }
    return new MapPoint(row.number("x", "metres"), row.number("y", "metres"));
  }
}
