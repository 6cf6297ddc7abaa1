package org.shadownav.localization.estimator;

import org.shadownav.terrain.RasterTiles;

/** Something that the rover measured over a stretch of ground, to be slid over a map's cells. */
public interface Template {
  /**
   * Some places of the template on the map's lattice: those of the cell that holds its centre.
   *
   * @param stride cells from one to the next
   */
  record Places(int column, int row, int columns, int rows, int stride) {
    public int count() {
      return columns * rows;
    }

    boolean holds(Places other) {
      return stride <= other.stride
          && column <= other.column
          && row <= other.row
          && column + columns * stride >= other.column + other.columns * other.stride
          && row + rows * stride >= other.row + other.rows * other.stride;
    }
  }

  /**
   * Its likelihood under each model of the map.
   *
   * @param placed at each of some places, row by row
   * @param elsewhere on average, at a place that was not tried
   */
  record Scores(float[][] placed, double[] elsewhere) {}

  /** The metres of driving at which it holds. */
  double driven();

  /** Its middle, on the plane of dead reckoning. */
  Vector2 centre();

  /** Whether its map is the DEM, which may lie apart from the others. */
  boolean isOnDem();

  /** The lattice of its map. */
  RasterTiles lattice();

  Scores score(Places places);
}
