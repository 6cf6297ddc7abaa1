package org.shadownav.gis.vector;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonValue;
import org.shadownav.gis.Crs;

/** One geometry of a GeoJSON document, with what its feature says of it. */
public record GeoJsonGeometry(JsonValue value, String name, Optional<JsonValue> properties) {
  private static final Pattern TYPES = Pattern.compile("(?i)(Multi)?(Point|LineString|Polygon)");

  /** What tools write when they know nothing of the Moon, and mean plain degrees. */
  private static final Pattern DEGREES = Pattern.compile("(?i).*(CRS:?84|EPSG[:/]+(0/)?4326)");

  /** All of a document's, in order. Those whose features have no name get the one given. */
  public static List<GeoJsonGeometry> allIn(JsonValue root, String name) {
    List<GeoJsonGeometry> all = new ArrayList<>();
    new GeoJsonGeometry(root, name, Optional.empty()).addLeaves(all);
    return all;
  }

  private void addLeaves(List<GeoJsonGeometry> all) {
    String type = value.get("type").text();
    if (TYPES.matcher(type).matches()) {
      all.add(this);
    } else if (type.equalsIgnoreCase("Feature")) {
      GeoJsonGeometry feature = new GeoJsonGeometry(value, name, value.find("properties"));
      String own =
          feature
              .property("name")
              .map(given -> given.scalar().toString())
              .filter(given -> !given.isBlank())
              .orElse(name);
      value
          .find("geometry")
          .ifPresent(inner -> new GeoJsonGeometry(inner, own, feature.properties).addLeaves(all));
    } else if (type.matches("(?i)(Feature|Geometry)Collection")) {
      value
          .get(type.equalsIgnoreCase("FeatureCollection") ? "features" : "geometries")
          .items()
          .forEach(inner -> new GeoJsonGeometry(inner, name, properties).addLeaves(all));
    } else {
      throw value.get("type").expected("a GeoJSON type, such as LineString");
    }
  }

  /** The coordinate system that an object names in its {@code crs}, if it names one. */
  public static Optional<Crs> crsOf(JsonValue owner) {
    return owner
        .find("crs")
        .flatMap(
            crs -> {
              JsonValue about = crs.get("properties");
              String name =
                  about
                      .find("code")
                      .map(code -> crs.get("type").text() + ":" + code.scalar())
                      .orElseGet(
                          () -> about.find("projection").orElseGet(() -> about.get("name")).text());
              try {
                return DEGREES.matcher(name).matches()
                    ? Optional.empty()
                    : Optional.of(Crs.parse(name));
              } catch (IOException e) {
                throw InputException.of(crs.place(), e);
              }
            });
  }

  /** A property of its feature, in any letter case. */
  public Optional<JsonValue> property(String key) {
    return properties.flatMap(
        all ->
            all.members().keySet().stream()
                .filter(key::equalsIgnoreCase)
                .findFirst()
                .flatMap(all::find));
  }

  /** Its coordinates if it is of a type, those of each part if it is many such, or else none. */
  public List<JsonValue> parts(String type) {
    String own = value.get("type").text();
    if (own.equalsIgnoreCase("Multi" + type)) {
      return value.get("coordinates").items();
    }
    return own.equalsIgnoreCase(type) ? List.of(value.get("coordinates")) : List.of();
  }

  /** The first two numbers of a position. */
  public static CoordinateInterpreter.Pair pair(JsonValue position) {
    if (position.items().size() < 2) {
      throw position.expected("[longitude, latitude]");
    }
    return new CoordinateInterpreter.Pair(
        position.items().get(0).number(), position.items().get(1).number(), position.place());
  }

  /** Those of each position of a line. */
  public static List<CoordinateInterpreter.Pair> pairs(JsonValue line) {
    return line.items().stream().map(GeoJsonGeometry::pair).toList();
  }
}
