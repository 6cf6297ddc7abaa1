package org.shadownav.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;

/**
 * Bands of values on an endless lattice of square cells, worked out tile by tile as they are
 * needed. Safe to use from many threads. It keeps no reference to what they are worked out from.
 */
public final class RasterTiles {
  /** Past so many bytes, all tiles are dropped. */
  private static final int MOST_BYTES = 96 << 20;

  private final MapPoint topLeft;
  private final double cell;
  private final int side;
  private final int margin;
  private final Map<Long, float[][]> tiles = new ConcurrentHashMap<>();

  /** Works out every band for some cells. */
  public interface Source {
    /** Row by row. Near the edges, within the margin, the values may be poor. */
    float[][] bands(Grid cells);
  }

  /**
   * With cell (0, 0) at a corner, columns towards +x and rows towards -y.
   *
   * @param side cells along a tile
   * @param margin metres around a tile that have a part in its values
   */
  public RasterTiles(MapPoint topLeft, double cell, int side, double margin) {
    this.topLeft = topLeft;
    this.cell = cell;
    this.side = side;
    this.margin = (int) Math.ceil(margin / cell);
  }

  /** Metres. */
  public double cell() {
    return cell;
  }

  /** The column that holds an x. */
  public int column(double x) {
    return (int) Math.floor((x - topLeft.x()) / cell);
  }

  public int row(double y) {
    return (int) Math.floor((topLeft.y() - y) / cell);
  }

  /** Where a block of its cells lies. */
  public Grid grid(int column, int row, int columns, int rows) {
    return new Grid(topLeft.plus(column * cell, -row * cell), cell, cell, columns, rows);
  }

  /** The bands within so many metres of a point along each axis, and a cell more. */
  public List<Raster> around(Source source, MapPoint point, double reach) {
    int half = 1 + (int) Math.ceil(reach / cell);
    int column = column(point.x()) - half;
    int row = row(point.y()) - half;
    Grid grid = grid(column, row, 2 * half + 1, 2 * half + 1);
    List<Raster> rasters = new ArrayList<>();
    for (float[] band : read(source, column, row, grid.columns(), grid.rows())) {
      rasters.add(new Raster(grid, band));
    }
    return rasters;
  }

  /** New arrays of a block's bands. */
  public float[][] read(Source source, int column, int row, int columns, int rows) {
    float[][] block = {};
    for (int top = Math.floorDiv(row, side) * side; top < row + rows; top += side) {
      for (int left = Math.floorDiv(column, side) * side; left < column + columns; left += side) {
        float[][] tile = tile(source, left, top);
        block = block.length == 0 ? new float[tile.length][columns * rows] : block;
        int from = Math.max(left, column);
        int count = Math.min(left + side, column + columns) - from;
        for (int band = 0; band < tile.length; band++) {
          for (int at = Math.max(top, row); at < Math.min(top + side, row + rows); at++) {
            System.arraycopy(
                tile[band],
                (at - top) * side + from - left,
                block[band],
                (at - row) * columns + from - column,
                count);
          }
        }
      }
    }
    return block;
  }

  private float[][] tile(Source source, int left, int top) {
    // Scrambled, since a Long's hash is the same for many tiles of one diagonal.
    Long key = ((long) left << Integer.SIZE ^ top & 0xffffffffL) * 0x9e3779b97f4a7c15L;
    float[][] tile = tiles.get(key);
    if (tile == null) {
      tile = tiles.computeIfAbsent(key, any -> workOut(source, left, top));
      if ((long) tiles.size() * tile.length * side * side * Float.BYTES > MOST_BYTES) {
        tiles.clear();
      }
    }
    return tile;
  }

  private float[][] workOut(Source source, int left, int top) {
    int width = side + 2 * margin;
    float[][] padded = source.bands(grid(left - margin, top - margin, width, width));
    float[][] tile = new float[padded.length][side * side];
    for (int band = 0; band < tile.length; band++) {
      for (int row = 0; row < side; row++) {
        System.arraycopy(
            padded[band], (row + margin) * width + margin, tile[band], row * side, side);
      }
    }
    return tile;
  }
}
