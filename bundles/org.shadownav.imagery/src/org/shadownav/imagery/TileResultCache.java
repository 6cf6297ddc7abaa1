package org.shadownav.imagery;

import java.nio.file.Path;
import java.util.Optional;
import org.shadownav.base.InputException;
import org.shadownav.base.file.CachedText;
import org.shadownav.base.file.Digest;
import org.shadownav.base.file.ProductBuild;

/**
 * The results of a picture's tiles, kept by a digest of each tile's pixels. They therefore hold for
 * a copy of the file, and never for a part of it that has changed.
 */
final class TileResultCache {

  private final Optional<Path> folder;
  private volatile String failure = "";

  TileResultCache(Picture picture, SearchOptions options) {
    String name = Digest.ofText(ProductBuild.FINGERPRINT + picture.identity() + options.identity());
    folder = options.cache().map(all -> all.resolve(name.substring(0, 32)));
  }

  Optional<Path> folder() {
    return folder;
  }

  /** Why results could not be kept; empty if they could. */
  String failure() {
    return failure;
  }

  Optional<String> read(String key) {
    return file(key).flatMap(CachedText::read);
  }

  /** Gives the result back. */
  String keep(String key, String result) {
    try {
      file(key).ifPresent(file -> file.keep(result));
    } catch (InputException e) {
      failure = String.valueOf(e.getMessage());
    }
    return result;
  }

  private Optional<CachedText> file(String key) {
    return folder.map(own -> new CachedText(own.resolve(key + ".txt")));
  }
}
