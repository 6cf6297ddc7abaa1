package org.shadownav.landmarks.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.base.InputException;
import org.shadownav.gis.Crs;
import org.shadownav.gis.Sidecars;
import org.shadownav.gis.vector.CoordinateInterpreter;
import org.shadownav.gis.vector.DbaseTable;

/**
 * Craters as the points or polygons of an ESRI shapefile, with the attributes in its dBASE table.
 */
final class Shapefile {
  private static final int HEADER = 100;
  private static final int FILE_CODE = 9994;
  private static final int MOST_RIM_POINTS = 100_000;

  /** Without a coordinate system, all positions are judged together, and so must fit in memory. */
  private static final int MOST_POINTS_TOGETHER = 500_000;

  private static final List<Integer> POINTS = List.of(1, 11, 21);
  private static final List<Integer> POLYGONS = List.of(5, 15, 25);

  private Shapefile() {}

  static boolean isPart(Path file) {
    return file.toString().matches("(?is).*\\.(shp|dbf|shx)");
  }

  static void read(Path given, CraterImport craters) {
    Path file = part(given, "shp");
    try (InputStream shapes = new BufferedInputStream(Files.newInputStream(file));
        InputStream table = new BufferedInputStream(Files.newInputStream(part(given, "dbf")))) {
      ByteBuffer header = DbaseTable.take(shapes, HEADER, ByteOrder.BIG_ENDIAN);
      if (header.getInt(0) != FILE_CODE) {
        throw new IOException("this is not a shapefile");
      }
      read(
          file,
          shapes,
          2 * Integer.toUnsignedLong(header.getInt(24)),
          new DbaseTable(table, file),
          craters);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static void read(
      Path file, InputStream shapes, long size, DbaseTable table, CraterImport craters)
      throws IOException {
    Optional<Crs> crs = Crs.beside(file);
    List<CraterImport.Shape> waiting = new ArrayList<>();
    int points = 0;
    int number = 0;
    for (long position = HEADER; position < size; number++) {
      String place = file + ", shape " + (number + 1);
      long length =
          2 * Integer.toUnsignedLong(DbaseTable.take(shapes, 8, ByteOrder.BIG_ENDIAN).getInt(4));
      if (length < Integer.BYTES || length > 32L * MOST_RIM_POINTS) {
        throw new InputException(
            place, "it is damaged, or has over the limit of " + MOST_RIM_POINTS + " points");
      }
      List<CoordinateInterpreter.Pair> pairs =
          pairs(DbaseTable.take(shapes, (int) length, ByteOrder.LITTLE_ENDIAN), place);
      table
          .next(place)
          .filter(any -> !pairs.isEmpty())
          .ifPresent(row -> waiting.add(new CraterImport.Shape(pairs, row)));
      position += 8 + length;
      points += 1 + pairs.size() + table.recordBytes() / 16;
      if (points > MOST_POINTS_TOGETHER) {
        if (crs.isEmpty()) {
          throw new IOException(
              "so large a shapefile needs its .prj file, to say what its coordinates are");
        }
        craters.add(waiting, crs);
        waiting.clear();
        points = 0;
      }
    }
    if (number != table.count()) {
      throw new IOException(
          "it has " + number + " shapes, but its .dbf file has " + table.count() + " rows");
    }
    craters.add(waiting, crs);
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

  /** A point, or a polygon's first ring; none for a shape that is empty. */
  private static List<CoordinateInterpreter.Pair> pairs(ByteBuffer shape, String place) {
    int type = shape.getInt(0);
    if (type == 0) {
      return List.of();
    }
    if (!POINTS.contains(type) && !POLYGONS.contains(type)) {
      throw new InputException(place, "its type is " + type + "; expected points or polygons");
    }
    long start = 4;
    long count = 1;
    if (POLYGONS.contains(type)) {
      long rings = shape.limit() < 52 ? 0 : shape.getInt(36);
      start = 44 + 4 * rings;
      count = rings < 1 ? 0 : shape.getInt(rings == 1 ? 40 : 48);
    }
    if (count < 1 || start + 16 * count > shape.limit()) {
      throw new InputException(place, "it is damaged: its points do not fit in it");
    }
    int first = (int) start;
    return IntStream.range(0, (int) count)
        .mapToObj(
            i ->
                new CoordinateInterpreter.Pair(
                    shape.getDouble(first + 16 * i), shape.getDouble(first + 16 * i + 8), place))
        .toList();
  }
}
