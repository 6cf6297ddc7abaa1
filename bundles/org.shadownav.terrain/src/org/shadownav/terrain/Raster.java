package org.shadownav.terrain;

import java.util.function.DoubleBinaryOperator;
import org.shadownav.api.Grid;

/** A number for each cell of a grid, row by row; NaN where it is unknown. It is never changed. */
public final class Raster {
  private static final int MOST_SAMPLED = 16_000_000;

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

  /**
   * Each cell of a grid, as the mean of a function at points that are about so many metres apart.
   */
  public static float[] sampled(Grid cells, double spacing, DoubleBinaryOperator function) {
    if ((long) cells.columns() * cells.rows() > MOST_SAMPLED) {
      throw new IllegalArgumentException(
          "it read "
              + cells.columns()
              + " by "
              + cells.rows()
              + " cells of a map; expected "
              + MOST_SAMPLED
              + " at most");
    }
    int across = (int) Math.max(1, Math.min(4, Math.round(cells.cellWidth() / spacing)));
    float[] means = new float[cells.columns() * cells.rows()];
    for (int row = 0; row < across * cells.rows(); row++) {
      double y = cells.topLeft().y() - (row + 0.5) * cells.cellHeight() / across;
      for (int column = 0; column < across * cells.columns(); column++) {
        double x = cells.topLeft().x() + (column + 0.5) * cells.cellWidth() / across;
        means[row / across * cells.columns() + column / across] +=
            (float) function.applyAsDouble(x, y) / (across * across);
      }
    }
    return means;
  }

  /** The rises towards +x and +y of some heights, by central differences; NaN along the edges. */
  public static float[][] slopes(float[] heights, int columns, double cell) {
    float[][] slopes = new float[2][heights.length];
    for (int i = 0; i < heights.length; i++) {
      boolean inner =
          i >= columns && i < heights.length - columns && i % columns > 0 && (i + 1) % columns > 0;
      slopes[0][i] = inner ? (heights[i + 1] - heights[i - 1]) / (float) (2 * cell) : Float.NaN;
      slopes[1][i] =
          inner ? (heights[i - columns] - heights[i + columns]) / (float) (2 * cell) : Float.NaN;
    }
    return slopes;
  }
}
