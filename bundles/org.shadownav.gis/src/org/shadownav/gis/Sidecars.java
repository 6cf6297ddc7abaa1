package org.shadownav.gis;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Files that belong with another. Archives and copies often change the letter case of names. */
public final class Sidecars {
  private Sidecars() {}

  /** The file of a name in another file's folder, in any letter case. */
  public static Optional<Path> named(Path other, String name) {
    File folder = Objects.requireNonNullElse(other.toAbsolutePath().getParent(), other).toFile();
    return Stream.of(Objects.requireNonNullElse(folder.list(), new String[0]))
        .filter(name::equalsIgnoreCase)
        .sorted(
            Comparator.comparing((String found) -> !found.equals(name))
                .thenComparing(Comparator.naturalOrder()))
        .map(other::resolveSibling)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The file whose name differs only by its extension, which is given without a dot. */
  public static Optional<Path> withExtension(Path other, String extension) {
    return named(
        other, String.valueOf(other.getFileName()).replaceFirst("\\.[^.]*$", "") + "." + extension);
  }
}
