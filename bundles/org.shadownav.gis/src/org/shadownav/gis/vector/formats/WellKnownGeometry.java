package org.shadownav.gis.vector.formats;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.CoordinateInterpreter.Pair;
import org.shadownav.gis.vector.Shape;

/** Shapes in well-known text or binary. JTS reads them, once they are known to be within limits. */
final class WellKnownGeometry {
  private static final int DEEPEST = 20;
  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)(SRID=\\d+;)?\\s*+((MULTI)?(POINT|LINESTRING|POLYGON|CURVE|SURFACE)|GEOMETRYCOLLECTION|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON)\\s*+(ZM|Z|M)?\\s*+(\\(|EMPTY)");
  private static final String CURVES =
      "it has curves or surfaces; convert the file with: ogr2ogr -nlt CONVERT_TO_LINEAR OUT.gpkg"
          + " IN";

  private WellKnownGeometry() {}

  static boolean isText(String text) {
    return OPENING.matcher(text).lookingAt();
  }

  static Shape<Pair> ofText(String text, String place) {
    if (text.isEmpty()) {
      return Shape.ofPoints(List.of());
    }
    int depth = 0;
    int commas = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      commas += next == ',' ? 1 : 0;
      if (depth > DEEPEST || commas >= FeatureSink.MOST_POSITIONS) {
        throw pastLimit(place);
      }
      if (depth == 0 && next == ')' && i + 1 < text.length()) {
        throw new InputException(place, "more text follows the shape");
      }
    }
    if (text.matches("(?is).*(CURVE|CIRCULAR|SURFACE).*")) {
      throw new InputException(place, CURVES);
    }
    WKTReader reader = new WKTReader();
    reader.setFixStructure(true);
    try {
      return shape(reader.read(text.replaceFirst("(?i)^SRID=\\d+;", "")), place);
    } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
      throw new InputException(
          place,
          Text.quote(text)
              + " is not well-known text: "
              + String.valueOf(e.getMessage()).replaceFirst(" \\(line \\d+\\)", ""));
    }
  }

  static Shape<Pair> ofBinary(byte[] bytes, String place) {
    try {
      if (positions(ByteBuffer.wrap(bytes), 0, place) > FeatureSink.MOST_POSITIONS) {
        throw pastLimit(place);
      }
      return shape(new WKBReader().read(bytes), place);
    } catch (ParseException | IllegalArgumentException | BufferUnderflowException e) {
      throw new InputException(place, "its geometry is damaged");
    }
  }

  private static InputException pastLimit(String place) {
    return new InputException(
        place,
        "the shape passes the limit of "
            + FeatureSink.MOST_POSITIONS
            + " positions, nested "
            + DEEPEST
            + " deep");
  }

  /** Steps over a binary shape and counts it, since JTS would believe any count and any depth. */
  private static long positions(ByteBuffer bytes, int depth, String place) {
    if (depth > DEEPEST) {
      throw pastLimit(place);
    }
    byte order = bytes.get();
    int code = bytes.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
    // Heights and measures are flagged by the thousands in ISO's form, and by the top bits in the
    // old one.
    int iso = code & 0x3FFFFFFF;
    if (order >> 1 != 0 || iso >= 4000 || iso >= 1000 && iso != code) {
      throw new IllegalArgumentException();
    }
    int size = Double.BYTES * (2 + (iso / 1000 + 1) / 2 + Integer.bitCount(code >>> 30));
    int type = iso % 1000;
    if (type > 7) {
      throw new InputException(place, CURVES);
    }
    long count = 0;
    for (long part = type < 3 ? 1 : Integer.toUnsignedLong(bytes.getInt()); part > 0; part--) {
      count +=
          1
              + (type > 3
                  ? positions(bytes, depth + 1, place)
                  : skip(bytes, type == 1 ? 1 : Integer.toUnsignedLong(bytes.getInt()), size));
    }
    return count;
  }

  private static long skip(ByteBuffer bytes, long count, int size) {
    bytes.position((int) Math.min(Integer.MAX_VALUE, bytes.position() + count * size));
    return count;
  }

  private static Shape<Pair> shape(Geometry geometry, String place) {
    if (geometry instanceof Polygon polygon) {
      return Shape.ofPolygon(pairs(polygon.getExteriorRing(), place), polygon.getNumInteriorRing());
    }
    if (geometry instanceof LineString) {
      return Shape.ofLine(pairs(geometry, place));
    }
    return geometry instanceof Point
        ? Shape.ofPoints(pairs(geometry, place))
        : Shape.of(
            IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(i -> shape(geometry.getGeometryN(i), place))
                .toList());
  }

  private static List<Pair> pairs(Geometry part, String place) {
    return Stream.of(part.getCoordinates()).map(at -> new Pair(at.x, at.y, place)).toList();
  }
}
