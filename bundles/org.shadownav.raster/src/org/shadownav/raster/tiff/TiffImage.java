package org.shadownav.raster.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.raster.Band;
import org.shadownav.raster.BlockBand;
import org.shadownav.raster.DataFile;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.RawBand;
import org.shadownav.raster.SampleScale;
import org.shadownav.raster.SampleType;

/** One image of a TIFF file, in strips or tiles: the DEM itself, an overview, or a mask. */
final class TiffImage {
  private static final int KIND_TAG = 254;
  private static final int COLUMNS_TAG = 256;
  private static final int ROWS_TAG = 257;
  private static final int BITS_TAG = 258;
  private static final int STRIP_OFFSETS_TAG = 273;
  private static final int BANDS_TAG = 277;
  private static final int STRIP_ROWS_TAG = 278;
  private static final int STRIP_SIZES_TAG = 279;
  private static final int PLANAR_TAG = 284;
  private static final int TILE_COLUMNS_TAG = 322;
  private static final int TILE_ROWS_TAG = 323;
  private static final int TILE_OFFSETS_TAG = 324;
  private static final int TILE_SIZES_TAG = 325;
  private static final int EXTRA_BANDS_TAG = 338;
  private static final int FORMAT_TAG = 339;
  static final int OVERVIEW = 1;
  static final int MASK = 4;
  private static final int MOST_BLOCK_BYTES = 128 << 20;

  private final DataFile file;
  private final TiffDirectory tags;
  private final int columns;
  private final int rows;
  private final int bands;
  private final boolean interleaved;
  private final SampleType type;
  private final BlockCodec codec;
  private final int blockColumns;
  private final int blockRows;
  private final int across;
  private final int down;
  private final double[] offsets;
  private final double[] sizes;

  TiffImage(DataFile file, TiffDirectory tags) throws IOException {
    this(file, tags, kind(tags) == MASK);
  }

  /** A mask may have one bit for each cell. */
  TiffImage(DataFile file, TiffDirectory tags, boolean mask) throws IOException {
    this.file = file;
    this.tags = tags;
    columns = GeoTransform.side(tags.integer(COLUMNS_TAG, 0));
    rows = GeoTransform.side(tags.integer(ROWS_TAG, 0));
    bands = tags.integer(BANDS_TAG, 1);
    interleaved = tags.integer(PLANAR_TAG, 1) == 1;
    int bits = tags.integer(BITS_TAG, 1);
    int format = tags.integer(FORMAT_TAG, 1);
    if (format < 1 || format > 3) {
      throw new IOException(
          "its samples are in TIFF format " + format + "; expected whole numbers or floats");
    }
    boolean packed = bits == 1 && bands == 1 && mask;
    type = SampleType.of(SampleType.Kind.values()[format - 1], packed ? 8 : bits);
    codec = BlockCodec.of(tags, type, stride(), packed);
    boolean tiled = tags.has(TILE_COLUMNS_TAG);
    blockColumns = tags.integer(TILE_COLUMNS_TAG, columns);
    blockRows =
        tiled ? tags.integer(TILE_ROWS_TAG, 0) : Math.min(rows, tags.integer(STRIP_ROWS_TAG, rows));
    if (blockColumns < 1 || blockRows < 1 || bands < 1) {
      throw new IOException("the file is damaged: its strips or tiles have no size");
    }
    across = (columns - 1) / blockColumns + 1;
    down = (rows - 1) / blockRows + 1;
    offsets = tags.numbers(tiled ? TILE_OFFSETS_TAG : STRIP_OFFSETS_TAG);
    sizes = tags.numbers(tiled ? TILE_SIZES_TAG : STRIP_SIZES_TAG);
    requireWhole();
  }

  /** Whether a directory holds an {@link #OVERVIEW}, a {@link #MASK}, both or neither. */
  static int kind(TiffDirectory tags) throws IOException {
    return tags.integer(KIND_TAG, 0);
  }

  private void requireWhole() throws IOException {
    if (!isRaw()
        && (double) blockColumns
                * blockRows
                * Math.max(Float.BYTES, (double) stride() * type.bytes())
            > MOST_BLOCK_BYTES) {
      throw new UnsupportedFormException(
          "one strip or tile is over the limit of " + (MOST_BLOCK_BYTES >> 20) + " MB");
    }
    double needed = (double) across * down * (bands / stride());
    if (offsets.length < needed || sizes.length != offsets.length) {
      throw new IOException(
          "the file is cut short or damaged: it lists "
              + Math.min(offsets.length, sizes.length)
              + " of its "
              + (long) needed
              + " strips or tiles");
    }
    for (int i = 0; i < needed; i++) {
      double least =
          codec.isPlain()
              ? (double) blockColumns
                  * Math.min(blockRows, rows - i / across % down * blockRows)
                  * stride()
                  * type.bytes()
              : 0;
      if (sizes[i] != 0 && !(sizes[i] >= least && offsets[i] > 0)) {
        throw new IOException(
            "the file is cut short or damaged: strip or tile "
                + i
                + " has "
                + (long) sizes[i]
                + " bytes of "
                + (long) least);
      }
    }
    file.requireSize(
        IntStream.range(0, sizes.length).mapToDouble(i -> offsets[i] + sizes[i]).max().orElse(0));
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  int bands() {
    return bands;
  }

  SampleType type() {
    return type;
  }

  /** Whether parts of rows can be read straight from the file. */
  boolean isRaw() {
    return codec.isPlain() && across == 1;
  }

  /** Whether the last band says which cells are transparent. */
  boolean hasAlpha() throws IOException {
    double[] extra = tags.numbers(EXTRA_BANDS_TAG);
    return bands > 1 && extra.length > 0 && extra[extra.length - 1] > 0;
  }

  private int stride() {
    return interleaved ? Math.max(1, bands) : 1;
  }

  /** A band, counting from 0. */
  Band band(int band, SampleScale scale) {
    int firstBlock = interleaved ? 0 : band * across * down;
    int firstSample = interleaved ? band : 0;
    if (!isRaw()) {
      return new BlockBand(
          blockColumns,
          blockRows,
          (column, row, step) ->
              block(firstBlock + row * across + column, row, step, firstSample, scale));
    }
    return new RawBand(
        file,
        row ->
            sizes[firstBlock + row / blockRows] == 0
                ? -1
                : (long) offsets[firstBlock + row / blockRows]
                    + ((long) (row % blockRows) * blockColumns * stride() + firstSample)
                        * type.bytes(),
        stride(),
        type,
        tags.order(),
        scale);
  }

  private float[] block(int index, int row, int step, int firstSample, SampleScale scale)
      throws IOException {
    int height = Math.min(blockRows, rows - row * blockRows);
    int width = blockColumns / step;
    float[] block = new float[width * ((height - 1) / step + 1)];
    if (sizes[index] == 0) {
      Arrays.fill(block, Float.NaN);
      return block;
    }
    ByteBuffer samples;
    try {
      samples =
          codec.decode(
              file.read((long) offsets[index], (int) Math.min(MOST_BLOCK_BYTES, sizes[index]))
                  .array(),
              blockColumns,
              height,
              step);
    } catch (IOException e) {
      throw new IOException(
          "the block at row "
              + row * blockRows
              + ", column "
              + index % across * blockColumns
              + " is damaged: "
              + e.getMessage(),
          e);
    }
    int stride = stride() * step;
    for (int j = 0; j < block.length / width; j++) {
      for (int i = 0; i < width; i++) {
        block[j * width + i] =
            scale.value(type.read(samples, firstSample + (j * blockColumns + i) * stride));
      }
    }
    return block;
  }
}
