package org.shadownav.api;

/**
 * The cells of a DEM on its map plane. Columns run towards +x and rows towards -y.
 *
 * @param topLeft the outer corner of the first cell, not its centre
 * @param cellWidth metres
 * @param cellHeight metres
 * @param columns how many cells a row has
 * @param rows how many cells a column has
 */
public record Grid(MapPoint topLeft, double cellWidth, double cellHeight, int columns, int rows) {
  /**
   * Rejects a grid with no area.
   *
   * @param topLeft the outer corner of the first cell, not its centre
   * @param cellWidth metres
   * @param cellHeight metres
   * @param columns how many cells a row has
   * @param rows how many cells a column has
   */
  public Grid {
    Require.positive(cellWidth, "the cell width");
    Require.positive(cellHeight, "the cell height");
    Require.positive(columns, "the number of columns");
    Require.positive(rows, "the number of rows");
  }

  /**
   * The centre of a cell, counting from 0.
   *
   * @param column from 0 at the left
   * @param row from 0 at the top
   * @return a point on the map plane
   */
  public MapPoint centreOf(int column, int row) {
    return topLeft.plus((column + 0.5) * cellWidth, -(row + 0.5) * cellHeight);
  }
}
