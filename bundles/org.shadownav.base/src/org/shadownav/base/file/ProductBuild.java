package org.shadownav.base.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.shadownav.base.InputException;

/** Tells this build of the product from every other, so that no result outlives its code. */
public final class ProductBuild {
  /** The window and the benchmarks compute no result, and the benchmarks may be absent. */
  private static final String JARS = "org\\.shadownav\\.(?!ui[._]|benchmarks_).*\\.jar";

  /** Code that no start script ran is of no known build, and equals only itself. */
  public static final String FINGERPRINT =
      Optional.ofNullable(System.getProperty("shadownav.home"))
          .map(home -> of(Path.of(home, "plugins")))
          .orElseGet(() -> UUID.randomUUID().toString());

  private ProductBuild() {}

  /**
   * A digest of the checksums that our jars list for their entries, so that none need be read. It
   * leaves out META-INF, which holds the time of the build.
   */
  static String of(Path plugins) {
    Set<String> entries = new TreeSet<>();
    try (Stream<Path> files = Files.list(plugins)) {
      for (Path file : files.filter(any -> any.toFile().getName().matches(JARS)).toList()) {
        try (ZipFile jar = new ZipFile(file.toFile())) {
          jar.stream()
              .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("META-INF/"))
              .forEach(entry -> entries.add(entry.getName() + " " + entry.getCrc()));
        }
      }
    } catch (IOException e) {
      throw InputException.of(plugins, e);
    }
    return Digest.ofText(entries.toString());
  }
}
