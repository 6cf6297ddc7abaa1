package org.shadownav.api;

import java.util.Objects;

/**
 * A pixel of the left picture that a detector takes for a crater's edge.
 *
 * @param pixel on the near side of its edge
 * @param confidence the probability that it is on a crater's rim, from 0 to 1
 * @since 1.2
 */
public record EdgePixel(Pixel pixel, double confidence) {
  /**
   * Rejects a confidence that is no probability.
   *
   * @param pixel on the near side of its edge
   * @param confidence the probability that it is on a crater's rim, from 0 to 1
   */
  public EdgePixel {
    Objects.requireNonNull(pixel, "it gave null as its pixel");
    Require.between(confidence, 0, 1, "confidence");
  }
}
