package org.shadownav.api;

import java.util.List;
import java.util.Optional;

/**
 * Finds craters in orbital pictures. The host cuts a picture into overlapping tiles of up to about
 * 1,200 pixels a side, works out the light of each, and drops what is found in shadow or twice. It
 * keeps craters of up to 100 pixels from a tile, and looks for wider ones in a reduced copy.
 *
 * @since 1.2
 */
public interface CraterFinder extends Plugin {
  /**
   * Searches one tile.
   *
   * @param image the tile, with its scale and its light
   * @param settings the values of {@link #settings()}
   * @return craters on the tile's own plane, in any order, each with its centre on the tile. The
   *     host shows those with a confidence of 0.5 or more, unless the user chooses another level
   * @throws IllegalArgumentException if it cannot work with these settings, with the cause in words
   *     for the user
   */
  List<FoundCrater> find(OrbitalImage image, Settings settings);

  /**
   * How well this finder did on marked pictures. The simulation draws its errors from this.
   *
   * @return empty unless overridden; the host then assumes a poor accuracy, and says so
   */
  default Optional<FinderAccuracy> accuracy() {
    return Optional.empty();
  }
}
