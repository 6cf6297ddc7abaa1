package org.shadownav.base.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shadownav.base.InputException;

/** Text in a cache, below a line with its checksum. What is damaged counts as missing. */
public record CachedText(Path file) {
  /** The text, if it is there just as it was kept. */
  public Optional<String> read() {
    try {
      String[] parts = TextFile.read(file).split("\n", 2);
      return Optional.of(parts[parts.length - 1])
          .filter(text -> Digest.ofText(text).equals(parts[0]));
    } catch (InputException missingOrDamaged) {
      return Optional.empty();
    }
  }

  public void keep(String text) {
    OutputFiles.replace(file, Digest.ofText(text) + "\n" + text, List.of());
  }
}
