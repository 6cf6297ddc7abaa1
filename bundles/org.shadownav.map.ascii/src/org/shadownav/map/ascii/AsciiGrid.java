package org.shadownav.map.ascii;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.shadownav.raster.Band;
import org.shadownav.raster.BandMetadata;
import org.shadownav.raster.BlockBand;
import org.shadownav.raster.DataFile;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.SampleScale;
import org.shadownav.raster.SampleType;

/** The header of an ESRI ASCII grid, and where in the file each of its rows begins. */
final class AsciiGrid {
  static final String KEYS =
      "(?i)ncols|nrows|[xy]ll(corner|center|centre)|cellsize|d[xy]|nodata(_value)?";
  private final DataFile file;
  private final Map<String, Double> header = new HashMap<>();
  private final int columns;
  private final long[] starts;

  AsciiGrid(DataFile file) throws IOException {
    this.file = file;
    TokenReader words = new TokenReader(file, 0, file.size());
    boolean more = words.next();
    while (more && words.text().matches(KEYS)) {
      String key =
          words.text().toLowerCase(Locale.ROOT).replace("centre", "center").replace("_value", "");
      if (!words.next() || header.containsKey(key)) {
        throw new IOException("its header has no single value for " + key);
      }
      header.put(key, words.number());
      more = words.next();
    }
    columns = GeoTransform.side(get("ncols"));
    int rows = GeoTransform.side(get("nrows"));
    long cells = (long) columns * rows;
    file.requireSize(2.0 * cells);
    starts = new long[rows + 1];
    long count = 0;
    for (; more; more = words.next()) {
      if (count % columns == 0 && count < cells) {
        starts[(int) (count / columns)] = words.start();
      }
      count++;
    }
    if (count != cells) {
      throw new IOException(
          (count < cells ? "the file is cut short: " : "")
              + "it has "
              + count
              + " heights, but its header says "
              + columns
              + " by "
              + rows);
    }
    starts[rows] = file.size();
  }

  private double get(String key) throws IOException {
    if (!header.containsKey(key)) {
      throw new IOException("its header has no " + key);
    }
    return header.getOrDefault(key, 0.0);
  }

  GeoTransform placement() throws IOException {
    double dx = get(header.containsKey("dx") ? "dx" : "cellsize");
    double dy = get(header.containsKey("dy") ? "dy" : "cellsize");
    if (!(dx > 0 && dy > 0)) {
      throw new IOException("its cell size is " + Math.min(dx, dy) + "; expected more than 0");
    }
    int rows = starts.length - 1;
    return new GeoTransform(corner("x", dx), corner("y", dy) + rows * dy, dx, -dy, columns, rows);
  }

  private double corner(String axis, double cell) throws IOException {
    return header.containsKey(axis + "llcenter")
        ? get(axis + "llcenter") - cell / 2
        : get(axis + "llcorner");
  }

  BandMetadata metadata() {
    double noData = header.getOrDefault("nodata", Double.NaN);
    return new BandMetadata(
        "", new SampleType(SampleType.Kind.FLOAT, Double.BYTES), 1, 0, "", noData, (float) noData);
  }

  Band heights(SampleScale scale) {
    return new BlockBand(
        columns,
        1,
        (column, row, one) -> {
          TokenReader words = new TokenReader(file, starts[row], starts[row + 1]);
          float[] heights = new float[columns];
          for (int i = 0; i < columns; i++) {
            if (!words.next()) {
              throw new IOException("the file has changed since it was opened");
            }
            try {
              heights[i] = scale.value(words.number());
            } catch (IOException e) {
              throw new IOException(
                  "row " + (row + 1) + ", column " + (i + 1) + ": " + e.getMessage(), e);
            }
          }
          return heights;
        });
  }
}
