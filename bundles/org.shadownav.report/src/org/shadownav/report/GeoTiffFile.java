package org.shadownav.report;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.terrain.Raster;

/** A raster as an uncompressed GeoTIFF that names its lunar projection. */
public final class GeoTiffFile {
  private static final int TEXT = 2;
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int DOUBLE = 12;
  private static final int USER_DEFINED = 32767;
  private static final int UNKNOWN_BYTE = 255;
  private static final String MOON =
      "GCS Name = Moon (2015) - Sphere / Ocentric|Datum = Moon (2015) - Sphere|Ellipsoid = Moon"
          + " (2015) - Sphere|Primem = Reference Meridian||";

  private record Tag(int type, int count, byte[] value) {}

  private final Map<Integer, Tag> tags = new TreeMap<>();

  private GeoTiffFile() {}

  /** The bytes of a file of floats, or of whole numbers up to 254. */
  public static byte[] of(Raster raster, Projection projection, boolean whole) {
    return of(raster, projection, whole, "");
  }

  /** The same, with a description in ASCII. */
  public static byte[] of(Raster raster, Projection projection, boolean whole, String description) {
    Grid grid = raster.grid();
    int rowBytes = grid.columns() * (whole ? 1 : Float.BYTES);
    GeoTiffFile file = new GeoTiffFile();
    file.put(256, LONG, grid.columns());
    file.put(257, LONG, grid.rows());
    file.put(258, SHORT, whole ? 8 : 32);
    file.put(259, SHORT, 1);
    file.put(262, SHORT, 1);
    file.put(
        273, LONG, IntStream.range(0, grid.rows()).mapToDouble(i -> 8 + i * rowBytes).toArray());
    file.put(277, SHORT, 1);
    file.put(278, LONG, 1);
    file.put(279, LONG, DoubleStream.generate(() -> rowBytes).limit(grid.rows()).toArray());
    file.put(339, SHORT, whole ? 1 : 3);
    file.put(33550, DOUBLE, grid.cellWidth(), grid.cellHeight(), 0);
    file.put(33922, DOUBLE, 0, 0, 0, grid.topLeft().x(), grid.topLeft().y(), 0);
    file.text(42113, whole ? Integer.toString(UNKNOWN_BYTE) : "nan");
    if (!description.isEmpty()) {
      file.text(270, description);
    }
    file.geoKeys(projection, grid);
    int directory = 8 + (rowBytes * grid.rows() + 1) / 2 * 2;
    int values = directory + 6 + 12 * file.tags.size();
    ByteBuffer bytes =
        ByteBuffer.allocate(
            values + file.tags.values().stream().mapToInt(tag -> tag.value().length).sum());
    bytes.putShort((short) 0x4d4d).putShort((short) 42).putInt(directory);
    for (int cell = 0; cell < raster.size(); cell++) {
      if (whole) {
        bytes.put((byte) (Float.isNaN(raster.get(cell)) ? UNKNOWN_BYTE : raster.get(cell)));
      } else {
        bytes.putFloat(raster.get(cell));
      }
    }
    bytes.position(directory).putShort((short) file.tags.size());
    for (Map.Entry<Integer, Tag> entry : file.tags.entrySet()) {
      Tag tag = entry.getValue();
      bytes.putShort(entry.getKey().shortValue()).putShort((short) tag.type()).putInt(tag.count());
      if (tag.value().length <= 4) {
        bytes.put(Arrays.copyOf(tag.value(), 4));
      } else {
        bytes.putInt(values).put(values, tag.value());
        values += tag.value().length;
      }
    }
    return bytes.array();
  }

  private void put(int id, int type, double... numbers) {
    ByteBuffer bytes =
        ByteBuffer.allocate(numbers.length * (type == DOUBLE ? 8 : 2 * (type - SHORT + 1)));
    for (double number : numbers) {
      switch (type) {
        case SHORT -> bytes.putShort((short) (int) number);
        case LONG -> bytes.putInt((int) number);
        default -> bytes.putDouble(number);
      }
    }
    tags.put(id, new Tag(type, numbers.length, bytes.array()));
  }

  private void text(int id, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
    tags.put(id, new Tag(TEXT, bytes.length + 1, Arrays.copyOf(bytes, bytes.length / 2 * 2 + 2)));
  }

  private void geoKeys(Projection projection, Grid grid) {
    Stereographic plane = Stereographic.of(projection, grid);
    Map<Integer, List<Integer>> keys = new TreeMap<>();
    Map.of(1024, 1, 1025, 1, 2054, 9102, 3075, plane.isPolar() ? 15 : 14, 3076, 9001)
        .forEach((key, value) -> keys.put(key, List.of(0, 1, value)));
    IntStream.of(2048, 2050, 2056, 3072, 3074)
        .forEach(key -> keys.put(key, List.of(0, 1, USER_DEFINED)));
    keys.put(2049, List.of(34737, MOON.length(), 0));
    int[] numbered = {
      2057, 2058, plane.isPolar() ? 3081 : 3089, plane.isPolar() ? 3095 : 3088, 3082, 3083, 3092
    };
    for (int i = 0; i < numbered.length; i++) {
      keys.put(numbered[i], List.of(34736, 1, i));
    }
    List<Integer> directory = new ArrayList<>(List.of(1, 1, 0, keys.size()));
    keys.forEach(
        (key, entry) -> {
          directory.add(key);
          directory.addAll(entry);
        });
    put(34735, SHORT, directory.stream().mapToDouble(Integer::doubleValue).toArray());
    put(
        34736,
        DOUBLE,
        Place.MOON_RADIUS,
        Place.MOON_RADIUS,
        plane.centre().latitude(),
        plane.centre().longitude(),
        plane.origin().x(),
        plane.origin().y(),
        plane.scale());
    text(34737, MOON);
  }
}
