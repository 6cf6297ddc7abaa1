package org.shadownav.mission.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Xml;
import org.shadownav.gis.vector.CoordinateInterpreter;
import org.shadownav.mission.route.Route;

/** Routes as KML, or zipped as KMZ: its lines and tracks, or else its points in order. */
final class KmlRoutes {
  private static final int MOST_MEGABYTES = 32;
  private static final int MOST_ENTRIES = 1000;
  private static final int MOST_WAYPOINTS = 500_000;
  private static final Pattern TUPLE = Pattern.compile("[^\\s,]++(?:\\s*+,\\s*+[^\\s,]++){0,3}+");

  private KmlRoutes() {}

  static boolean isZipped(String head) {
    return head.startsWith("PK\3\4");
  }

  static List<Route> read(Path file, String head, CoordinateInterpreter positions) {
    Xml root;
    try {
      root = Xml.parse(isZipped(head) ? unzip(file) : TextFile.read(file));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    List<Route> routes = new ArrayList<>();
    List<CoordinateInterpreter.Pair> points = new ArrayList<>();
    int count = 0;
    for (Xml mark : root.all("Placemark")) {
      for (Xml shape : mark.all("LineString", "Track", "Point")) {
        String place = file + ", line " + shape.line();
        List<CoordinateInterpreter.Pair> pairs = pairs(shape, place, MOST_WAYPOINTS - count);
        count += pairs.size();
        if (shape.name().equalsIgnoreCase("Point")) {
          points.addAll(pairs);
        } else {
          routes.add(
              RouteFile.route(
                  name(mark).orElse(RouteFile.baseName(file)), place, positions.degrees(pairs)));
        }
      }
    }
    if (routes.isEmpty() && points.isEmpty()) {
      throw new InputException(
          file, "there is no route in it; expected a KML LineString, or points");
    }
    return routes.isEmpty()
        ? List.of(
            RouteFile.route(
                root.find("Document", "Folder")
                    .flatMap(KmlRoutes::name)
                    .orElse(RouteFile.baseName(file)),
                file,
                positions.degrees(points)))
        : routes;
  }

  private static Optional<String> name(Xml owner) {
    return owner.children().stream()
        .filter(child -> child.name().equals("name") && !child.text().isEmpty())
        .map(Xml::text)
        .findFirst();
  }

  private static List<CoordinateInterpreter.Pair> pairs(Xml shape, String place, int most) {
    Stream<String> tuples =
        Stream.concat(
            TUPLE.matcher(shape.text("coordinates")).results().map(MatchResult::group),
            shape.all("coord").stream()
                .map(point -> String.join(",", point.text().split("\\s+", 4))));
    List<CoordinateInterpreter.Pair> pairs =
        tuples
            .limit(most + 1L)
            .map(
                tuple -> {
                  List<OptionalDouble> numbers =
                      Stream.of(tuple.split(",", 5)).map(Text::number).toList();
                  if (numbers.size() < 2
                      || numbers.size() > 3
                      || numbers.contains(OptionalDouble.empty())) {
                    throw new InputException(
                        place,
                        "a position is "
                            + Text.quote(tuple)
                            + "; expected longitude,latitude with decimal points");
                  }
                  return new CoordinateInterpreter.Pair(
                      numbers.get(0).orElseThrow(), numbers.get(1).orElseThrow(), place);
                })
            .toList();
    if (pairs.size() > most) {
      throw new InputException(
          place, "the file has more than the limit of " + MOST_WAYPOINTS + " positions");
    }
    return pairs;
  }

  private static String unzip(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), Encoding.LEGACY)) {
      ZipEntry entry =
          zip.stream()
              .limit(MOST_ENTRIES)
              .filter(any -> any.getName().matches("(?is).*\\.kml"))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IOException(
                          "it is an archive or a spreadsheet with no KML in it; unpack it, or save"
                              + " it as CSV"));
      return Encoding.read(zip.getInputStream(entry), MOST_MEGABYTES);
    } catch (IllegalArgumentException e) {
      throw new IOException("the archive is damaged", e);
    }
  }

  /** The hint makes Google Earth show the Moon. */
  static String text(List<Route> routes) {
    StringBuilder text =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<kml xmlns=\"http://www.opengis.net/kml/2.2\" hint=\"target=moon\">\n"
                + "<Document>\n");
    for (Route route : routes) {
      text.append("<Placemark>\n<name>")
          .append(Xml.escape(route.name()))
          .append("</name>\n<LineString>\n<tessellate>1</tessellate>\n<coordinates>\n");
      route
          .waypoints()
          .forEach(
              place ->
                  text.append(Text.plain(place.longitude(), 9))
                      .append(',')
                      .append(Text.plain(place.latitude(), 9))
                      .append('\n'));
      text.append("</coordinates>\n</LineString>\n</Placemark>\n");
    }
    return text.append("</Document>\n</kml>\n").toString();
  }
}
