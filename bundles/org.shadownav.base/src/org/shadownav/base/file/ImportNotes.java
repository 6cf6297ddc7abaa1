package org.shadownav.base.file;

import java.util.List;
import org.shadownav.api.ElevationModel;

/** A DEM that can tell the user how its file was read. */
public interface ImportNotes {
  /** Whole sentences. */
  List<String> notes();

  /** Those of any DEM. */
  static List<String> of(ElevationModel model) {
    return model instanceof ImportNotes noted ? noted.notes() : List.of();
  }
}
