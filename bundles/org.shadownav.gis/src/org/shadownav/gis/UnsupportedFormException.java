package org.shadownav.gis;

import java.io.IOException;

/** A file may well be sound, but it has a projection or an encoding that only GDAL reads. */
public final class UnsupportedFormException extends IOException {
  public UnsupportedFormException(String cause) {
    super(cause);
  }
}
