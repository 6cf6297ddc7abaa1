package org.shadownav.api;

import java.util.List;

/**
 * The slopes of the ground that one stereo pair shows, on square cells ahead of the rover. Row 0 is
 * the nearest and column 0 the leftmost, and the rover is at the middle of the near edge. Cells
 * that were not seen hold NaN.
 *
 * <p>Where the frame has a {@link Frame#tilt()}, cells and slopes are on the level. Otherwise they
 * are in the plane on which the rover stands, so all slopes are off by its unknown tilt.
 *
 * @param cellSize metres
 * @param forward the ground's rise for each metre ahead
 * @param left its rise for each metre to the left
 * @param error the standard deviation of each of those two, which is more than 0
 * @since 1.3
 */
public record LocalRelief(double cellSize, FloatImage forward, FloatImage left, FloatImage error) {
  /**
   * Rejects images that differ in size.
   *
   * @param cellSize metres
   * @param forward the ground's rise for each metre ahead
   * @param left its rise for each metre to the left
   * @param error the standard deviation of each of those two
   */
  public LocalRelief {
    Require.positive(cellSize, "cellSize");
    for (FloatImage other : List.of(left, error)) {
      if (other.width() != forward.width() || other.height() != forward.height()) {
        throw new IllegalArgumentException("the slopes and their errors differ in size");
      }
    }
  }

  /** {@return how many cells a row has} */
  public int columns() {
    return forward.width();
  }

  /** {@return how many cells a column has} */
  public int rows() {
    return forward.height();
  }

  /**
   * Where a cell lies.
   *
   * @param column from 0 at the left
   * @param row from 0 at the rover
   * @return its centre
   */
  public Offset centreOf(int column, int row) {
    return new Offset((row + 0.5) * cellSize, (columns() / 2.0 - column - 0.5) * cellSize);
  }
}
