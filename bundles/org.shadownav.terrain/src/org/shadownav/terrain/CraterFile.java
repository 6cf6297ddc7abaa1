package org.shadownav.terrain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.CsvText;
import org.shadownav.base.InputException;
import org.shadownav.base.Table;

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

  /** The text of a file of these craters' places and sizes. */
  public static String text(List<Crater> craters) {
    CsvText csv = new CsvText("x,y,diameter");
    craters.forEach(crater -> csv.row(crater.centre().x(), crater.centre().y(), crater.diameter()));
    return csv.toString();
  }
}
