package org.shadownav.mission;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shadownav.base.JsonValue;

/** One geometry of a GeoJSON document, with what its feature says of it. */
record Geometry(JsonValue value, String name, Optional<JsonValue> properties) {
  private static final Pattern TYPES = Pattern.compile("(Multi)?(Point|LineString|Polygon)");

  /** All of a document's, in order. Those whose features have no name get the one given. */
  static List<Geometry> allIn(JsonValue root, String name) {
    return new Geometry(root, name, Optional.empty()).leaves().toList();
  }

  private Stream<Geometry> leaves() {
    String type = value.get("type").text();
    if (TYPES.matcher(type).matches()) {
      return Stream.of(this);
    }
    if (type.equals("Feature")) {
      Geometry feature = new Geometry(value, name, value.find("properties"));
      String own =
          feature
              .property("name")
              .map(given -> given.scalar().toString())
              .filter(given -> !given.isBlank())
              .orElse(name);
      return value.find("geometry").stream()
          .flatMap(inner -> new Geometry(inner, own, feature.properties).leaves());
    }
    if (!type.equals("FeatureCollection") && !type.equals("GeometryCollection")) {
      throw value.get("type").expected("a GeoJSON type, such as LineString");
    }
    return value.get(type.startsWith("Feature") ? "features" : "geometries").items().stream()
        .flatMap(inner -> new Geometry(inner, name, properties).leaves());
  }

  /** A property of its feature, in any letter case. */
  Optional<JsonValue> property(String key) {
    return properties.flatMap(
        all ->
            all.members().keySet().stream()
                .filter(key::equalsIgnoreCase)
                .findFirst()
                .flatMap(all::find));
  }

  /** Its coordinates if it is of a type, those of each part if it is many such, or else none. */
  List<JsonValue> parts(String type) {
    String own = value.get("type").text();
    if (own.equals("Multi" + type)) {
      return value.get("coordinates").items();
    }
    return own.equals(type) ? List.of(value.get("coordinates")) : List.of();
  }
}
