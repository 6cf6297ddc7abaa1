package org.shadownav.raster;

import java.io.IOException;
import java.util.Locale;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Window;
import org.shadownav.gis.Crs;

/**
 * Where a file's cells lie, in the units of its coordinate system.
 *
 * @param x of the outer corner of the first stored cell
 * @param dx from one stored column to the next
 * @param dy from one stored row to the next: negative, unless the rows are stored upwards
 */
public record GeoTransform(double x, double y, double dx, double dy, long columns, long rows) {
  /** The whole Moon at 5 m has 2.2 million columns. */
  private static final long MOST_CELLS_A_SIDE = 4_000_000;

  /** Metres: several times around the Moon. */
  private static final double FARTHEST = 1e8;

  /** Refuses a size that is none, or that is beyond the limit. */
  public static int side(double cells) throws IOException {
    if (!(cells >= 1 && cells <= MOST_CELLS_A_SIDE) || cells != Math.rint(cells)) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "it claims %.0f columns or rows; expected a whole number from 1 to the limit of %d",
              cells,
              MOST_CELLS_A_SIDE));
    }
    return (int) cells;
  }

  /** The cells in metres, from the top left. */
  public Grid grid(Crs crs) throws IOException {
    double unit = crs.metresPerUnit();
    double farthest =
        unit
            * Math.max(
                Math.abs(x) + Math.abs(dx) * side(columns),
                Math.abs(y) + Math.abs(dy) * side(rows));
    if (!(farthest < FARTHEST && unit * Math.min(Math.abs(dx), Math.abs(dy)) >= 1e-3)
        || crs.isGeographic()
            && unit * Math.max(Math.abs(y + dy / 2), Math.abs(y + (rows - 0.5) * dy))
                > Math.toRadians(90.001) * Place.MOON_RADIUS) {
      throw new IOException(
          "its corner ("
              + x
              + ", "
              + y
              + ") and cell size ("
              + dx
              + ", "
              + dy
              + ") are not possible as "
              + (crs.isGeographic() ? "degrees" : "lengths")
              + " on the Moon");
    }
    return new Grid(
        new MapPoint(unit * Math.min(x, x + columns * dx), unit * Math.max(y, y + rows * dy)),
        unit * Math.abs(dx),
        unit * Math.abs(dy),
        side(columns),
        side(rows));
  }

  /** Reads from the top left, however the rows and columns are stored. */
  public float[] read(Band band, Window window) throws IOException {
    if (dx > 0 && dy < 0) {
      return band.read(window);
    }
    int across = window.columns();
    int down = window.rows();
    float[] stored =
        band.read(
            new Window(
                dx > 0
                    ? window.column()
                    : (int) columns - 1 - window.column() - (across - 1) * window.step(),
                dy < 0 ? window.row() : (int) rows - 1 - window.row() - (down - 1) * window.step(),
                across,
                down,
                window.step()));
    float[] heights = new float[stored.length];
    for (int i = 0; i < heights.length; i++) {
      heights[i] =
          stored[
              (dy < 0 ? i / across : down - 1 - i / across) * across
                  + (dx > 0 ? i % across : across - 1 - i % across)];
    }
    return heights;
  }
}
