package org.shadownav.mission;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a mission's ground comes from.
 *
 * @param dem the path of a file, or {@code scheme:name} for terrain that is no file
 * @param craters a crater catalogue
 * @param far a wider DEM for the horizon, named as {@code dem} is
 */
public record Site(String dem, Optional<Path> craters, Optional<String> far) {
  /** A DEM alone. */
  public static Site of(String dem) {
    return new Site(dem, Optional.empty(), Optional.empty());
  }

  public Site withDem(String other) {
    return new Site(other, craters, far);
  }

  public Site withCraters(Optional<Path> other) {
    return new Site(dem, other, far);
  }

  public Site withFar(Optional<String> other) {
    return new Site(dem, craters, other);
  }

  /** The DEM's file, if it has one. */
  public Optional<Path> demFile() {
    return isFile(dem) ? Optional.of(Path.of(dem)) : Optional.empty();
  }

  /**
   * Whether a location is a path. A name with a scheme is one only if such a file exists, which is
   * asked of a {@link File}: on Windows no {@link Path} can hold such a name.
   */
  static boolean isFile(String location) {
    return !location.matches("[a-z][a-z0-9-]+:[^.]*") || new File(location).exists();
  }

  /** The files that the site is read from. */
  public List<Path> files() {
    return Stream.of(demFile(), craters, far.filter(Site::isFile).map(Path::of))
        .flatMap(Optional::stream)
        .toList();
  }
}
