package org.shadownav.base.file;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.shadownav.base.InputException;

/** The one place where the bytes of a user's text file become characters. */
public final class TextFile {
  /** For a file that is held in memory whole. */
  public static final int MOST_MEGABYTES = 32;

  /** For one that is read line by line. */
  private static final int MOST_STREAMED_MEGABYTES = 1024;

  private static final int LONGEST_LINE = 4 << 20;
  private static final String BINARY =
      "this is not a text file; if it is a spreadsheet or an archive, save it as CSV or unpack it";

  private TextFile() {}

  /** Reads a file in any usual encoding. */
  public static String read(Path file) {
    try {
      requireSize(file, MOST_MEGABYTES);
      String text = Encoding.read(file, MOST_MEGABYTES);
      if (text.indexOf(0) >= 0) {
        throw new IOException(BINARY);
      }
      if (text.isBlank()) {
        throw new IOException("the file is empty");
      }
      return text;
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Gives each line that is not blank, with its number from 1. */
  public static void forEachLine(Path file, ObjIntConsumer<String> action) {
    try (BufferedReader text = open(file, charset(file))) {
      int number = 1;
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (!line.isBlank()) {
          action.accept(line, number);
        }
        number++;
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  public static Charset charset(Path file) throws IOException {
    requireSize(file, MOST_STREAMED_MEGABYTES);
    return Encoding.of(file);
  }

  private static void requireSize(Path file, int megabytes) throws IOException {
    if (Files.size(file) > (long) megabytes << 20) {
      throw new IOException("larger than " + megabytes + " MB, the limit for such a file");
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException("a folder, a pipe or a device, not a file");
    }
  }

  /**
   * A file's text, with byte-order marks left out wherever they stand, as they do in joined files.
   */
  public static BufferedReader open(Path file, Charset charset) throws IOException {
    return new BufferedReader(
        new FilterReader(new InputStreamReader(Files.newInputStream(file), charset)) {
          /** The characters from the start of the line to that of the buffer. */
          private int line;

          @Override
          public int read(char @Nullable [] given, int start, int most) throws IOException {
            char[] buffer = Objects.requireNonNull(given);
            int count = super.read(buffer, start, most);
            int end = start;
            for (int i = start; i < start + count; i++) {
              char next = buffer[i];
              if (next <= '\r' || next == '\uFEFF') {
                if (next == 0) {
                  throw new IOException(BINARY);
                } else if (next == '\uFEFF') {
                  continue;
                } else if (next == '\n' || next == '\r') {
                  requireShort(i - start);
                  line = start - i - 1;
                }
              }
              buffer[end++] = next;
            }
            requireShort(count);
            line += count;
            return count < 0 ? count : end - start;
          }

          private void requireShort(int more) throws IOException {
            if (line + more > LONGEST_LINE) {
              throw new IOException("a line is over the limit of " + LONGEST_LINE + " characters");
            }
          }
        });
  }
}
