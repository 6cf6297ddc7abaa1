package org.shadownav.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.shadownav.api.Window;

/**
 * Uncompressed rows, of which only the bytes that are needed are read.
 *
 * @param rowStart the position of a row's first sample; negative if the file leaves the row out
 * @param stride samples from one cell to the next: more than 1 where bands are side by side
 */
public record RawBand(
    DataFile file,
    IntToLongFunction rowStart,
    int stride,
    SampleType type,
    ByteOrder order,
    SampleScale scale)
    implements Band {
  /** Bytes. Over a wider gap, reading each sample by itself is quicker than reading across it. */
  private static final int WIDEST_GAP = 4096;

  private static final int MOST_CELLS_A_READ = 4096;

  @Override
  public float[] read(Window window) throws IOException {
    float[] heights = new float[window.columns() * window.rows()];
    long gap = (long) window.step() * stride;
    int run = gap * type.bytes() > WIDEST_GAP ? 1 : MOST_CELLS_A_READ;
    for (int down = 0; down < window.rows(); down++) {
      long start = rowStart.applyAsLong(window.row() + down * window.step());
      int first = down * window.columns();
      if (start < 0) {
        Arrays.fill(heights, first, first + window.columns(), Float.NaN);
        continue;
      }
      for (int across = 0; across < window.columns(); across += run) {
        int count = Math.min(run, window.columns() - across);
        ByteBuffer samples =
            file.read(
                    start + ((long) window.column() * stride + across * gap) * type.bytes(),
                    (int) ((count - 1) * gap + 1) * type.bytes())
                .order(order);
        for (int i = 0; i < count; i++) {
          heights[first + across + i] = scale.value(type.read(samples, (int) (i * gap)));
        }
      }
    }
    return heights;
  }
}
