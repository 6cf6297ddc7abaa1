package org.shadownav.gis.vector;

import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.Table;
import org.shadownav.base.table.TableHeader;
import org.shadownav.base.table.TableRow;

/** The columns of a table that give a position: {@code lat,lon}, or else {@code x,y}. */
public final class PointColumns {
  private PointColumns() {}

  /** Whether a table has either pair. */
  public static boolean areIn(Table table) {
    return arePlaces(table.header()) || table.header().has(Column.X, Column.Y);
  }

  /** Whether the positions are in degrees. These hold on any DEM, so they win over x and y. */
  public static boolean arePlaces(TableHeader header) {
    return header.has(Column.LATITUDE, Column.LONGITUDE)
        || header.isAngle(Column.X) && header.isAngle(Column.Y);
  }

  /** A row's longitude and latitude in degrees, or its x and y in metres. */
  public static CoordinateInterpreter.Pair pair(TableRow row) {
    TableHeader header = row.header();
    if (header.has(Column.LATITUDE, Column.LONGITUDE)) {
      return new CoordinateInterpreter.Pair(
          row.degrees(Column.LONGITUDE), row.degrees(Column.LATITUDE), row.place());
    }
    return arePlaces(header)
        ? new CoordinateInterpreter.Pair(row.degrees(Column.X), row.degrees(Column.Y), row.place())
        : new CoordinateInterpreter.Pair(row.metres(Column.X), row.metres(Column.Y), row.place());
  }

  /** The columns that are used, with their units. */
  public static String understood(TableHeader header) {
    return header.has(Column.LATITUDE, Column.LONGITUDE)
        ? header.describe(Column.LATITUDE) + ", " + header.describe(Column.LONGITUDE)
        : header.describe(Column.X) + ", " + header.describe(Column.Y);
  }

  /** A row's position on a map plane. */
  public static MapPoint point(Table table, TableRow row, Projection projection) {
    CoordinateInterpreter.Pair pair = pair(row);
    return arePlaces(table.header())
        ? projection.toMap(pair.place())
        : new MapPoint(pair.first(), pair.second());
  }
}
