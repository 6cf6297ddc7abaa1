package org.shadownav.readers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shadownav.base.OutputFiles;

/**
 * Saves the texts of some files over one file, in turn and without end, as every save and export
 * does.
 */
public final class Saver {
  private Saver() {}

  /** Takes the file to write, then those to read. It prints a line when it is about to begin. */
  public static void main(String[] files) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int i = 1; i < files.length; i++) {
      texts.add(Files.readString(Path.of(files[i])));
    }
    // If the test that started it has gone, it ends by itself.
    for (int i = 0; i < 10_000; i++) {
      OutputFiles.replace(Path.of(files[0]), texts.get(i % texts.size()), List.of());
      if (i == 0) {
        System.out.println();
      }
    }
  }
}
