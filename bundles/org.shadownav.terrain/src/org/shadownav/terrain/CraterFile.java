package org.shadownav.terrain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.CsvText;
import org.shadownav.base.InputException;
import org.shadownav.base.Table;
import org.shadownav.base.Text;

/** Crater catalogues as CSV: {@code diameter} and {@code x,y} or {@code lat,lon}, in metres. */
public final class CraterFile {
  private CraterFile() {}

  /** Reads a catalogue on to a map plane. */
  public static List<Crater> read(Path file, Projection projection) {
    Table table = Table.read(file);
    if (!table.has("diameter") || !PointColumns.areIn(table)) {
      throw table.expected("the columns diameter and either x,y or lat,lon");
    }
    List<Crater> craters = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      MapPoint centre = PointColumns.point(table, row, projection);
      double diameter = row.number("diameter", "metres");
      OptionalDouble depth = row.optionalNumber("depth", "metres");
      craters.add(InputException.at(row.place(), () -> new Crater(centre, diameter, depth)));
    }
    return craters;
  }

  /** The text of a file of craters; a depth that is not known is left empty. */
  public static String text(List<Crater> craters) {
    CsvText csv = new CsvText("x,y,diameter,depth");
    craters.forEach(
        crater ->
            csv.row(
                crater.centre().x(),
                crater.centre().y(),
                crater.diameter(),
                crater.depth().orElse(Double.NaN)));
    return csv.toString();
  }

  /** The same to a centimetre, with latitude and longitude, which hold on any other DEM too. */
  public static String text(List<Crater> craters, Projection projection) {
    CsvText csv = new CsvText("x,y,diameter,depth,lat,lon");
    for (Crater crater : craters) {
      Place place = projection.toPlace(crater.centre());
      csv.row(
          Text.round(crater.centre().x(), 2),
          Text.round(crater.centre().y(), 2),
          Text.round(crater.diameter(), 2),
          Text.round(crater.depth().orElse(Double.NaN), 2),
          Text.round(place.latitude(), 8),
          Text.round(place.longitude(), 7));
    }
    return csv.toString();
  }
}
