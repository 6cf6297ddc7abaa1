package org.shadownav.api;

/** Finds each pixel of a pair's left picture in its right one. */
public interface StereoMatcher extends Plugin {
  /**
   * Matches a pair.
   *
   * @param pair the two pictures, with their geometry
   * @param settings the values of {@link #settings()}
   * @return for each left pixel, how many pixels further left it lies in the right picture; NaN
   *     where no match was found
   */
  FloatImage match(StereoPair pair, Settings settings);
}
