package org.shadownav.imagery;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.Window;
import org.shadownav.imagery.shading.Resampling;

/**
 * A part of a picture that is searched in one piece. Its numbers are the picture's own pixels.
 *
 * @param binning the side of the squares of pixels that are averaged into one
 */
record Tile(int column, int row, int columns, int rows, int binning) {
  /** The most binned pixels along a tile, and those that are read around it. */
  private static final int SIDE = 1024;

  private static final int MARGIN = 64;

  /** Covers a grid row by row, with tiles of about one size that begin on whole blocks. */
  static List<Tile> covering(Grid grid, int binning) {
    int width = side(grid.columns(), binning);
    int height = side(grid.rows(), binning);
    List<Tile> tiles = new ArrayList<>();
    for (int row = 0; row < grid.rows(); row += height) {
      for (int column = 0; column < grid.columns(); column += width) {
        tiles.add(
            new Tile(
                column,
                row,
                Math.min(width, grid.columns() - column),
                Math.min(height, grid.rows() - row),
                binning));
      }
    }
    return tiles;
  }

  private static int side(int pixels, int binning) {
    double count = Math.ceil((double) pixels / (SIDE * binning));
    return Visibility.BLOCK * (int) Math.ceil(pixels / count / Visibility.BLOCK);
  }

  /** As one line of text, without its end. */
  String line() {
    return column + " " + row + " " + columns + " " + rows + " " + binning;
  }

  static Tile parse(String line) {
    int[] numbers = Stream.of(line.split(" ")).mapToInt(Integer::parseInt).toArray();
    return new Tile(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
  }

  /** With its margin, as far as the grid goes. */
  Tile padded(Grid grid) {
    int left = Math.max(0, column - MARGIN * binning);
    int top = Math.max(0, row - MARGIN * binning);
    return new Tile(
        left,
        top,
        Math.min(grid.columns(), column + columns + MARGIN * binning) - left,
        Math.min(grid.rows(), row + rows + MARGIN * binning) - top,
        binning);
  }

  /** Whether a position in pixels is on it, or within so many pixels of it. */
  boolean reaches(double x, double y, double slack) {
    return x >= column - slack
        && x < column + columns + slack
        && y >= row - slack
        && y < row + rows + slack;
  }

  /** A binned pixel is the mean of 4 by 4 samples at most, which bounds the memory. */
  FloatImage read(Picture picture) {
    int step = Math.max(1, binning / 4);
    FloatImage image =
        picture.read(
            new Window(column + step / 2, row + step / 2, columns / step, rows / step, step));
    return binning == 1 ? image : Resampling.binned(image, binning / step);
  }
}
