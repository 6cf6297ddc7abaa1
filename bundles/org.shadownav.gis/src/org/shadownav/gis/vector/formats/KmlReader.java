package org.shadownav.gis.vector.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.file.Xml;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.CoordinateInterpreter.Pair;
import org.shadownav.gis.vector.Feature;
import org.shadownav.gis.vector.FeatureLayer;
import org.shadownav.gis.vector.Shape;

/**
 * The placemarks of a KML document, or of those in a KMZ archive. No link leads out of the file.
 */
final class KmlReader {
  private static final int MOST_MEGABYTES = 32;
  private static final int MOST_ENTRIES = 1000;
  private static final Pattern TUPLE = Pattern.compile("[^\\s,]++(?:\\s*+,\\s*+[^\\s,]++){0,3}+");
  private static final String LINK = "link (to another file, which is not followed)";

  private final FeatureSink sink;
  private int positions;

  private KmlReader(FeatureSink sink) {
    this.sink = sink;
  }

  static void read(Xml root, Path file, FeatureSink sink) {
    new KmlReader(sink).add(root, file.toString());
    sink.summary().passOver(root.all("NetworkLink").size(), LINK);
  }

  /** Reads the archive's main document, and those in it that links lead to. */
  static void readArchive(Path file, FeatureSink sink) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), Encoding.LEGACY)) {
      Map<String, ZipEntry> documents = new LinkedHashMap<>();
      zip.stream()
          .limit(MOST_ENTRIES)
          .filter(entry -> entry.getName().matches("(?is)(?!__MACOSX).*\\.kml"))
          .forEach(entry -> documents.put(resolved("", entry.getName()), entry));
      if (documents.isEmpty()) {
        throw new IOException(
            "it is an archive or a spreadsheet with no KML in it; unpack it, or save it as CSV");
      }
      String main =
          documents.containsKey("doc.kml") ? "doc.kml" : documents.keySet().iterator().next();
      Set<String> reached = new HashSet<>(List.of(main));
      Deque<String> waiting = new ArrayDeque<>(reached);
      KmlReader reader = new KmlReader(sink);
      long characters = 0;
      while (!waiting.isEmpty()) {
        String name = waiting.remove();
        String text = checkedText(zip, Objects.requireNonNull(documents.get(name)));
        characters += text.length();
        if (characters > MOST_MEGABYTES << 20) {
          throw new IOException(
              "its documents are larger than " + MOST_MEGABYTES + " MB, the limit for such a file");
        }
        Xml root = Xml.parse(text);
        reader.add(root, file + (name.equals(main) ? "" : ", " + name));
        for (Xml link : root.all("NetworkLink")) {
          Optional<String> target =
              Stream.of(link.text("href"), link.text("href").replace("%20", " "))
                  .map(href -> resolved(name, href))
                  .filter(documents::containsKey)
                  .findFirst();
          target.filter(reached::add).ifPresent(waiting::add);
          sink.summary().passOver(target.isEmpty() ? 1 : 0, LINK);
        }
      }
      sink.summary()
          .passOver(
              documents.size() - reached.size(), "document (that nothing in the archive links to)");
    } catch (IllegalArgumentException e) {
      throw new IOException("the archive is damaged", e);
    }
  }

  /** ZipFile leaves the check of an entry's CRC to its caller. */
  private static String checkedText(ZipFile zip, ZipEntry entry) throws IOException {
    CRC32 sum = new CRC32();
    String text =
        Encoding.read(new CheckedInputStream(zip.getInputStream(entry), sum), MOST_MEGABYTES);
    if (sum.getValue() != entry.getCrc()) {
      throw new IOException(
          "the archive is damaged: "
              + entry.getName()
              + " fails its checksum; copy or download it again");
    }
    return text;
  }

  /** The name in the archive that a link from one of its documents means, in small letters. */
  private static String resolved(String from, String link) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (from.substring(0, from.lastIndexOf('/') + 1) + link).split("[/\\\\]")) {
      if (part.equals("..") && !parts.isEmpty()) {
        parts.removeLast();
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts).toLowerCase(Locale.ROOT);
  }

  private void add(Xml root, String source) {
    sink.begin(
        root.find("Document", "Folder").map(KmlReader::name).orElse(""),
        FeatureLayer.Coordinates.DEGREES,
        Optional.empty());
    sink.summary().describe("longitude and latitude in degrees");
    for (Xml mark : root.all("Placemark")) {
      Map<String, String> attributes = new LinkedHashMap<>(Map.of("name", name(mark)));
      for (Xml data : mark.all("Data", "SimpleData")) {
        attributes.merge(
            data.attribute("name"),
            data.text() + data.text("value"),
            (old, given) -> old.isEmpty() ? given : old);
      }
      List<Xml> parts = mark.all("LineString", "LinearRing", "Track", "Point", "Polygon");
      sink.add(
          new Feature<>(
              Shape.of(
                  parts.stream()
                      .map(part -> shape(part, source + ", line " + part.line()))
                      .toList()),
              sink.row(
                  attributes,
                  source + ", line " + (parts.isEmpty() ? mark : parts.get(0)).line())));
    }
    sink.summary().passOver(root.all("GroundOverlay").size(), "picture");
  }

  private static String name(Xml owner) {
    return owner.children().stream()
        .filter(child -> child.name().equals("name"))
        .map(Xml::text)
        .findFirst()
        .orElse("");
  }

  private Shape<Pair> shape(Xml part, String place) {
    return switch (part.name().toLowerCase(Locale.ROOT)) {
      case "point" -> Shape.ofPoints(pairs(part, place));
      case "polygon" ->
          Shape.ofPolygon(
              pairs(part.find("outerBoundaryIs").orElse(part), place),
              part.all("innerBoundaryIs").size());
      default -> Shape.ofLine(pairs(part, place));
    };
  }

  private List<Pair> pairs(Xml shape, String place) {
    return Stream.concat(
            TUPLE.matcher(shape.text("coordinates")).results().map(MatchResult::group),
            shape.all("coord").stream()
                .map(point -> String.join(",", point.text().split("\\s+", 4))))
        .map(tuple -> pair(tuple, place))
        .toList();
  }

  private Pair pair(String tuple, String place) {
    if (++positions > FeatureSink.MOST_POSITIONS) {
      throw new InputException(
          place,
          "the file has more than the limit of " + FeatureSink.MOST_POSITIONS + " positions");
    }
    List<OptionalDouble> numbers = Stream.of(tuple.split(",", 5)).map(Text::number).toList();
    if (numbers.size() < 2 || numbers.size() > 3 || numbers.contains(OptionalDouble.empty())) {
      throw new InputException(
          place,
          "a position is "
              + Text.quote(tuple)
              + "; expected longitude,latitude with decimal points");
    }
    return new Pair(numbers.get(0).orElseThrow(), numbers.get(1).orElseThrow(), place);
  }
}
