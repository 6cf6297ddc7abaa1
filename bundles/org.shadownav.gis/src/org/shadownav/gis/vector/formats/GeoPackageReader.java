package org.shadownav.gis.vector.formats;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.table.TableRow;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.CoordinateInterpreter.Pair;
import org.shadownav.gis.vector.Feature;
import org.shadownav.gis.vector.FeatureLayer;
import org.shadownav.gis.vector.Shape;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/**
 * The feature tables of a GeoPackage. Views and computed columns, which are programs, are not run.
 */
final class GeoPackageReader {
  private static final int MOST_LAYERS = 1000;
  private static final int MOST_ROWS = 5_000_000;
  private static final int MOST_VALUE_BYTES = 16 << 20;
  private static final int MOST_TEXT = 1 << 16;

  /** Bytes in the box before a shape, by the code for it. */
  private static final int[] BOX_BYTES = {0, 32, 48, 48, 64};

  private final Connection database;
  private final Path file;
  private final FeatureSink sink;
  private int rows;

  private record FeatureTable(String name, String geometry, int system) {}

  private GeoPackageReader(Connection database, Path file, FeatureSink sink) {
    this.database = database;
    this.file = file;
    this.sink = sink;
  }

  static void read(Path file, LayerNames wanted, FeatureSink sink) throws IOException {
    if (Files.size(file) == 0 || !Encoding.head(file, 15).equals("SQLite format 3")) {
      throw new IOException("this is not a GeoPackage");
    }
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    // While QGIS has the file open, its latest edits are in a log beside it. Without one, no lock
    // is needed.
    boolean logged = new File(file + "-wal").length() > 0;
    // The URI of a File has no host, which SQLite refuses: a UNC path becomes
    // file:////server/share.
    try (Connection database =
        config.createConnection(
            "jdbc:sqlite:"
                + file.toAbsolutePath().toFile().toURI().toASCIIString()
                + (logged ? "" : "?immutable=1"))) {
      ((SQLiteConnection) database).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, MOST_VALUE_BYTES);
      new GeoPackageReader(database, file, sink).readLayers(wanted);
    } catch (SQLException e) {
      throw new IOException(
          "it cannot be read as a GeoPackage: "
              + String.valueOf(e.getMessage()).replaceFirst("^\\[\\w+\\] *", ""),
          e);
    }
  }

  /** A damaged page would otherwise pass for fewer rows. */
  private void requireSound(FeatureTable table) throws SQLException, IOException {
    try (Statement query = database.createStatement()) {
      query.execute("PRAGMA ignore_check_constraints = ON");
      ResultSet found =
          query.executeQuery("PRAGMA quick_check(" + GeoPackageWriter.quoted(table.name()) + ")");
      if (found.next() && !"ok".equals(found.getString(1))) {
        throw new IOException("the database is damaged; copy or download it again");
      }
    }
  }

  private void readLayers(LayerNames wanted) throws SQLException, IOException {
    if (!isPlainTable("gpkg_geometry_columns") || !isPlainTable("gpkg_spatial_ref_sys")) {
      throw new IOException("it has no layer of points, lines or polygons");
    }
    List<FeatureTable> tables = new ArrayList<>();
    try (Statement query = database.createStatement();
        ResultSet found =
            query.executeQuery(
                "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns")) {
      while (found.next()) {
        tables.add(
            new FeatureTable(
                String.valueOf(found.getString(1)),
                String.valueOf(found.getString(2)),
                found.getInt(3)));
        if (tables.size() > MOST_LAYERS) {
          throw new IOException("it has more than the limit of " + MOST_LAYERS + " layers");
        }
      }
    }
    boolean named = tables.stream().anyMatch(table -> wanted.main().matcher(table.name()).find());
    for (FeatureTable table : tables) {
      if (named && !wanted.includes(table.name())) {
        sink.summary().passOver(1, "layer (" + Text.quote(table.name()) + ")");
      } else if (!isPlainTable(table.name())) {
        sink.summary()
            .passOver(1, "layer (" + Text.quote(table.name()) + ", which is not a stored table)");
      } else {
        if (tables.size() > 1) {
          sink.summary().describe("the layer " + Text.quote(table.name()));
        }
        requireSound(table);
        begin(table, tables.size() > 1 ? table.name() : "");
        readFeatures(table);
      }
    }
  }

  private boolean isPlainTable(String name) throws SQLException {
    try (PreparedStatement query =
        database.prepareStatement(
            "SELECT 1 FROM pragma_table_list(?1) WHERE type = 'table' AND NOT EXISTS (SELECT 1 FROM"
                + " pragma_table_xinfo(?1) WHERE hidden = 2)")) {
      query.setString(1, name);
      try (ResultSet found = query.executeQuery()) {
        return found.next();
      }
    }
  }

  private void begin(FeatureTable table, String name) throws SQLException, IOException {
    try (PreparedStatement query =
        database.prepareStatement("SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?")) {
      query.setInt(1, table.system());
      try (ResultSet found = query.executeQuery()) {
        Map<String, String> system = found.next() ? texts(found, "") : Map.of();
        // The systems 0 and -1 stand for undefined ones. A later standard keeps WKT 2 in a second
        // column.
        Optional<String> text =
            Stream.of("definition", "definition_12_063")
                .map(key -> system.getOrDefault(key, ""))
                .filter(
                    wkt ->
                        table.system() > 0
                            && wkt.contains("[")
                            && !wkt.matches("(?is)(LOCAL_CS|ENGCRS).*"))
                .findFirst();
        sink.begin(
            name,
            text.isPresent()
                ? FeatureLayer.Coordinates.USUALLY_DEGREES
                : FeatureLayer.Coordinates.UNSTATED,
            text.isPresent() ? sink.crs(text.get()) : Optional.empty());
      }
    }
  }

  private void readFeatures(FeatureTable table) throws SQLException, IOException {
    try (Statement query = database.createStatement();
        ResultSet found =
            query.executeQuery(
                "SELECT * FROM " + GeoPackageWriter.quoted(table.name()) + " NOT INDEXED")) {
      for (int number = 1; found.next(); number++) {
        if (++rows > MOST_ROWS) {
          throw new IOException("it has more than the limit of " + MOST_ROWS + " features");
        }
        String place = file + ", feature " + number + " of " + Text.quote(table.name());
        TableRow row = sink.row(texts(found, table.geometry()), place);
        sink.add(
            new Feature<>(
                shape(
                    Objects.requireNonNullElse(found.getBytes(table.geometry()), new byte[0]),
                    place),
                row,
                Optional.of(row.text("schedule"))
                    .filter(text -> text.startsWith("{"))
                    .map(text -> LocatedJson.parse(text, place, 1))));
      }
    }
  }

  /**
   * A row's numbers and texts by name, but for one column. Pictures and very long texts are empty.
   */
  private static Map<String, String> texts(ResultSet row, String leftOut) throws SQLException {
    Map<String, String> texts = new LinkedHashMap<>();
    for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
      String name = row.getMetaData().getColumnName(i);
      if (!name.equalsIgnoreCase(leftOut)) {
        Object value = row.getObject(i);
        texts.put(
            name,
            value instanceof Number || value instanceof String text && text.length() <= MOST_TEXT
                ? String.valueOf(value)
                : "");
      }
    }
    return texts;
  }

  /** A short header and a box come before the well-known binary. */
  private static Shape<Pair> shape(byte[] blob, String place) {
    if (blob.length == 0) {
      return Shape.ofPoints(List.of());
    }
    int box = blob.length < 8 ? BOX_BYTES.length : blob[3] >> 1 & 7;
    if (box >= BOX_BYTES.length
        || blob[0] != 'G'
        || blob[1] != 'P'
        || 8 + BOX_BYTES[box] > blob.length) {
      throw new InputException(place, "its geometry is damaged");
    }
    return WellKnownGeometry.ofBinary(
        Arrays.copyOfRange(blob, 8 + BOX_BYTES[box], blob.length), place);
  }
}
