package org.shadownav.camera.calibration;

import org.shadownav.api.FloatImage;

/** Pixels across and down. */
public record PictureSize(int width, int height) {
  public PictureSize {
    Limits.positive(width, "the picture's width");
    Limits.positive(height, "the picture's height");
  }

  public static PictureSize of(FloatImage image) {
    return new PictureSize(image.width(), image.height());
  }

  @Override
  public String toString() {
    return width + " by " + height;
  }
}
