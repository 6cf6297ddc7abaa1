package org.shadownav.api;

import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * Estimates where a rover is from its odometry, the crater edges that it sees, and an orbital map.
 * The rover steers by that estimate. The host starts many drives at once, so keep all the state of
 * a drive in its {@link Localizer}.
 *
 * @since 1.2
 */
public interface LocalizationFilter extends Plugin {

  /**
   * Begins a drive.
   *
   * @param prior what the rover knows before it moves
   * @param map the mapped craters
   * @param settings the values of {@link #settings()}
   * @param resampler the one that the user chose; a filter without particles ignores it
   * @param random the only source of chance to use, so that a run repeats from its seed
   * @return a new localizer
   * @throws IllegalArgumentException if it cannot work with these settings, with the cause in words
   *     for the user
   */
  Localizer start(
      Prior prior, OrbitalMap map, Settings settings, Resampler resampler, RandomGenerator random);

  /**
   * The aids that it can use. The host refuses to run it with any other.
   *
   * @return craters alone unless overridden
   * @since 1.3
   */
  default Set<AidKind> aids() {
    return Set.of(AidKind.CRATERS);
  }
}
