package org.shadownav.api;

/**
 * A crater that a detector has placed on the ground before the cameras.
 *
 * @param forward metres from the point under the left camera to the centre, straight ahead
 * @param left metres from that point to the centre, to the left
 * @param diameter metres across the rim's crest
 * @param confidence the probability that it is a real crater, from 0 to 1
 * @since 1.2
 */
public record GroundCrater(double forward, double left, double diameter, double confidence) {
  /**
   * Rejects a crater that cannot exist.
   *
   * @param forward metres from the point under the left camera to the centre, straight ahead
   * @param left metres from that point to the centre, to the left
   * @param diameter metres across the rim's crest
   * @param confidence the probability that it is a real crater, from 0 to 1
   */
  public GroundCrater {
    Require.finite(forward, "forward");
    Require.finite(left, "left");
    Require.positive(diameter, "diameter");
    Require.between(confidence, 0, 1, "confidence");
  }
}
