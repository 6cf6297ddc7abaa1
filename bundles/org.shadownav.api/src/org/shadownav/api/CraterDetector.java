package org.shadownav.api;

import java.util.List;

/**
 * Finds the leading edges of craters: their near rims, where the ground drops out of sight. The
 * host then ranges the edges, and rejects those of rocks.
 */
public interface CraterDetector extends Plugin {
  /**
   * Searches a pair.
   *
   * @param pair the two pictures, with their geometry
   * @param disparity as {@link StereoMatcher#match} gives it
   * @param settings the values of {@link #settings()}
   * @return pixels of the left picture, each on the near side of its edge, in any order
   * @throws IllegalArgumentException if it cannot work with these settings, with the cause in words
   *     for the user
   */
  List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings settings);
}
