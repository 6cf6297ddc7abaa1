package org.shadownav.landmarks.files;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.shadownav.api.Crater;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.table.Table;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.gis.vector.ImportSummary;
import org.shadownav.gis.vector.PointColumns;
import org.shadownav.gis.vector.formats.VectorFile;

/** Crater catalogues: counts of CraterTools and Craterstats, and every vector format. */
public final class CraterFile {
  private static final Pattern LAYERS = Pattern.compile("(?i)crater|rim|landmark");

  /** The header of our own files, whose sizes are metres. */
  private static final String HEADER = "x,y,diameter,depth";

  private CraterFile() {}

  /**
   * What a file gave.
   *
   * @param craters those whose rims come on to the map, or near it
   * @param understood for the user: the columns, their units, and how many craters fell off the map
   */
  public record Imported(List<Crater> craters, String understood) {
    /** As the other imports give it. */
    public List<String> notes() {
      return List.of(understood);
    }
  }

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
    if (CraterToolsCount.isOne(file)) {
      CraterToolsCount.read(file, craters);
      return craters.finish();
    }
    // A table of centres may have millions of rows, and its x and y stay exactly as they are.
    Optional<Table> table = VectorFile.plainTable(file);
    if (table.isPresent()) {
      table(table.get(), craters);
      if (craters.hasDegreesForXy()) {
        craters = craters.againInDegrees();
        table(table.get(), craters);
      }
    } else {
      VectorFile.forEach(file, LAYERS, craters.summary(), craters::add);
    }
    return craters.finish();
  }

  /** Whether a file seems to hold craters, and not a route. */
  public static boolean isOne(Path file) {
    if (CraterToolsCount.isOne(file)) {
      return true;
    }
    if (VectorFile.isJson(file) && LocatedJson.read(file).find("features").isEmpty()) {
      return false;
    }
    Optional<Table> table = VectorFile.plainTable(file);
    if (table.isPresent()) {
      return CraterImport.hasSize(table.get().header());
    }
    Set<Boolean> seen = new HashSet<>();
    VectorFile.forEach(
        file,
        LAYERS,
        new ImportSummary(file),
        layer ->
            layer
                .features()
                .forEach(
                    feature ->
                        seen.add(
                            feature.shape().lines().isEmpty()
                                    && CraterImport.hasSize(feature.attributes().header())
                                || !feature.shape().outlines().isEmpty()
                                    && (file.toString().matches("(?is).*\\.(shp|dbf|shx)")
                                        || LAYERS.matcher(layer.name()).find()))));
    return seen.contains(true);
  }

  private static void table(Table table, CraterImport craters) {
    if (!CraterImport.hasSize(table.header()) || !PointColumns.areIn(table)) {
      throw table.expected("the columns diameter and either x,y or lat,lon");
    }
    craters.describePositions(table.header());
    if (Pattern.compile("(?i)\\bkm\\b|kilomet").matcher(table.title()).find()) {
      craters.sizes().doubtUnit("the lines above the header speak of kilometres");
    } else if (String.join(",", table.header().names()).startsWith(HEADER)) {
      craters.sizes().allowSmall();
    }
    table.forEach(craters::add);
    table.remarks().forEach(craters.summary()::describe);
  }

  /** The text of a file of craters; a depth that is not known is left empty. */
  public static String text(List<Crater> craters) {
    CsvText csv = new CsvText(HEADER);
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
    CsvText csv = new CsvText(HEADER + ",lat,lon");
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
