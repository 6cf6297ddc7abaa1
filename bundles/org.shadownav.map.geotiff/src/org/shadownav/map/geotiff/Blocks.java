package org.shadownav.map.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;

/**
 * The first band of a TIFF image as equal blocks of heights. Uncompressed strips are cut into
 * single rows, so that a file with one huge strip is still read a little at a time.
 */
final class Blocks {
  static final int COLUMNS_TAG = 256;
  static final int ROWS_TAG = 257;
  private static final int STRIP_OFFSETS_TAG = 273;
  private static final int BANDS_TAG = 277;
  private static final int STRIP_ROWS_TAG = 278;
  private static final int STRIP_SIZES_TAG = 279;
  private static final int PLANAR_TAG = 284;
  private static final int TILE_COLUMNS_TAG = 322;
  private static final int TILE_ROWS_TAG = 323;
  private static final int TILE_OFFSETS_TAG = 324;
  private static final int TILE_SIZES_TAG = 325;
  private static final long MOST_BLOCK_BYTES = 256L << 20;

  private final Grid grid;
  private final BlockCodec codec;
  private final HeightScale heights;
  private final int columns;
  private final int rows;
  private final int storedRows;
  private final int across;
  private final double[] offsets;
  private final double[] sizes;

  Blocks(Tags tags, Grid grid, long fileSize) throws IOException {
    this.grid = grid;
    SampleType type = SampleType.of(tags);
    int bands = tags.integer(PLANAR_TAG, 1) == 1 ? tags.integer(BANDS_TAG, 1) : 1;
    codec = BlockCodec.of(tags, type, bands);
    heights = HeightScale.of(tags, type);
    boolean tiled = tags.has(TILE_COLUMNS_TAG);
    columns = tags.integer(TILE_COLUMNS_TAG, grid.columns());
    storedRows =
        tiled
            ? tags.integer(TILE_ROWS_TAG, 0)
            : Math.min(grid.rows(), tags.integer(STRIP_ROWS_TAG, grid.rows()));
    rows = !tiled && codec.isUncompressed() ? 1 : storedRows;
    if (columns < 1 || storedRows < 1 || bands < 1) {
      throw new IOException("the file is damaged: its strips or tiles have no size");
    }
    if ((double) columns * rows * bands * Math.max(Float.BYTES, type.bytes()) > MOST_BLOCK_BYTES) {
      throw new IOException(
          "one strip or tile is over "
              + (MOST_BLOCK_BYTES >> 20)
              + " MB; convert it with: gdal_translate -co TILED=YES IN OUT");
    }
    across = (grid.columns() - 1) / columns + 1;
    offsets = tags.numbers(tiled ? TILE_OFFSETS_TAG : STRIP_OFFSETS_TAG);
    sizes = tags.numbers(tiled ? TILE_SIZES_TAG : STRIP_SIZES_TAG);
    requireWhole(fileSize);
  }

  private void requireWhole(long fileSize) throws IOException {
    long needed = (long) across * ((grid.rows() - 1) / storedRows + 1);
    if (offsets.length < needed || sizes.length != offsets.length) {
      throw new IOException(
          "the file is cut short or damaged: it lists "
              + Math.min(offsets.length, sizes.length)
              + " of its "
              + needed
              + " strips or tiles");
    }
    double end =
        IntStream.range(0, sizes.length).mapToDouble(i -> offsets[i] + sizes[i]).max().orElse(0);
    if (end > fileSize) {
      throw new IOException(
          "the file is cut short: it has "
              + fileSize
              + " bytes of "
              + (long) end
              + "; download it again");
    }
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  /** The heights of a block, counted in blocks from the top left. Those at the bottom are short. */
  float[] read(FileChannel file, int blockColumn, int blockRow) throws IOException {
    int top = blockRow * rows;
    int height = Math.min(rows, grid.rows() - top);
    int index = top / storedRows * across + blockColumn;
    float[] block = new float[columns * height];
    if (sizes[index] == 0) {
      Arrays.fill(block, Float.NaN);
      return block;
    }
    long rowBytes = (long) columns * codec.bands() * codec.type().bytes();
    long skipped = top % storedRows * rowBytes;
    long most = codec.isUncompressed() ? rowBytes * height : 2 * MOST_BLOCK_BYTES;
    ByteBuffer stored =
        ByteBuffer.allocate((int) Math.max(0, Math.min(most, sizes[index] - skipped)));
    while (stored.hasRemaining()) {
      if (file.read(stored, (long) offsets[index] + skipped + stored.position()) < 0) {
        throw new IOException("the file is cut short");
      }
    }
    ByteBuffer samples;
    try {
      samples = codec.decode(stored.array(), columns, height);
    } catch (IOException e) {
      throw new IOException(
          "the block at row "
              + top
              + ", column "
              + blockColumn * columns
              + " is damaged: "
              + e.getMessage(),
          e);
    }
    for (int i = 0; i < block.length; i++) {
      block[i] = heights.height(codec.type().read(samples, i * codec.bands()));
    }
    return block;
  }
}
