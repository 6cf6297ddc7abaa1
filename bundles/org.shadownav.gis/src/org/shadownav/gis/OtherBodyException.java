package org.shadownav.gis;

import java.io.IOException;

/** A file's coordinate system is not the Moon's. Tools often put the Earth's on lunar data. */
public final class OtherBodyException extends IOException {
  OtherBodyException(String cause) {
    super(cause);
  }
}
