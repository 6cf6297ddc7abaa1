package org.shadownav.api;

/**
 * Two rectified pictures of one size, with brightness from 0 to 1 as the camera encoded it.
 *
 * @param left the left camera's picture
 * @param right the right camera's picture
 * @param camera their geometry
 */
public record StereoPair(FloatImage left, FloatImage right, StereoCamera camera) {
  /**
   * Rejects pictures of unequal size.
   *
   * @param left the left camera's picture
   * @param right the right camera's picture
   * @param camera their geometry
   */
  public StereoPair {
    if (left.width() != right.width() || left.height() != right.height()) {
      throw new IllegalArgumentException(
          "the left image is "
              + left.width()
              + " by "
              + left.height()
              + " pixels, but the right one is "
              + right.width()
              + " by "
              + right.height());
    }
  }
}
