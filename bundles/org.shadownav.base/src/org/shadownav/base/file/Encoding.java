package org.shadownav.base.file;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds out how a text file is encoded, from its bytes alone. */
public final class Encoding {
  /** What text is taken to be in if it is not Unicode and declares nothing. */
  public static final Charset LEGACY = Charset.forName("windows-1252");

  private static final int HEAD = 1024;
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\p{Alpha}[\\w.-]*)");

  private Encoding() {}

  /**
   * UTF-8, 16 or 32, with or without a byte-order mark; else what XML declares, or Windows-1252.
   */
  public static Charset of(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return of(in);
    }
  }

  private static Charset of(InputStream stream) throws IOException {
    InputStream in = new BufferedInputStream(stream);
    in.mark(HEAD);
    byte[] head = in.readNBytes(HEAD);
    in.reset();
    Optional<Charset> wide = wide(head);
    if (wide.isPresent()) {
      return wide.get();
    }
    if (isMostlyUtf8(in)) {
      return StandardCharsets.UTF_8;
    }
    Matcher declared = DECLARED.matcher(new String(head, LEGACY));
    return declared.lookingAt()
            && !declared.group(1).matches("(?i)(utf|ucs).*")
            && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : LEGACY;
  }

  /** A stray byte should not spoil every other letter that is not ASCII. */
  private static boolean isMostlyUtf8(InputStream in) throws IOException {
    Reader text = new InputStreamReader(in, StandardCharsets.UTF_8);
    char[] buffer = new char[1 << 13];
    long balance = 0;
    for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
      for (int i = 0; i < count; i++) {
        if (buffer[i] > 127) {
          balance += buffer[i] == '\uFFFD' ? -2 : 1;
        }
      }
    }
    return balance >= 0;
  }

  /** Without a mark, wide text shows itself by the zeros in its first, ASCII, characters. */
  private static Optional<Charset> wide(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    return Stream.of(
            List.of("(fffe|..00)0000", "UTF-32LE"),
            List.of("0000(feff|00..)", "UTF-32BE"),
            List.of("fffe.*|..00..00", "UTF-16LE"),
            List.of("feff.*|00..00..", "UTF-16BE"))
        .filter(sign -> start.matches(sign.get(0)))
        .findFirst()
        .map(sign -> Charset.forName(sign.get(1)));
  }

  /** The text of some bytes, without byte-order marks. */
  public static String decode(byte[] bytes) throws IOException {
    return new String(bytes, of(new ByteArrayInputStream(bytes))).replace("\uFEFF", "");
  }

  /** The text of a file, which is refused if it has more than so many megabytes. */
  public static String read(Path file, int megabytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, megabytes);
    }
  }

  /** The same of a stream. */
  public static String read(InputStream in, int megabytes) throws IOException {
    byte[] bytes = in.readNBytes(megabytes << 20);
    if (in.read() >= 0) {
      throw new IOException("larger than " + megabytes + " MB, the limit for such a file");
    }
    return decode(bytes);
  }

  /** The first so many bytes of a file as text; none if it cannot be read. */
  public static String head(Path file, int bytes) {
    try (InputStream in = Files.newInputStream(file)) {
      return decode(in.readNBytes(bytes));
    } catch (IOException e) {
      return "";
    }
  }
}
