package org.shadownav.raster;

import java.io.IOException;
import org.shadownav.api.Grid;
import org.shadownav.api.Place;
import org.shadownav.api.Window;

/** Tells heights and radii in kilometres from heights in metres, where a file states no unit. */
final class HeightUnitCheck {
  /** The Moon's ground is within this many kilometres of its sphere. */
  private static final double RELIEF = 11;

  /** A cliff of 63° whose heights are in kilometres. Real ground in metres is steeper somewhere. */
  private static final double STEEPEST = 0.002;

  private static final int PATCHES = 5;
  private static final int PATCH = 24;

  private HeightUnitCheck() {}

  /**
   * Whether patches all over a DEM have numbers that fit kilometres and, unless the user has said
   * that they are, slopes that fit nothing else. Ground that is exactly level is synthetic.
   */
  static boolean areLikely(Band band, Grid grid, boolean said) throws IOException {
    int columns = Math.min(PATCH, grid.columns());
    int rows = Math.min(PATCH, grid.rows());
    int sloping = 0;
    int known = 0;
    for (int patch = 0; patch < PATCHES * PATCHES; patch++) {
      float[] heights =
          band.read(
              new Window(
                  (grid.columns() - columns) * (patch % PATCHES) / (PATCHES - 1),
                  (grid.rows() - rows) * (patch / PATCHES) / (PATCHES - 1),
                  columns,
                  rows,
                  1));
      for (int i = 0; i < heights.length; i++) {
        double slope =
            i < columns
                ? Double.NaN
                : Math.abs(heights[i] - heights[i - columns]) / grid.cellHeight();
        double across =
            i % columns == 0 ? 0 : Math.abs(heights[i] - heights[i - 1]) / grid.cellWidth();
        slope = Math.max(slope, across);
        if (Math.min(Math.abs(heights[i]), Math.abs(heights[i] - Place.MOON_RADIUS / 1000)) > RELIEF
            || !said && slope > STEEPEST) {
          return false;
        }
        known += Double.isNaN(slope) ? 0 : 1;
        sloping += slope > STEEPEST / 1000 ? 1 : 0;
      }
    }
    return said || 2 * sloping > known;
  }
}
