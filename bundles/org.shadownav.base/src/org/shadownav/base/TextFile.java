package org.shadownav.base;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one place where the bytes of a user's text file become characters. */
public final class TextFile {
  private static final long MOST_BYTES = 256L << 20;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private TextFile() {}

  /** Reads UTF-8, or UTF-16 that begins with a byte-order mark. */
  public static String read(Path file) {
    byte[] bytes;
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new InputException(
            file, "larger than " + (MOST_BYTES >> 20) + " MB, the limit for a text file");
      }
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    int start = bytes.length < 2 ? 0 : buffer.getChar(0);
    Charset charset =
        start == 0xFEFF || start == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    String text;
    try {
      text = charset.newDecoder().decode(buffer).toString();
    } catch (CharacterCodingException e) {
      long line = (new String(bytes, 0, buffer.position(), charset) + ".").lines().count();
      throw new InputException(file + ", line " + line, "not UTF-8 text; save the file as UTF-8");
    }
    if (text.indexOf(0) >= 0) {
      throw new InputException(file, "not UTF-8 text; save the file as UTF-8");
    }
    if (text.isBlank()) {
      throw new InputException(file, "the file is empty");
    }
    return text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }
}
