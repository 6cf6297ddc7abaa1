package org.shadownav.mission;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a mission's ground comes from.
 *
 * @param dem the path of a file, or {@code scheme:name} for terrain that is no file
 * @param craters a crater catalogue
 */
public record Site(String dem, Optional<Path> craters) {
  /** The DEM's file, if it has one. */
  public Optional<Path> demFile() {
    return isFile(dem) ? Optional.of(Path.of(dem)) : Optional.empty();
  }

  /** Whether a location is a path. A name with a scheme is one only if such a file exists. */
  static boolean isFile(String location) {
    return !location.matches("[a-z][a-z0-9-]+:[^.]*") || Files.exists(Path.of(location));
  }

  /** The files that the site is read from. */
  public List<Path> files() {
    return Stream.concat(demFile().stream(), craters.stream()).toList();
  }
}
