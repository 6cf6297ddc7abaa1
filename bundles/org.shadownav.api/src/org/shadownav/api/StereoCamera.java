package org.shadownav.api;

/**
 * The geometry of a rectified pair of cameras, side by side.
 *
 * @param focalLength pixels
 * @param cx the column of the optical axis, where 0 is the centre of the first pixel
 * @param cy its row
 * @param baseline metres from the left camera to the right one
 * @param height metres above the ground that the rover stands on
 * @param pitch degrees below level
 */
public record StereoCamera(
    double focalLength, double cx, double cy, double baseline, double height, double pitch) {
  /**
   * Rejects a camera that cannot exist.
   *
   * @param focalLength pixels
   * @param cx the column of the optical axis, where 0 is the centre of the first pixel
   * @param cy its row
   * @param baseline metres from the left camera to the right one
   * @param height metres above the ground that the rover stands on
   * @param pitch degrees below level
   */
  public StereoCamera {
    Require.positive(focalLength, "focalLength");
    Require.finite(cx, "cx");
    Require.finite(cy, "cy");
    Require.positive(baseline, "baseline");
    Require.positive(height, "height");
    Require.between(pitch, -45, 80, "pitch");
  }

  /**
   * The disparity, in pixels, that level ground has in a row. It is negative above the horizon.
   *
   * @param row from 0 at the top
   * @return pixels
   */
  public double groundDisparity(double row) {
    double angle = Math.toRadians(pitch);
    return baseline / height * (focalLength * Math.sin(angle) + (row - cy) * Math.cos(angle));
  }
}
