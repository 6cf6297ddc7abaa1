package org.shadownav.api;

import java.util.Locale;

/**
 * What corrects a rover's odometry. Later releases may add constants.
 *
 * @since 1.3
 */
public enum AidKind {
  /** Rim edges, against mapped craters. */
  CRATERS,
  /** The rover's attitude along the way, against a DEM. */
  TILT,
  /** The slopes that stereo sees, against an orbital picture's shading or a fine DEM. */
  RELIEF;

  /** {@return its name in missions and on the command line} */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
