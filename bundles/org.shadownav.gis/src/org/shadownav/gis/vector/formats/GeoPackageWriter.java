package org.shadownav.gis.vector.formats;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;

/** Points and lines with their properties as a GeoPackage, in lunar longitude and latitude. */
public final class GeoPackageWriter {
  private static final int MOON = 30100;
  private static final String MOON_WKT =
      "GEOGCS[\"Moon (2015) - Sphere / Ocentric\",DATUM[\"Moon (2015) - Sphere\",SPHEROID[\"Moon"
          + " (2015) - Sphere\",1737400,0]],PRIMEM[\"Reference"
          + " Meridian\",0],UNIT[\"degree\",0.0174532925199433],AXIS[\"Latitude\",NORTH],AXIS[\"Longitude\",EAST],AUTHORITY[\"IAU\",\"30100\"]]";
  private static final String EARTH_WKT =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS"
          + " 84\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],"
          + "UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"4326\"]]";

  /** The tables that version 1.2 of the standard requires. The application's id spells GPKG. */
  private static final String SCHEMA =
      """
      PRAGMA application_id = 1196444487;
      PRAGMA user_version = 10200;
      CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
        organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL,
        definition TEXT NOT NULL, description TEXT);
      CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
        identifier TEXT UNIQUE, description TEXT DEFAULT '',
        last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
        srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
      CREATE TABLE gpkg_geometry_columns (
        table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
        column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
        srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
        z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
      """;

  /** A fixed time of the last change, so that the same results give the same bytes. */
  private static final String CHANGED = "2000-01-01T00:00:00.000Z";

  private final Map<String, List<Line>> layers = new LinkedHashMap<>();

  private record Line(Geometry geometry, String properties) {}

  /**
   * Adds a line, or a single point, to a layer of its like. Each property becomes a column; one
   * that is nested, as JSON text.
   */
  public void add(String layer, List<Place> line, JsonObject properties) {
    Coordinate[] places =
        line.stream()
            .map(place -> new Coordinate(place.longitude(), place.latitude()))
            .toArray(Coordinate[]::new);
    Geometry geometry =
        places.length == 1
            ? new GeometryFactory().createPoint(places[0])
            : new GeometryFactory().createLineString(places);
    layers
        .computeIfAbsent(layer, any -> new ArrayList<>())
        .add(new Line(geometry, properties.toLine()));
  }

  /** The content of the file. */
  public byte[] bytes() {
    try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
        Statement schema = database.createStatement()) {
      schema.executeUpdate(SCHEMA);
      String system = "INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?2, ?, NULL)";
      run(database, system, "Undefined Cartesian SRS", -1, "NONE", "undefined");
      run(database, system, "Undefined geographic SRS", 0, "NONE", "undefined");
      run(database, system, "WGS 84", 4326, "EPSG", EARTH_WKT);
      run(database, system, "Moon (2015) - Sphere / Ocentric", MOON, "IAU_2015", MOON_WKT);
      for (Map.Entry<String, List<Line>> layer : layers.entrySet()) {
        write(database, layer.getKey(), layer.getValue());
      }
      return ((SQLiteConnection) database).serialize("main");
    } catch (SQLException e) {
      throw new InputException("a GeoPackage cannot be written here: " + e.getMessage()).because(e);
    }
  }

  private static void write(Connection database, String layer, List<Line> lines)
      throws SQLException {
    Map<String, String> columns = columns(database, lines);
    String type = lines.get(0).geometry().getGeometryType().toUpperCase(Locale.ROOT);
    run(
        database,
        "CREATE TABLE "
            + quoted(layer)
            + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom "
            + type
            + columns.entrySet().stream()
                .map(column -> ", " + quoted(column.getKey()) + " " + column.getValue())
                .collect(Collectors.joining())
            + ")");
    String insert =
        "INSERT INTO "
            + quoted(layer)
            + " VALUES (NULL, ?1"
            + ", (SELECT value FROM json_each(?2) WHERE key = ?)".repeat(columns.size())
            + ")";
    Envelope all = new Envelope();
    for (Line line : lines) {
      byte[] shape = new WKBWriter().write(line.geometry());
      // The flags of 0 say that the header is big-endian, and has no box.
      byte[] blob =
          ByteBuffer.allocate(8 + shape.length)
              .put(new byte[] {'G', 'P', 0, 0})
              .putInt(MOON)
              .put(shape)
              .array();
      run(
          database,
          insert,
          Stream.concat(Stream.of(blob, line.properties()), columns.keySet().stream()).toArray());
      all.expandToInclude(line.geometry().getEnvelopeInternal());
    }
    run(
        database,
        "INSERT INTO gpkg_contents VALUES (?1, 'features', ?1, '', ?, ?, ?, ?, ?, ?)",
        layer,
        CHANGED,
        all.getMinX(),
        all.getMinY(),
        all.getMaxX(),
        all.getMaxY(),
        MOON);
    run(
        database,
        "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)",
        layer,
        type,
        MOON);
  }

  /** The type of each property that some line has. */
  private static Map<String, String> columns(Connection database, List<Line> lines)
      throws SQLException {
    Map<String, String> columns = new LinkedHashMap<>();
    try (PreparedStatement query =
        database.prepareStatement("SELECT key, type FROM json_each(?)")) {
      for (Line line : lines) {
        query.setString(1, line.properties());
        try (ResultSet found = query.executeQuery()) {
          while (found.next()) {
            String type =
                switch (found.getString(2)) {
                  case "integer", "real", "null" -> "REAL";
                  case "true", "false" -> "BOOLEAN";
                  default -> "TEXT";
                };
            columns.merge(
                found.getString(1), type, (old, given) -> old.equals("REAL") ? given : old);
          }
        }
      }
    }
    return columns;
  }

  private static void run(Connection database, String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      statement.executeUpdate();
    }
  }

  /** A name as it must be written in SQL to stay a name. */
  static String quoted(String name) {
    return "\"" + name.replace("\"", "\"\"") + "\"";
  }
}
