package org.shadownav.raster;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.Window;

/** A band that must be decoded a whole block at a time. It keeps the blocks that it used last. */
public final class BlockBand implements Band {
  private static final long CACHED_CELLS = 16L << 20;

  /** Of every tile, each 16th cell is kept, so that a wide view need not decode all tiles again. */
  private static final int THINNING = 16;

  /** Gives a block's heights. Blocks count from the first stored; the last ones may lack rows. */
  @FunctionalInterface
  public interface Decoder {
    /** Of every {@code step}-th row and column. The step divides both sides of a whole block. */
    float[] decode(int column, int row, int step) throws IOException;
  }

  private final int columns;
  private final int rows;
  private final Decoder decoder;
  private final Cache whole = new Cache();
  private final Cache thinned = new Cache();

  private static final class Cache {
    /** What an entry costs beside its heights, counted in cells. */
    private static final int OVERHEAD = 24;

    private final Map<Long, float @Nullable []> blocks = new LinkedHashMap<>(16, 0.75f, true);
    private long cells;

    synchronized Optional<float[]> get(long key) {
      return Optional.ofNullable(blocks.get(key));
    }

    synchronized float[] put(long key, float[] block) {
      if (blocks.put(key, block) == null) {
        cells += block.length + OVERHEAD;
      }
      while (cells > CACHED_CELLS && blocks.size() > 1) {
        cells -=
            Objects.requireNonNull(blocks.remove(blocks.keySet().iterator().next())).length
                + OVERHEAD;
      }
      return block;
    }
  }

  /** For blocks of so many columns and rows. */
  public BlockBand(int columns, int rows, Decoder decoder) {
    this.columns = columns;
    this.rows = rows;
    this.decoder = decoder;
  }

  @Override
  public float[] read(Window window) throws IOException {
    float[] heights = new float[window.columns() * window.rows()];
    int step = window.step();
    int thinning =
        (columns | rows | step | window.column() | window.row()) % THINNING == 0 ? THINNING : 1;
    int down = 0;
    while (down < window.rows()) {
      int row = window.row() + down * step;
      int height = Math.min(window.rows() - down, (rows - 1 - row % rows) / step + 1);
      int across = 0;
      while (across < window.columns()) {
        int column = window.column() + across * step;
        int width =
            Math.min(window.columns() - across, (columns - 1 - column % columns) / step + 1);
        float[] block = block(column / columns, row / rows, thinning);
        for (int j = 0; j < height; j++) {
          int from =
              (row % rows + j * step) / thinning * (columns / thinning)
                  + column % columns / thinning;
          int to = (down + j) * window.columns() + across;
          for (int i = 0; i < width; i++) {
            heights[to + i] = block[from + i * (step / thinning)];
          }
        }
        across += width;
      }
      down += height;
    }
    return heights;
  }

  private float[] block(int column, int row, int step) throws IOException {
    Cache cache = step == 1 ? whole : thinned;
    long key = (long) row * Integer.MAX_VALUE + column;
    Optional<float[]> kept = cache.get(key);
    return kept.isPresent() ? kept.get() : cache.put(key, decoder.decode(column, row, step));
  }
}
