package org.shadownav.terrain;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Window;
import org.shadownav.base.InputException;

/**
 * The cells of a DEM at one level of detail, read in tiles as they are needed. A tile has one slot
 * in a table of fixed size, so memory is bounded and readers need no lock.
 */
final class TileCache {
  private static final int TILE_BITS = 7;
  private static final int TILE = 1 << TILE_BITS;
  private static final int SLOTS_ACROSS = 32;

  private final ElevationModel model;
  private final String location;
  private final int step;
  private final double perStep;
  private final int first;
  private final int columns;
  private final int rows;
  private final int slotsAcross;
  private final @Nullable Tile[] slots;

  private record Tile(int column, int row, int width, float[] heights) {}

  /** Takes every {@code step}-th cell, which must leave at least one in each direction. */
  TileCache(ElevationModel model, String location, int step) {
    this.model = model;
    this.location = location;
    this.step = step;
    perStep = 1.0 / step;
    first = step / 2;
    columns = (model.grid().columns() - first + step - 1) / step;
    rows = (model.grid().rows() - first + step - 1) / step;
    slotsAcross = step == 1 ? SLOTS_ACROSS : SLOTS_ACROSS / 2;
    slots = new @Nullable Tile[slotsAcross * slotsAcross];
  }

  /**
   * The bilinear height at a position counted in the DEM's own cells, from the first one's centre.
   * It is NaN if any cell that has a part in it is unknown.
   */
  double interpolate(double column, double row) {
    double u = within((column - first) * perStep, 0, columns - 1);
    double v = within((row - first) * perStep, 0, rows - 1);
    int left = (int) u;
    int top = (int) v;
    Tile tile = tile(left >> TILE_BITS, top >> TILE_BITS);
    int index = (top & TILE - 1) * tile.width + (left & TILE - 1);
    double upper = alongRow(tile.heights, index, u - left);
    return v == top
        ? upper
        : upper + (v - top) * (alongRow(tile.heights, index + tile.width, u - left) - upper);
  }

  /** Math.min and Math.max, which also order NaN and signed zeros, are several times slower. */
  static double within(double value, double least, double most) {
    if (value < least) {
      return least;
    }
    return value > most ? most : value;
  }

  private static double alongRow(float[] heights, int index, double share) {
    double height = heights[index];
    return share == 0 ? height : height + share * (heights[index + 1] - height);
  }

  private Tile tile(int column, int row) {
    int slot = (row & slotsAcross - 1) * slotsAcross + (column & slotsAcross - 1);
    Tile tile = slots[slot];
    if (tile == null || tile.column != column || tile.row != row) {
      tile = load(column, row);
      slots[slot] = tile;
    }
    return tile;
  }

  /** With one more column and row, so that any four neighbours lie in one tile. */
  private Tile load(int column, int row) {
    int width = Math.min(TILE + 1, columns - column * TILE);
    int height = Math.min(TILE + 1, rows - row * TILE);
    return new Tile(
        column,
        row,
        width,
        read(
            new Window(
                first + column * TILE * step, first + row * TILE * step, width, height, step)));
  }

  /** Reads past the tiles. */
  float[] read(Window window) {
    try {
      float[] heights = model.read(window);
      if (heights.length != window.columns() * window.rows()) {
        throw new IOException(
            "the map source gave "
                + heights.length
                + " heights for "
                + window.columns()
                + " by "
                + window.rows()
                + " cells");
      }
      return heights;
    } catch (IOException e) {
      throw InputException.of(location, e);
    }
  }
}
