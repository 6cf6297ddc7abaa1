package org.shadownav.raster;

import java.io.IOException;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Window;

/** The heights of a file's cells, in the order in which it stores them. Safe for many threads. */
@FunctionalInterface
public interface Band {
  /** As {@link ElevationModel#read}. */
  float[] read(Window window) throws IOException;
}
