package org.shadownav.readers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shadownav.base.file.OutputFiles;

/** Saves the texts of some files over one file in turn, as every save and export does. */
public final class Saver {
  /** Prints a line after the first save, and goes on saving. */
  static final String ENDLESS = "endless";

  /** Prints a line in the middle of the second save, and waits there. */
  static final String HELD = "held";

  private Saver() {}

  /** Takes the mode, the file to write, and those to read. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[1]);
    List<String> texts = new ArrayList<>();
    for (int i = 2; i < arguments.length; i++) {
      texts.add(Files.readString(Path.of(arguments[i])));
    }
    OutputFiles.replace(file, texts.get(0), List.of());
    // In either mode, it ends by itself if the test that started it has gone.
    if (arguments[0].equals(HELD)) {
      try (OutputFiles files = new OutputFiles(List.of())) {
        files.add(file, texts.get(1));
        System.out.println();
        System.in.readAllBytes();
      }
      return;
    }
    System.out.println();
    for (int i = 1; i < 10_000; i++) {
      OutputFiles.replace(file, texts.get(i % texts.size()), List.of());
    }
  }
}
