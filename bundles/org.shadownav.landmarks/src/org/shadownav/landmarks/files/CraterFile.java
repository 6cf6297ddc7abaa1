package org.shadownav.landmarks.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shadownav.api.Crater;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.json.JsonValue;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.table.Table;
import org.shadownav.base.table.TableHeader;
import org.shadownav.base.table.TableRow;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.gis.vector.GeoJsonGeometry;
import org.shadownav.gis.vector.PointColumns;

/** Crater catalogues: tables, CraterTools counts, GeoJSON and shapefiles. */
public final class CraterFile {
  private CraterFile() {}

  /**
   * What a file gave.
   *
   * @param craters those whose rims come on to the map, or near it
   * @param understood for the user: the columns, their units, and how many craters fell off the map
   */
  public record Imported(List<Crater> craters, String understood) {}

  /** Reads a whole catalogue on to a map plane. */
  public static List<Crater> read(Path file, Projection projection) {
    return read(file, Footprint.everywhere(projection), Optional.empty()).craters();
  }

  /**
   * Reads a catalogue for a map.
   *
   * @param unit {@code m} or {@code km}: that of sizes for which the file states none
   */
  public static Imported read(Path file, Footprint map, Optional<String> unit) {
    CraterImport craters = new CraterImport(file, map, unit);
    String head = Encoding.head(file, 1 << 12);
    if (Shapefile.isPart(file)) {
      Shapefile.read(file, craters);
    } else if (head.stripLeading().startsWith("{") || file.toString().matches("(?is).*json")) {
      geoJson(file, craters);
    } else if (CraterToolsCount.isOne(file, head)) {
      CraterToolsCount.read(file, craters);
    } else {
      table(Table.read(file), craters);
    }
    return craters.finish();
  }

  /** Whether a file seems to hold craters, and not a route. */
  public static boolean isOne(Path file) {
    String head = Encoding.head(file, 1 << 12).stripLeading();
    if (Shapefile.isPart(file) || CraterToolsCount.isOne(file, head)) {
      return true;
    }
    if (head.startsWith("{")) {
      JsonValue root = JsonValue.read(file);
      return root.find("features").isPresent()
          && GeoJsonGeometry.allIn(root, "").stream()
              .anyMatch(
                  any -> any.parts("LineString").isEmpty() && CraterImport.hasSize(header(any)));
    }
    return !head.startsWith("<")
        && !head.startsWith("PK")
        && CraterImport.hasSize(Table.read(file).header());
  }

  private static void table(Table table, CraterImport craters) {
    if (!CraterImport.hasSize(table.header()) || !PointColumns.areIn(table)) {
      throw table.expected("the columns diameter and either x,y or lat,lon");
    }
    craters.describe(PointColumns.understood(table.header()));
    if (Pattern.compile("(?i)\\bkm\\b|kilomet").matcher(table.title()).find()) {
      craters.doubtUnit("the lines above the header speak of kilometres");
    }
    table.forEach(craters::add);
    table.remarks().forEach(craters::describe);
  }

  private static void geoJson(Path file, CraterImport craters) {
    JsonValue root = JsonValue.read(file);
    List<CraterImport.Shape> shapes = new ArrayList<>();
    TableHeader last = new TableHeader(file, List.of());
    for (GeoJsonGeometry geometry : GeoJsonGeometry.allIn(root, "")) {
      Map<String, JsonValue> members =
          geometry.properties().map(JsonValue::members).orElse(Map.of());
      last = last.names().equals(List.copyOf(members.keySet())) ? last : header(geometry);
      TableRow row =
          new TableRow(
              last,
              members.values().stream().map(JsonValue::plain).toList(),
              geometry.value().place());
      geometry
          .parts("Point")
          .forEach(
              point ->
                  shapes.add(new CraterImport.Shape(List.of(GeoJsonGeometry.pair(point)), row)));
      geometry.parts("Polygon").stream()
          .flatMap(rings -> rings.items().stream().limit(1))
          .forEach(rim -> shapes.add(new CraterImport.Shape(GeoJsonGeometry.pairs(rim), row)));
    }
    if (shapes.isEmpty() && !GeoJsonGeometry.allIn(root, "").isEmpty()) {
      throw new InputException(
          file, "there is no crater in it; expected points with a diameter, or rims as polygons");
    }
    craters.add(shapes, GeoJsonGeometry.crsOf(root));
  }

  private static TableHeader header(GeoJsonGeometry geometry) {
    return new TableHeader(
        geometry.value().place(),
        List.copyOf(geometry.properties().map(JsonValue::members).orElse(Map.of()).keySet()));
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
