package org.shadownav.gis.vector.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.file.Xml;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.table.Table;
import org.shadownav.gis.vector.FeatureLayer;
import org.shadownav.gis.vector.ImportSummary;
import org.shadownav.gis.vector.PointColumns;

/** Reads the features of a file in any vector format, which it tells by the content. */
public final class VectorFile {
  private enum Format {
    SHAPEFILE,
    GEOPACKAGE,
    KMZ,
    XML,
    GEOJSON,
    WELL_KNOWN_TEXT,
    TABLE
  }

  private VectorFile() {}

  /** A file's layers, within the limits for routes and zones. */
  public static List<FeatureLayer> read(Path file, LayerNames wanted, ImportSummary summary) {
    List<FeatureLayer> layers = new ArrayList<>();
    read(file, wanted, new FeatureSink(file, summary, true, layers::add));
    return layers;
  }

  /** The same a part at a time, so that a catalogue may be larger than memory. */
  public static void forEach(
      Path file, Pattern wanted, ImportSummary summary, Consumer<FeatureLayer> action) {
    read(file, new LayerNames(wanted), new FeatureSink(file, summary, false, action));
  }

  private static void read(Path file, LayerNames wanted, FeatureSink sink) {
    try {
      switch (format(file)) {
        case SHAPEFILE -> ShapefileReader.read(file, sink);
        case GEOPACKAGE -> GeoPackageReader.read(file, wanted, sink);
        case KMZ -> KmlReader.readArchive(file, sink);
        case XML -> xml(file, sink);
        case GEOJSON -> GeoJsonReader.read(LocatedJson.read(file), sink);
        case WELL_KNOWN_TEXT -> TableReader.readBare(file, sink);
        default -> TableReader.read(file, sink);
      }
      sink.flush();
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static void xml(Path file, FeatureSink sink) throws IOException {
    Xml root = Xml.parse(TextFile.read(file));
    if (root.name().equalsIgnoreCase("gpx")) {
      GpxReader.read(root, file, sink);
    } else if (root.name().equalsIgnoreCase("FeatureCollection")) {
      throw new IOException("it is GML; convert it with: ogr2ogr OUT.gpkg IN");
    } else {
      KmlReader.read(root, file, sink);
    }
  }

  private static Format format(Path file) {
    String head = Encoding.head(file, 1 << 12).stripLeading();
    if (file.toString().matches("(?is).*\\.(shp|dbf|shx)")) {
      return Format.SHAPEFILE;
    }
    if (head.startsWith("SQLite format 3") || file.toString().matches("(?is).*\\.gpkg")) {
      return Format.GEOPACKAGE;
    }
    if (head.startsWith("PK\3\4")) {
      return Format.KMZ;
    }
    if (head.startsWith("<")) {
      return Format.XML;
    }
    if (head.startsWith("{") || file.toString().matches("(?is).*json")) {
      return Format.GEOJSON;
    }
    return WellKnownGeometry.isText(head) ? Format.WELL_KNOWN_TEXT : Format.TABLE;
  }

  /** Whether a file is JSON. */
  public static boolean isJson(Path file) {
    return format(file) == Format.GEOJSON;
  }

  /**
   * A file as a table, if it is one whose positions are in columns and have no {@code .prj} file.
   */
  public static Optional<Table> plainTable(Path file) {
    return format(file) != Format.TABLE
        ? Optional.empty()
        : Optional.of(Table.read(file))
            .filter(
                table ->
                    !TableReader.hasGeometry(table)
                        && (PointColumns.arePlaces(table.header())
                            || TableReader.prj(file).isEmpty()));
  }

  /** A file's name without its extension. */
  public static String baseName(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
