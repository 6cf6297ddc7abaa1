package org.shadownav.api;

/**
 * A crater that was found in a picture.
 *
 * @param crater its rim, and its depth if the shading shows it
 * @param confidence the probability that it is a real crater, from 0 to 1
 * @since 1.2
 */
public record FoundCrater(Crater crater, double confidence) {
  /**
   * Rejects a confidence that is no probability.
   *
   * @param crater its rim, and its depth if the shading shows it
   * @param confidence the probability that it is a real crater, from 0 to 1
   */
  public FoundCrater {
    Require.between(confidence, 0, 1, "confidence");
  }
}
