package org.shadownav.gis.vector.formats;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Xml;
import org.shadownav.base.text.Angles;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.CoordinateInterpreter.Pair;
import org.shadownav.gis.vector.Feature;
import org.shadownav.gis.vector.FeatureLayer;
import org.shadownav.gis.vector.Shape;

/** The routes, tracks and waypoints of a GPX document. */
final class GpxReader {
  private GpxReader() {}

  static void read(Xml root, Path file, FeatureSink sink) {
    sink.begin("", FeatureLayer.Coordinates.DEGREES, Optional.empty());
    sink.summary().describe("longitude and latitude in degrees");
    for (Xml item : root.all("rte", "trk", "wpt")) {
      Shape<Pair> shape =
          item.name().equalsIgnoreCase("wpt")
              ? Shape.ofPoints(List.of(pair(item, file)))
              : Shape.of(
                  (item.find("trkseg").isPresent() ? item.all("trkseg") : List.of(item))
                      .stream()
                          .map(
                              line ->
                                  Shape.ofLine(
                                      line.all("rtept", "trkpt").stream()
                                          .map(point -> pair(point, file))
                                          .toList()))
                          .toList());
      sink.add(new Feature<>(shape, sink.row(attributes(item), file + ", line " + item.line())));
      addNamedPoints(item, file, sink);
    }
  }

  /** A route's points that say more than their place are also features of their own. */
  private static void addNamedPoints(Xml route, Path file, FeatureSink sink) {
    List<Xml> points = route.all("rtept");
    for (int i = 0; i < points.size(); i++) {
      Map<String, String> attributes = attributes(points.get(i));
      if (!Set.of("ele", "time").containsAll(attributes.keySet())) {
        attributes.put("route", attributes(route).getOrDefault("name", ""));
        attributes.put("waypoint", Integer.toString(i + 1));
        Pair pair = pair(points.get(i), file);
        sink.add(
            new Feature<>(
                Shape.ofPoints(List.of(pair)),
                sink.row(attributes, file + ", line " + points.get(i).line())));
      }
    }
  }

  private static Map<String, String> attributes(Xml item) {
    Map<String, String> attributes = new LinkedHashMap<>();
    item.children().stream()
        .flatMap(
            child ->
                child.name().equals("extensions") ? child.children().stream() : Stream.of(child))
        .filter(child -> !child.text().isEmpty())
        .forEach(child -> attributes.putIfAbsent(child.name(), child.text()));
    return attributes;
  }

  private static Pair pair(Xml point, Path file) {
    String place = file + ", line " + point.line();
    return new Pair(degrees(point, "lon", place), degrees(point, "lat", place), place);
  }

  private static double degrees(Xml point, String key, String place) {
    return Angles.read(point.attribute(key), key.equals("lat"))
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    key
                        + " is "
                        + Text.quote(point.attribute(key))
                        + "; expected a number of degrees"));
  }
}
