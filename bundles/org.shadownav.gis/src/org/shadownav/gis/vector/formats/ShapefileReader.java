package org.shadownav.gis.vector.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.shadownav.base.InputException;
import org.shadownav.gis.Sidecars;
import org.shadownav.gis.vector.CoordinateInterpreter.Pair;
import org.shadownav.gis.vector.Feature;
import org.shadownav.gis.vector.FeatureLayer;
import org.shadownav.gis.vector.Shape;

/** The shapes of an ESRI shapefile, with the attributes in its dBASE table. */
final class ShapefileReader {
  private static final int HEADER = 100;
  private static final int FILE_CODE = 9994;

  /** The last digit of a shape's type. The tens say whether it has heights or measures. */
  private static final int POINT = 1;

  private static final int LINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;

  /** Where a shape's counts begin, after its type and its box. */
  private static final int COUNTS = 36;

  private ShapefileReader() {}

  static void read(Path given, FeatureSink sink) throws IOException {
    Path file = part(given, "shp");
    Optional<Path> prj = Sidecars.withExtension(file, "prj");
    sink.begin(
        "",
        prj.isPresent()
            ? FeatureLayer.Coordinates.USUALLY_DEGREES
            : FeatureLayer.Coordinates.UNSTATED,
        prj.isPresent() ? sink.crs(prj.get()) : Optional.empty());
    try (InputStream shapes = new BufferedInputStream(Files.newInputStream(file));
        InputStream rows = new BufferedInputStream(Files.newInputStream(part(given, "dbf")))) {
      ByteBuffer header = DbaseTable.take(shapes, HEADER, ByteOrder.BIG_ENDIAN);
      if (header.getInt(0) != FILE_CODE) {
        throw new IOException("this is not a shapefile");
      }
      DbaseTable table = new DbaseTable(rows, file);
      int number = 0;
      for (long position = HEADER;
          position < 2 * Integer.toUnsignedLong(header.getInt(24));
          number++) {
        String place = file + ", shape " + (number + 1);
        long length =
            2 * Integer.toUnsignedLong(DbaseTable.take(shapes, 8, ByteOrder.BIG_ENDIAN).getInt(4));
        if (length < Integer.BYTES || length > 32L * FeatureSink.MOST_POSITIONS) {
          throw new InputException(
              place,
              "it is damaged, or has over the limit of " + FeatureSink.MOST_POSITIONS + " points");
        }
        Shape<Pair> shape =
            shape(DbaseTable.take(shapes, (int) length, ByteOrder.LITTLE_ENDIAN), place);
        table.next(place).ifPresent(row -> sink.add(new Feature<>(shape, row)));
        position += 8 + length;
      }
      if (number != table.count()) {
        throw new IOException(
            "it has " + number + " shapes, but its .dbf file has " + table.count() + " rows");
      }
    }
  }

  private static Path part(Path given, String extension) {
    if (!Files.exists(given)) {
      throw new InputException(given, "no such file");
    }
    return Sidecars.withExtension(given, extension)
        .orElseThrow(
            () ->
                new InputException(
                    given, "a shapefile needs its ." + extension + " file in the same folder"));
  }

  private static Shape<Pair> shape(ByteBuffer bytes, String place) {
    int type = bytes.getInt(0);
    if (type == 0) {
      return Shape.ofPoints(List.of());
    }
    return switch (type < 30 ? type % 10 : 0) {
      case POINT -> Shape.ofPoints(pairs(bytes, 4, 1, place));
      case MULTIPOINT ->
          Shape.ofPoints(pairs(bytes, COUNTS + 4, count(bytes, COUNTS, place), place));
      case LINE -> Shape.of(parts(bytes, place).stream().map(Shape::ofLine).toList());
      case POLYGON -> polygons(parts(bytes, place));
      default ->
          throw new InputException(
              place, "its type is " + type + "; expected points, lines or polygons");
    };
  }

  /** Rings may come in any order. The largest is an outer one, and holes turn the other way. */
  private static Shape<Pair> polygons(List<List<Pair>> rings) {
    double largest =
        rings.stream()
            .map(ShapefileReader::signedArea)
            .max(Comparator.comparingDouble(Math::abs))
            .orElse(0.0);
    List<List<Pair>> outer =
        rings.stream().filter(ring -> signedArea(ring) > 0 == largest > 0).toList();
    return new Shape<>(List.of(), List.of(), outer, rings.size() - outer.size());
  }

  private static double signedArea(List<Pair> ring) {
    return Area.ofRingSigned(
        ring.stream()
            .map(pair -> new Coordinate(pair.first(), pair.second()))
            .toArray(Coordinate[]::new));
  }

  private static List<List<Pair>> parts(ByteBuffer bytes, String place) {
    long parts = count(bytes, COUNTS, place);
    long points = count(bytes, COUNTS + 4, place);
    List<Pair> all = pairs(bytes, COUNTS + 8 + 4 * parts, points, place);
    List<List<Pair>> found = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      long from = count(bytes, COUNTS + 8 + 4 * i, place);
      long to = i + 1 < parts ? count(bytes, COUNTS + 12 + 4 * i, place) : points;
      if (from > to || to > points) {
        throw damaged(place);
      }
      if (from < to) {
        found.add(all.subList((int) from, (int) to));
      }
    }
    return found;
  }

  private static long count(ByteBuffer bytes, int at, String place) {
    if (at + Integer.BYTES > bytes.limit()) {
      throw damaged(place);
    }
    return Integer.toUnsignedLong(bytes.getInt(at));
  }

  private static List<Pair> pairs(ByteBuffer bytes, long start, long count, String place) {
    if (start + 16 * count > bytes.limit()) {
      throw damaged(place);
    }
    return IntStream.range(0, (int) count)
        .map(i -> (int) start + 16 * i)
        .mapToObj(at -> new Pair(bytes.getDouble(at), bytes.getDouble(at + 8), place))
        .toList();
  }

  private static InputException damaged(String place) {
    return new InputException(place, "it is damaged: its points do not fit in it");
  }
}
