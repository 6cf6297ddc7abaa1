package org.shadownav.map.ascii;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.shadownav.raster.DataFile;

/**
 * The words of a part of a file, read as bytes. Zeros and byte-order marks are passed over, so that
 * positions can be kept whichever Unicode encoding the file has.
 */
final class TokenReader {
  private static final int CHUNK = 1 << 16;
  private static final int LONGEST = 400;
  private static final int DOS_END = 26;
  private final DataFile file;
  private final long end;
  private final byte[] word = new byte[LONGEST];
  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private long position;
  private long start;
  private int length;

  TokenReader(DataFile file, long from, long end) {
    this.file = file;
    this.end = end;
    position = from;
  }

  /** Moves to the next word; false if there is none. */
  boolean next() throws IOException {
    length = 0;
    while (position < end) {
      if (!chunk.hasRemaining()) {
        chunk = file.read(position, (int) Math.min(CHUNK, end - position));
      }
      byte next = chunk.get();
      position++;
      if (next == 0 || position <= 4 && next < 0) {
        continue;
      }
      if (next != ' ' && next != DOS_END && (next < '\t' || next > '\r')) {
        append(next);
      } else if (length > 0) {
        return true;
      }
    }
    return length > 0;
  }

  private void append(byte next) throws IOException {
    if (length == LONGEST) {
      throw new IOException(
          "this is not an ASCII grid: a word has over " + LONGEST + " characters");
    }
    start = length == 0 ? position - 1 : start;
    word[length++] = next;
  }

  /** Where in the file the word begins. */
  long start() {
    return start;
  }

  String text() {
    return new String(word, 0, length, StandardCharsets.UTF_8);
  }

  /** The word as a number, which may have a decimal comma. */
  double number() throws IOException {
    String text = text().replace(',', '.').replace('−', '-');
    char last = text.charAt(text.length() - 1);
    if (last == '.' || Character.isDigit(last)) {
      try {
        return Double.parseDouble(text);
      } catch (NumberFormatException e) {
        throw new IOException("it has \"" + text() + "\" where a number is expected", e);
      }
    }
    if (text.matches("(?i)[-+]?(nan|inf)|null|\\*")) {
      return Double.NaN;
    }
    throw new IOException("it has \"" + text() + "\" where a number is expected");
  }
}
