package org.shadownav.gis.vector.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.Table;
import org.shadownav.base.table.TableHeader;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Sidecars;
import org.shadownav.gis.vector.Feature;
import org.shadownav.gis.vector.FeatureLayer;
import org.shadownav.gis.vector.PointColumns;
import org.shadownav.gis.vector.Shape;

/** Features from the rows of a table: a position in two columns, or a shape as well-known text. */
final class TableReader {
  private TableReader() {}

  /** Columns of positions win over well-known text that only repeats them. */
  static boolean hasGeometry(Table table) {
    return table.header().has(Column.GEOMETRY)
        && (!PointColumns.areIn(table)
            || table.beginsWith(
                Column.GEOMETRY,
                cell -> WellKnownGeometry.isText(cell) && !cell.matches("(?is)POINT.*")));
  }

  /** A table's {@code .prj} file. One that has the name of a raster or a shapefile is theirs. */
  static Optional<Path> prj(Path file) {
    return Sidecars.withExtension(file, "prj")
        .filter(
            any ->
                Stream.of("shp", "asc", "tif")
                    .allMatch(other -> Sidecars.withExtension(file, other).isEmpty()));
  }

  static void read(Path file, FeatureSink sink) throws IOException {
    Table table = Table.read(file);
    TableHeader header = table.header();
    if (hasGeometry(table)) {
      beginUnstated(file, sink);
      sink.summary().describe("shapes from " + Text.quote(header.name(Column.GEOMETRY)));
      table.forEach(
          row ->
              sink.add(
                  new Feature<>(
                      WellKnownGeometry.ofText(row.text(Column.GEOMETRY), row.place()), row)));
    } else if (PointColumns.areIn(table)) {
      if (PointColumns.arePlaces(header)
          || header.unit(Column.X).isPresent() && prj(file).isEmpty()) {
        sink.begin(
            "",
            PointColumns.arePlaces(header)
                ? FeatureLayer.Coordinates.DEGREES
                : FeatureLayer.Coordinates.METRES,
            Optional.empty());
        sink.summary().describe(PointColumns.understood(header));
      } else {
        beginUnstated(file, sink);
        sink.summary()
            .describe(
                "the columns "
                    + Text.quote(header.name(Column.X))
                    + " and "
                    + Text.quote(header.name(Column.Y)));
      }
      if (header.has(Column.GEOMETRY)) {
        sink.summary().leaveUnused(header.name(Column.GEOMETRY));
      }
      table.forEach(
          row -> sink.add(new Feature<>(Shape.ofPoints(List.of(PointColumns.pair(row))), row)));
    } else {
      throw table.expected("the columns lat,lon or x,y, or a column WKT");
    }
    table.remarks().forEach(sink.summary()::describe);
  }

  /** Well-known text with no header: one shape, or one on each line. */
  static void readBare(Path file, FeatureSink sink) throws IOException {
    beginUnstated(file, sink);
    StringBuilder shape = new StringBuilder();
    int number = 0;
    int first = 1;
    for (String line :
        (Iterable<String>)
            Stream.concat(TextFile.read(file).lines(), Stream.of("POINT EMPTY"))::iterator) {
      number++;
      if (WellKnownGeometry.isText(line.strip())) {
        if (!shape.toString().isBlank()) {
          String place = file + ", line " + first;
          sink.add(
              new Feature<>(
                  WellKnownGeometry.ofText(shape.toString().strip(), place),
                  sink.row(Map.of(), place)));
        }
        shape.setLength(0);
        first = number;
      }
      shape.append(line).append(' ');
    }
  }

  private static void beginUnstated(Path file, FeatureSink sink) throws IOException {
    Optional<Path> prj = prj(file);
    sink.begin(
        "",
        prj.isPresent()
            ? FeatureLayer.Coordinates.USUALLY_DEGREES
            : FeatureLayer.Coordinates.UNSTATED,
        prj.isPresent() ? sink.crs(prj.get()) : Optional.empty());
  }
}
