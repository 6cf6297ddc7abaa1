package org.shadownav.api;

import java.util.OptionalDouble;

/**
 * A picture of the ground from above, with square pixels. On its plane the top left corner is (0,
 * 0), x grows to the right and y upwards, so all of it has a negative y.
 *
 * @param brightness about 0 for black and 1 for the brightest ground; NaN where it is blank
 * @param resolution metres of ground in a pixel
 * @param lightAzimuth degrees clockwise from the picture's top to where the light comes from
 * @param lightElevation degrees of the light above the horizon, if the user gave them
 * @since 1.2
 */
public record OrbitalImage(
    FloatImage brightness, double resolution, double lightAzimuth, OptionalDouble lightElevation) {
  /**
   * Rejects a scale or a light that is not possible.
   *
   * @param brightness about 0 for black and 1 for the brightest ground; NaN where it is blank
   * @param resolution metres of ground in a pixel
   * @param lightAzimuth degrees clockwise from the picture's top to where the light comes from
   * @param lightElevation degrees of the light above the horizon, if the user gave them
   */
  public OrbitalImage {
    Require.positive(resolution, "resolution");
    Require.finite(lightAzimuth, "lightAzimuth");
    lightElevation.ifPresent(degrees -> Require.between(degrees, 0, 90, "lightElevation"));
  }

  /**
   * A position in pixels as a point of the picture's plane.
   *
   * @param column pixels from the left edge, so the first pixel's centre is at 0.5
   * @param row pixels from the top edge
   * @return the point, in metres
   */
  public MapPoint pointAt(double column, double row) {
    return new MapPoint(column * resolution, -row * resolution);
  }
}
