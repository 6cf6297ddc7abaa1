package org.shadownav.map.geotiff;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import javax.imageio.stream.FileImageInputStream;

/** The tags of a TIFF file's first image, which is the one at full resolution. */
record Tags(Directory directory, ByteOrder order) {
  static boolean beginsAsTiff(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return HexFormat.of().formatHex(in.readNBytes(4)).matches("4949(2a|2b)00|4d4d00(2a|2b)");
    }
  }

  static Tags read(Path file) throws IOException {
    if (!beginsAsTiff(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        boolean page =
            new String(in.readNBytes(64), StandardCharsets.ISO_8859_1).strip().startsWith("<");
        throw new IOException(
            page
                ? "this is a web page, not a TIFF file; download it again"
                : "this is not a TIFF file");
      }
    }
    try (FileImageInputStream in = new FileImageInputStream(file.toFile())) {
      Directory first = ((CompoundDirectory) new TIFFReader().read(in)).getDirectory(0);
      return new Tags(first, in.getByteOrder());
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The reader allocates whatever a damaged count asks for.
      throw new IOException(
          "the file is cut short or damaged: its TIFF directory cannot be read", e);
    }
  }

  boolean has(int tag) {
    return directory.getEntryById(tag) != null;
  }

  /** A tag's numbers; none if it is missing. */
  double[] numbers(int tag) throws IOException {
    Entry entry = directory.getEntryById(tag);
    if (entry == null) {
      return new double[0];
    }
    Object value = entry.getValue();
    if (value instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    if (value == null || !value.getClass().isArray() || value instanceof Object[]) {
      throw new IOException(
          "the file is cut short or damaged: TIFF tag " + tag + " holds no numbers");
    }
    double[] numbers = new double[Array.getLength(value)];
    Arrays.setAll(numbers, i -> Array.getDouble(value, i));
    return numbers;
  }

  int integer(int tag, int fallback) throws IOException {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? fallback : (int) numbers[0];
  }

  /** A tag's text; empty if it is missing. */
  String text(int tag) {
    Entry entry = directory.getEntryById(tag);
    return entry == null ? "" : entry.getValueAsString().strip();
  }
}
