package org.shadownav.api;

import java.util.List;
import java.util.Objects;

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

  /**
   * Searches a pair, and may say more than {@link #detect}: a confidence for each pixel, or whole
   * craters on the ground. This is the method that the host calls. A detector that overrides it can
   * implement {@code detect} as {@code return examine(pair, disparity, settings).pixels()}.
   *
   * @param pair the two pictures, with their geometry
   * @param disparity as {@link StereoMatcher#match} gives it
   * @param settings the values of {@link #settings()}
   * @return unless overridden, the pixels of {@link #detect}, each with a confidence of 1
   * @throws IllegalArgumentException if it cannot work with these settings, with the cause in words
   *     for the user
   * @since 1.2
   */
  default Detections examine(StereoPair pair, FloatImage disparity, Settings settings) {
    return Detections.ofPixels(
        Objects.requireNonNull(
            detect(pair, disparity, settings), "it gave null as its list of pixels"));
  }
}
