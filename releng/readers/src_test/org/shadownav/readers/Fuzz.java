package org.shadownav.readers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.shadownav.base.InputException;

/** Jazzer's way in: see releng/fuzz.sh. Anything but a result or a plain refusal is a finding. */
public final class Fuzz {
  private static Parser parser;
  private static Path folder;

  private Fuzz() {}

  public static void fuzzerInitialize(String[] arguments) throws IOException {
    parser = Parser.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    folder = Files.createTempDirectory("fuzz");
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    outcome(parser, input, folder);
  }

  /** What was read, or why it was refused, which must name the file. */
  static String outcome(Parser reader, byte[] input, Path scratch) throws IOException {
    try {
      return reader.read(input, scratch);
    } catch (InputException e) {
      if (!e.getMessage().contains("input.")) {
        throw new AssertionError("the refusal does not name the file", e);
      }
      return "refused: " + e.getMessage();
    }
  }
}
