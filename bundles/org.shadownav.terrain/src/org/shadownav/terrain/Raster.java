package org.shadownav.terrain;

import org.shadownav.api.Grid;

/** A number for each cell of a grid, row by row; NaN where it is unknown. It is never changed. */
public final class Raster {
  private final Grid grid;
  private final float[] values;

  /** Takes charge of the values. */
  public Raster(Grid grid, float[] values) {
    this.grid = grid;
    this.values = values;
  }

  public Grid grid() {
    return grid;
  }

  /** The value of a cell, counted row by row. */
  public float get(int cell) {
    return values[cell];
  }

  public int size() {
    return values.length;
  }

  /** The value of the cell that holds a point; NaN outside the grid. */
  public double at(double x, double y) {
    double column = (x - grid.topLeft().x()) / grid.cellWidth();
    double row = (grid.topLeft().y() - y) / grid.cellHeight();
    return column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows()
        ? values[(int) row * grid.columns() + (int) column]
        : Double.NaN;
  }

  /** The same, but blended with its neighbours where those are known. */
  public double smoothAt(double x, double y) {
    double across = (x - grid.topLeft().x()) / grid.cellWidth() - 0.5;
    double down = (grid.topLeft().y() - y) / grid.cellHeight() - 0.5;
    if (!(across >= 0 && across < grid.columns() - 1 && down >= 0 && down < grid.rows() - 1)) {
      return at(x, y);
    }
    int cell = (int) down * grid.columns() + (int) across;
    int below = cell + grid.columns();
    double share = across - (int) across;
    double upper = values[cell] + share * (values[cell + 1] - values[cell]);
    double lower = values[below] + share * (values[below + 1] - values[below]);
    double blend = upper + (down - (int) down) * (lower - upper);
    return Double.isNaN(blend) ? at(x, y) : blend;
  }
}
