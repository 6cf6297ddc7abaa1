package org.shadownav.imagery;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.shadownav.base.Progress;
import org.shadownav.landmarks.imaged.SiteImage;

/** Has other machines search a picture's tiles, each by calling {@link TileSearch#answer}. */
@FunctionalInterface
public interface RemoteTileSearch {
  /** Gives each answer with its tile's index in the list, as it comes. Both are lines of text. */
  void search(
      SiteImage image, List<String> tiles, Progress progress, ObjIntConsumer<String> answered);
}
