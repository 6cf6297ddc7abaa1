package org.shadownav.mission;

import java.nio.file.Files;
import java.nio.file.Path;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Digest;

/**
 * What a mission's file held when it was last read or written, to tell if someone has changed it
 * since.
 */
public record FileFingerprint(String digest) {
  /** Fits no file that exists. */
  public static final FileFingerprint NONE = new FileFingerprint("");

  /** A file's as it is now. */
  public static FileFingerprint of(Path file) {
    try {
      return Files.isRegularFile(file) ? new FileFingerprint(Digest.of(file)) : NONE;
    } catch (InputException unreadable) {
      return NONE;
    }
  }

  /** Whether writing over a file would destroy something other than what was stamped. */
  public boolean isOutdatedBy(Path file) {
    return Files.exists(file) && !equals(of(file));
  }
}
