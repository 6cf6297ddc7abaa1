package org.shadownav.plugins;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.osgi.framework.Bundle;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Digest;

/** A private copy of a jar that is known to be whole, with a sum of its content. */
record JarSnapshot(Path copy, String fingerprint) {
  /** The file is cut short or damaged, which is how it looks while it is being copied. */
  static final class Incomplete extends IOException {
    Incomplete() {
      super("not a whole jar; it is loaded as soon as it is one");
    }
  }

  /** Reads every entry, since a copy may fill a file of the full size in any order. */
  static JarSnapshot verify(Path copy) throws IOException {
    Map<String, String> digests = new TreeMap<>();
    try (ZipFile zip = new ZipFile(copy.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          digests.put("/" + entry.getName(), Digest.of(in));
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new Incomplete();
          }
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new Incomplete();
    }
    return new JarSnapshot(copy, sum(digests));
  }

  /** The same sum, of a bundle of the product. */
  static String fingerprint(Bundle bundle) {
    Map<String, String> digests = new TreeMap<>();
    for (URL entry : Collections.list(bundle.findEntries("/", "*", true))) {
      if (!entry.getPath().endsWith("/")) {
        try (InputStream in = entry.openStream()) {
          digests.put(entry.getPath(), Digest.of(in));
        } catch (IOException e) {
          throw InputException.of(bundle.getSymbolicName(), e);
        }
      }
    }
    return sum(digests);
  }

  /** Leaves out the manifest and Maven's notes, which hold the time of the build. */
  private static String sum(Map<String, String> digests) {
    digests
        .keySet()
        .removeIf(
            name ->
                name.endsWith("/")
                    || name.equals("/META-INF/MANIFEST.MF")
                    || name.startsWith("/META-INF/maven/"));
    return Digest.ofText(digests.toString());
  }
}
