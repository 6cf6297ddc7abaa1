package org.shadownav.api;

/** Two rectified pictures of one size, with brightness from 0 to 1 as the camera encoded it. */
public record StereoPair(FloatImage left, FloatImage right, StereoCamera camera) {
  /** Rejects pictures of unequal size. */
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
