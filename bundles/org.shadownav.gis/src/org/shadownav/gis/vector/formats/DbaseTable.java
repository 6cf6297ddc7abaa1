package org.shadownav.gis.vector.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.table.TableHeader;
import org.shadownav.base.table.TableRow;

/** The rows of a shapefile's dBASE table, one after another. */
final class DbaseTable {
  private static final int PART = 32;
  private static final int END_OF_FIELDS = 0x0D;
  private final InputStream in;
  private final long count;
  private final int recordBytes;
  private final TableHeader header;
  private final List<Integer> ends = new ArrayList<>(List.of(1));

  DbaseTable(InputStream in, Path file) throws IOException {
    this.in = in;
    ByteBuffer head = take(in, PART, ByteOrder.LITTLE_ENDIAN);
    count = Integer.toUnsignedLong(head.getInt(4));
    recordBytes = Short.toUnsignedInt(head.getShort(10));
    byte[] fields =
        take(in, Math.max(0, Short.toUnsignedInt(head.getShort(8)) - PART), ByteOrder.LITTLE_ENDIAN)
            .array();
    List<String> names = new ArrayList<>();
    for (int at = 0; at + PART <= fields.length && fields[at] != END_OF_FIELDS; at += PART) {
      names.add(new String(fields, at, 11, Encoding.LEGACY).replaceFirst("(?s)\0.*", ""));
      ends.add(ends.get(ends.size() - 1) + Byte.toUnsignedInt(fields[at + 16]));
    }
    if (ends.get(ends.size() - 1) > recordBytes) {
      throw new IOException("its .dbf file is damaged: the fields are wider than the rows");
    }
    header = new TableHeader(file, names);
  }

  long count() {
    return count;
  }

  /** Tools write names in UTF-8 or in Windows-1252, whatever the file says. */
  private static String text(byte[] bytes, int from, int to) {
    String unicode = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return (unicode.contains("\uFFFD")
            ? new String(bytes, from, to - from, Encoding.LEGACY)
            : unicode)
        .trim();
  }

  /** The next row; empty if it is marked as deleted. */
  Optional<TableRow> next(String place) throws IOException {
    byte[] bytes = take(in, recordBytes, ByteOrder.LITTLE_ENDIAN).array();
    // A number that is missing is written as stars.
    List<String> cells =
        IntStream.range(1, ends.size())
            .mapToObj(i -> text(bytes, ends.get(i - 1), ends.get(i)))
            .map(cell -> cell.equals("*") || cell.startsWith("**") ? "" : cell)
            .toList();
    return bytes[0] == '*' ? Optional.empty() : Optional.of(new TableRow(header, cells, place));
  }

  static ByteBuffer take(InputStream in, int length, ByteOrder order) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new IOException("it or its .dbf file is cut short");
    }
    return ByteBuffer.wrap(bytes).order(order);
  }
}
