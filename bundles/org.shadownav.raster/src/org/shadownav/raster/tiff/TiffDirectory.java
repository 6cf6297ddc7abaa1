package org.shadownav.raster.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.shadownav.raster.DataFile;
import org.shadownav.raster.SampleType;

/**
 * One image directory of a TIFF or BigTIFF file. A tag's values are read when they are asked for.
 */
final class TiffDirectory {
  private static final int MOST_IMAGES = 64;
  private static final int MOST_TAGS = 4096;

  /** Enough for a row of strips in the tallest DEM that is read. */
  private static final int MOST_VALUES = 4_000_000;

  /** Bytes in a value, by TIFF's number for its type. */
  private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  private static final List<Integer> FLOATS = List.of(11, 12);

  private final DataFile file;
  private final ByteOrder order;

  /** Bytes in a position: 4, or 8 in BigTIFF. */
  private final int word;

  private final Map<Integer, ByteBuffer> entries = new HashMap<>();
  private final long next;

  private TiffDirectory(DataFile file, ByteOrder order, int word, long position)
      throws IOException {
    this.file = file;
    this.order = order;
    this.word = word;
    int countBytes = word == 4 ? 2 : 8;
    long count = whole(file.read(position, countBytes).order(order), 0, countBytes);
    if (count < 1 || count > MOST_TAGS) {
      throw new IOException("the file is damaged: its TIFF directory claims " + count + " tags");
    }
    int size = 4 + 2 * word;
    ByteBuffer all = file.read(position + countBytes, (int) count * size + word).order(order);
    for (int i = 0; i < count; i++) {
      entries.put((int) whole(all, i * size, 2), all.slice(i * size, size).order(order));
    }
    next = whole(all, (int) count * size, word);
  }

  static boolean beginsAsTiff(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return HexFormat.of().formatHex(in.readNBytes(4)).matches("4949(2a|2b)00|4d4d00(2a|2b)");
    }
  }

  /** The directories of a file that begins as a TIFF. The first is the image at full resolution. */
  static List<TiffDirectory> read(DataFile file) throws IOException {
    ByteBuffer header = file.read(0, 16);
    header.order(header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int word = header.getShort(2) == 42 ? 4 : 8;
    List<TiffDirectory> images = new ArrayList<>();
    long position = whole(header, word, word);
    do {
      images.add(new TiffDirectory(file, header.order(), word, position));
      position = images.get(images.size() - 1).next;
    } while (position != 0 && images.size() < MOST_IMAGES);
    return images;
  }

  private static long whole(ByteBuffer bytes, int at, int size) {
    return switch (size) {
      case 2 -> Short.toUnsignedLong(bytes.getShort(at));
      case 4 -> Integer.toUnsignedLong(bytes.getInt(at));
      default -> bytes.getLong(at);
    };
  }

  ByteOrder order() {
    return order;
  }

  boolean has(int tag) {
    return entries.containsKey(tag);
  }

  private int type(int tag) {
    return (int) whole(Objects.requireNonNull(entries.get(tag)), 2, 2);
  }

  private ByteBuffer values(int tag) throws IOException {
    ByteBuffer entry = Objects.requireNonNull(entries.get(tag));
    long count = whole(entry, 4, word);
    if (type(tag) >= SIZES.length || SIZES[type(tag)] == 0 || count < 0 || count > MOST_VALUES) {
      throw new IOException(
          "the file is damaged: TIFF tag "
              + tag
              + " claims "
              + count
              + " values of type "
              + type(tag)
              + "; the limit is "
              + MOST_VALUES);
    }
    int bytes = (int) count * SIZES[type(tag)];
    if (bytes <= word) {
      return entry.slice(4 + word, bytes).order(order);
    }
    long position = whole(entry, 4 + word, word);
    file.requireSize((double) position + bytes);
    return file.read(position, bytes).order(order);
  }

  /** A tag's numbers; none if it is missing. */
  double[] numbers(int tag) throws IOException {
    if (!has(tag)) {
      return new double[0];
    }
    ByteBuffer values = values(tag);
    SampleType type =
        new SampleType(
            FLOATS.contains(type(tag)) ? SampleType.Kind.FLOAT : SampleType.Kind.UNSIGNED,
            SIZES[type(tag)]);
    return IntStream.range(0, values.limit() / type.bytes())
        .mapToDouble(i -> type.read(values, i))
        .toArray();
  }

  int integer(int tag, int fallback) throws IOException {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? fallback : (int) numbers[0];
  }

  /** A tag's text; empty if it is missing. */
  String text(int tag) throws IOException {
    return has(tag)
        ? StandardCharsets.UTF_8.decode(values(tag)).toString().replace("\0", "").strip()
        : "";
  }
}
