package org.shadownav.gis.vector.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.shadownav.base.InputException;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.gis.Crs;
import org.shadownav.gis.vector.CoordinateInterpreter.Pair;
import org.shadownav.gis.vector.Feature;
import org.shadownav.gis.vector.FeatureLayer;
import org.shadownav.gis.vector.ImportSummary;
import org.shadownav.gis.vector.Shape;

/** The features of a GeoJSON document. */
public final class GeoJsonReader {
  private GeoJsonReader() {}

  static void read(LocatedJson root, FeatureSink sink) {
    sink.begin("", FeatureLayer.Coordinates.USUALLY_DEGREES, crs(root, sink));
    add(root, sink);
  }

  /**
   * A layer of one line, in the coordinate system that some object names, for formats built on
   * GeoJSON.
   */
  public static FeatureLayer line(
      List<LocatedJson> positions,
      LocatedJson owner,
      Optional<LocatedJson> system,
      Path file,
      ImportSummary summary) {
    FeatureSink sink = new FeatureSink(file, summary, true, any -> {});
    return new FeatureLayer(
        "",
        FeatureLayer.Coordinates.USUALLY_DEGREES,
        system.flatMap(given -> crs(given, sink)),
        List.of(
            new Feature<>(
                Shape.ofPoints(positions.stream().map(GeoJsonReader::pair).toList()),
                sink.row(Map.of(), owner.place()))));
  }

  private static Optional<Crs> crs(LocatedJson owner, FeatureSink sink) {
    return owner
        .find("crs")
        .flatMap(
            crs -> {
              LocatedJson about = crs.get("properties");
              String name =
                  about
                      .find("code")
                      .map(code -> crs.get("type").text() + ":" + code.scalar())
                      .orElseGet(
                          () -> about.find("projection").orElseGet(() -> about.get("name")).text());
              try {
                return sink.crs(name);
              } catch (IOException e) {
                throw InputException.of(crs.place(), e);
              }
            });
  }

  private static void add(LocatedJson value, FeatureSink sink) {
    String type = value.get("type").text();
    if (type.equalsIgnoreCase("FeatureCollection")) {
      value.get("features").items().forEach(feature -> add(feature, sink));
    } else if (type.equalsIgnoreCase("Feature")) {
      Optional<LocatedJson> properties = value.find("properties");
      Map<String, String> attributes = new LinkedHashMap<>();
      properties.ifPresent(
          all -> all.members().forEach((key, member) -> attributes.put(key, member.plain())));
      Optional<LocatedJson> geometry = value.find("geometry");
      sink.add(
          new Feature<>(
              geometry.map(GeoJsonReader::shape).orElse(Shape.ofPoints(List.of())),
              sink.row(attributes, geometry.orElse(value).place()),
              attributes.keySet().stream()
                  .filter("schedule"::equalsIgnoreCase)
                  .findFirst()
                  .flatMap(key -> properties.orElseThrow().find(key))));
    } else {
      sink.add(new Feature<>(shape(value), sink.row(Map.of(), value.place())));
    }
  }

  private static Shape<Pair> shape(LocatedJson geometry) {
    String type = geometry.get("type").text().toLowerCase(Locale.ROOT);
    if (type.equals("geometrycollection")) {
      return Shape.of(
          geometry.get("geometries").items().stream().map(GeoJsonReader::shape).toList());
    }
    if (!type.matches("(multi)?(point|linestring|polygon)")) {
      throw geometry.get("type").expected("a GeoJSON type, such as LineString");
    }
    LocatedJson coordinates = geometry.get("coordinates");
    return Shape.of(
        (type.startsWith("multi") ? coordinates.items() : List.of(coordinates))
            .stream()
                .filter(part -> !part.items().isEmpty())
                .map(
                    part ->
                        type.endsWith("point")
                            ? Shape.ofPoints(List.of(pair(part)))
                            : type.endsWith("string")
                                ? Shape.ofLine(pairs(part))
                                : Shape.ofPolygon(
                                    pairs(part.items().get(0)), part.items().size() - 1))
                .toList());
  }

  private static Pair pair(LocatedJson position) {
    if (position.items().size() < 2) {
      throw position.expected("[longitude, latitude]");
    }
    return new Pair(
        position.items().get(0).number(), position.items().get(1).number(), position.place());
  }

  private static List<Pair> pairs(LocatedJson line) {
    return line.items().stream().map(GeoJsonReader::pair).toList();
  }
}
