package org.shadownav.map.geotiff;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;

/** An open GeoTIFF. It keeps the blocks that it read last, up to a fixed amount of memory. */
final class GeoTiff implements ElevationModel {
  private static final long CACHED_CELLS = 16L << 20;

  private final Grid grid;
  private final Projection projection;
  private final Blocks blocks;
  private final FileChannel file;
  private final Map<Long, float @Nullable []> cache = new LinkedHashMap<>(16, 0.75f, true);

  GeoTiff(Path path, Tags tags, Grid grid, Projection projection) throws IOException {
    this.grid = grid;
    this.projection = projection;
    blocks = new Blocks(tags, grid, Files.size(path));
    file = FileChannel.open(path);
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public Projection projection() {
    return projection;
  }

  @Override
  public synchronized float[] read(Window window) throws IOException {
    float[] heights = new float[window.columns() * window.rows()];
    for (int down = 0; down < window.rows(); down++) {
      int row = window.row() + down * window.step();
      int across = 0;
      while (across < window.columns()) {
        int column = window.column() + across * window.step();
        float[] block = block(column / blocks.columns(), row / blocks.rows());
        int rowStart = row % blocks.rows() * blocks.columns();
        for (int i = column % blocks.columns();
            i < blocks.columns() && across < window.columns();
            i += window.step()) {
          heights[down * window.columns() + across++] = block[rowStart + i];
        }
      }
    }
    return heights;
  }

  private float[] block(int column, int row) throws IOException {
    long key = (long) row << Integer.SIZE | column;
    float[] block = cache.get(key);
    if (block == null) {
      block = blocks.read(file, column, row);
      if ((long) cache.size() * blocks.columns() * blocks.rows() > CACHED_CELLS) {
        cache.remove(cache.keySet().iterator().next());
      }
      cache.put(key, block);
    }
    return block;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
