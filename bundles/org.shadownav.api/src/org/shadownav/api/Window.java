package org.shadownav.api;

/**
 * Some cells of a {@link Grid}: a block of neighbours, or a thinned-out block for an overview.
 *
 * @param column the column of the first cell, from 0
 * @param row the row of the first cell, from 0
 * @param columns how many cells to take across
 * @param rows how many cells to take down
 * @param step 1 for neighbouring cells, 2 for every second one in both directions, and so on
 */
public record Window(int column, int row, int columns, int rows, int step) {
  /**
   * Rejects an empty window, and one that starts outside every grid.
   *
   * @param column the column of the first cell, from 0
   * @param row the row of the first cell, from 0
   * @param columns how many cells to take across
   * @param rows how many cells to take down
   * @param step 1 for neighbouring cells, 2 for every second one in both directions, and so on
   */
  public Window {
    Require.between(column, 0, Integer.MAX_VALUE, "column");
    Require.between(row, 0, Integer.MAX_VALUE, "row");
    Require.positive(columns, "columns");
    Require.positive(rows, "rows");
    Require.positive(step, "step");
  }
}
