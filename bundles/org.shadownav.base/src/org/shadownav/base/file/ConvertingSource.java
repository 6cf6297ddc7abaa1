package org.shadownav.base.file;

import java.io.IOException;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.MapSource;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;

/** A map source of ours that may have to convert a file before it opens, which can take long. */
public interface ConvertingSource {
  /** As {@link MapSource#open}. The progress hears only of a conversion, and may cancel it. */
  ElevationModel open(String location, Settings settings, Progress progress) throws IOException;
}
