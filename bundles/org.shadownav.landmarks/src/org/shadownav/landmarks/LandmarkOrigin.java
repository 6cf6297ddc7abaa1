package org.shadownav.landmarks;

import java.util.Locale;

/** How we come to know of a crater. */
public enum LandmarkOrigin {
  /** Listed in the site's crater catalogue. */
  CATALOGUED,
  /** Found in the DEM. */
  EXTRACTED,
  /** Found in the site's orbital pictures. */
  IMAGED,
  /** Synthetic: drawn from a size-frequency law, anew in each run. */
  STATISTICAL;

  /** The word for it in files and on the command line, and the key of its setting. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
