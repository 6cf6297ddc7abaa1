package org.shadownav.raster;

import java.io.IOException;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Window;

/** The values of a file's cells, in the order in which it stores them. Safe for many threads. */
@FunctionalInterface
public interface Band {
  /** As {@link ElevationModel#read}. */
  float[] read(Window window) throws IOException;

  /** This band, unknown wherever a band that is read with {@link SampleScale#MASK} is. */
  default Band masked(Band mask) {
    return window -> {
      float[] values = read(window);
      float[] gaps = mask.read(window);
      for (int i = 0; i < values.length; i++) {
        values[i] += gaps[i];
      }
      return values;
    };
  }
}
