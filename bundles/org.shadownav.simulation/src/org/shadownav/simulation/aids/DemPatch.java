package org.shadownav.simulation.aids;

import org.shadownav.api.Grid;
import org.shadownav.api.HeightMap;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Smoothing;

/**
 * What a part of a DEM says of the true ground. Its broad shape is taken as true, and of its detail
 * only the share that its stated error does not account for.
 */
final class DemPatch {
  /** Assumed: the correlation length of a DEM's errors, in spacings. */
  static final double ERROR_LENGTH = 1.7;

  /** The share of the variance of such errors' slopes that lies in the detail. */
  private static final double IN_DETAIL = 0.42;

  /** The share of the variance of their heights that lies in the broad shape. */
  private static final double IN_BROAD = 0.33;

  private final Grid cells;
  private final float[] broad;
  private final float[] detail;

  /** Cells along each edge in which the blur is one-sided. */
  private final int rim;

  /** From 0 to 1. */
  final double realShare;

  /** For an error of its slopes on each axis (σ). */
  DemPatch(HeightMap dem, Grid cells, double slopeError) {
    this.cells = cells;
    detail = dem.read(cells).toArray();
    broad = Smoothing.blurred(detail, cells.columns(), broad(dem) / cells.cellWidth());
    for (int i = 0; i < detail.length; i++) {
      detail[i] -= broad[i];
    }
    float[][] slopes = Raster.slopes(detail, cells.columns(), cells.cellWidth());
    rim = (int) Math.ceil(Smoothing.REACH * broad(dem) / cells.cellWidth());
    double variance = (meanProduct(slopes[0], slopes[0]) + meanProduct(slopes[1], slopes[1])) / 2;
    realShare = variance > 0 ? Math.max(0, 1 - IN_DETAIL * slopeError * slopeError / variance) : 0;
  }

  /** Assumed: the metres between a DEM's heights, or more for one that has been resampled. */
  static double spacing(HeightMap dem) {
    return Math.max(dem.grid().cellWidth(), 0.4 * dem.resolution());
  }

  /** The σ of the blur that parts its broad shape from its detail, in metres. */
  static double broad(HeightMap dem) {
    return 1.6 * spacing(dem);
  }

  /** Away from the edges, and over the cells that are known; 0 if none is. */
  private double meanProduct(float[] one, float[] other) {
    double mean = 0;
    int count = 0;
    for (int row = rim; row < cells.rows() - rim; row++) {
      for (int i = row * cells.columns() + rim; i < (row + 1) * cells.columns() - rim; i++) {
        if (!Float.isNaN(one[i] * other[i])) {
          mean += (one[i] * other[i] - mean) / ++count;
        }
      }
    }
    return mean;
  }

  /**
   * The standard deviation of the true slope about the expected one, over the DEM's stated error.
   */
  double doubt() {
    return Math.sqrt(IN_BROAD + (1 - IN_BROAD) * realShare);
  }

  /** Its broad shape, with some share of its detail. */
  float[] heights(double share) {
    float[] heights = new float[detail.length];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = broad[i] + (float) share * detail[i];
    }
    return heights;
  }

  /**
   * The mean square change of the expected slope for each metre, in the direction in which that is
   * least. It is 0 on a plane, and along a straight ridge.
   */
  double leastCurvature() {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (float[] slope : Raster.slopes(heights(realShare), cells.columns(), cells.cellWidth())) {
      float[][] changes = Raster.slopes(slope, cells.columns(), cells.cellWidth());
      xx += meanProduct(changes[0], changes[0]) / 2;
      xy += meanProduct(changes[0], changes[1]) / 2;
      yy += meanProduct(changes[1], changes[1]) / 2;
    }
    return Math.max(0, (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy));
  }
}
