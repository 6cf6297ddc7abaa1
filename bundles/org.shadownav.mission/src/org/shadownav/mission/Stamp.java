package org.shadownav.mission;

import java.nio.file.Files;
import java.nio.file.Path;
import org.shadownav.base.Digest;
import org.shadownav.base.InputException;

/**
 * What a mission's file held when it was last read or written, to tell if someone has changed it
 * since.
 */
public record Stamp(String digest) {
  /** Fits no file that exists. */
  public static final Stamp NONE = new Stamp("");

  /** A file's as it is now. */
  public static Stamp of(Path file) {
    try {
      return Files.isRegularFile(file) ? new Stamp(Digest.of(file)) : NONE;
    } catch (InputException unreadable) {
      return NONE;
    }
  }

  /** Whether writing over a file would destroy something other than what was stamped. */
  public boolean isOutdatedBy(Path file) {
    return Files.exists(file) && !equals(of(file));
  }
}
