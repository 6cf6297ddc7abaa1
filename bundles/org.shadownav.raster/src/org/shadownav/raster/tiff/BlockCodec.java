package org.shadownav.raster.tiff;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.raster.SampleType;

/** Undoes the compression and the predictor of a strip or a tile. */
record BlockCodec(
    int compression, int predictor, SampleType type, int bands, ByteOrder order, boolean packed) {
  private static final int COMPRESSION_TAG = 259;
  private static final int PREDICTOR_TAG = 317;
  private static final int NONE = 1;
  private static final int LZW = 5;
  private static final int DEFLATE = 8;
  private static final int OLD_DEFLATE = 32946;
  private static final int PACK_BITS = 32773;
  private static final int ZSTD = 50000;
  private static final int DIFFERENCES = 2;
  private static final int FLOAT_DIFFERENCES = 3;

  /** For blocks in which each cell has so many bands side by side, or one bit if packed. */
  static BlockCodec of(TiffDirectory tags, SampleType type, int bands, boolean packed)
      throws IOException {
    int compression = tags.integer(COMPRESSION_TAG, NONE);
    int predictor =
        compression == NONE || compression == PACK_BITS || packed
            ? NONE
            : tags.integer(PREDICTOR_TAG, NONE);
    if (!List.of(NONE, LZW, DEFLATE, OLD_DEFLATE, PACK_BITS, ZSTD).contains(compression)
        || predictor > FLOAT_DIFFERENCES) {
      throw new UnsupportedFormException(
          "it has TIFF compression " + compression + " with predictor " + predictor);
    }
    return new BlockCodec(compression, predictor, type, bands, tags.order(), packed);
  }

  /** Whether samples are stored just as they are. */
  boolean isPlain() {
    return compression == NONE && !packed;
  }

  /** The samples of a block, row by row. Only every {@code step}-th row is sure to be right. */
  ByteBuffer decode(byte[] stored, int columns, int rows, int step) throws IOException {
    int rowSamples = columns * bands;
    int size = (packed ? (columns + 7) / 8 : rowSamples * type.bytes()) * rows;
    byte[] bytes = compression == NONE ? stored : new byte[size];
    int length =
        switch (compression) {
          case NONE -> stored.length;
          case LZW -> Lzw.decode(stored, bytes);
          case PACK_BITS -> unpackRuns(stored, bytes);
          case ZSTD -> unzstd(stored, bytes);
          default -> inflate(stored, bytes);
        };
    if (length < size) {
      throw new IOException("it holds " + length + " bytes of the " + size + " expected");
    }
    if (packed) {
      return spread(bytes, columns, rows);
    }
    ByteBuffer samples =
        ByteBuffer.wrap(bytes).order(predictor == FLOAT_DIFFERENCES ? ByteOrder.BIG_ENDIAN : order);
    for (int row = 0; row < rows; row += step) {
      if (predictor == DIFFERENCES) {
        for (int i = row * rowSamples + bands; i < (row + 1) * rowSamples; i++) {
          type.putBits(samples, i, type.bits(samples, i) + type.bits(samples, i - bands));
        }
      } else if (predictor == FLOAT_DIFFERENCES) {
        restoreFloats(bytes, row * rowSamples * type.bytes(), rowSamples);
      }
    }
    return samples;
  }

  /** A row is stored as differences of bytes: all the highest bytes first, then all the next. */
  private void restoreFloats(byte[] bytes, int start, int count) {
    byte[] planes = Arrays.copyOfRange(bytes, start, start + count * type.bytes());
    for (int i = bands; i < planes.length; i++) {
      planes[i] += planes[i - bands];
    }
    for (int plane = 0; plane < type.bytes(); plane++) {
      for (int i = 0; i < count; i++) {
        bytes[start + i * type.bytes() + plane] = planes[plane * count + i];
      }
    }
  }

  private static int inflate(byte[] stored, byte[] bytes) throws IOException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(stored);
      int length = inflater.inflate(bytes);
      // Reading on to the end, past any padding rows, is what tests the checksum.
      byte[] padding = new byte[4096];
      while (!inflater.finished()) {
        if (inflater.inflate(padding) == 0 && !inflater.finished()) {
          throw new IOException("its deflate data is cut short");
        }
      }
      return length;
    } catch (DataFormatException e) {
      throw new IOException("its deflate data is not valid", e);
    } finally {
      inflater.end();
    }
  }

  private ByteBuffer spread(byte[] bits, int columns, int rows) {
    ByteBuffer cells = ByteBuffer.allocate(columns * rows);
    for (int i = 0; i < cells.limit(); i++) {
      cells.put(
          i,
          (byte)
              (bits[i / columns * ((columns + 7) / 8) + i % columns / 8] >> 7 - i % columns % 8
                  & 1));
    }
    return cells;
  }

  private static int unzstd(byte[] stored, byte[] bytes) throws IOException {
    try (InputStream in = new ZstdInputStreamNoFinalizer(new ByteArrayInputStream(stored))) {
      return in.readNBytes(bytes, 0, bytes.length);
    }
  }

  /**
   * PackBits: a count, then that many bytes and one more, or, if it is negative, a byte to repeat.
   */
  private static int unpackRuns(byte[] stored, byte[] bytes) {
    int written = 0;
    int at = 0;
    while (at + 1 < stored.length && written < bytes.length) {
      int code = stored[at++];
      int count = Math.min(Math.abs(code) + 1, bytes.length - written);
      if (code >= 0) {
        count = Math.min(count, stored.length - at);
        System.arraycopy(stored, at, bytes, written, count);
        at += code + 1;
        written += count;
      } else if (code != Byte.MIN_VALUE) {
        Arrays.fill(bytes, written, written + count, stored[at++]);
        written += count;
      }
    }
    return written;
  }
}
