package org.shadownav.landmarks.imaged;

/**
 * Where a picture's light comes from.
 *
 * @param azimuth degrees clockwise from the top of the picture
 * @param elevation degrees above the horizon
 */
public record LightDirection(double azimuth, double elevation) {
  public LightDirection {
    if (!(Math.abs(azimuth) <= 360 && elevation >= 0 && elevation <= 90)) {
      throw new IllegalArgumentException(
          "the light is at "
              + azimuth
              + ","
              + elevation
              + "; expected an azimuth of 0° to 360° and an elevation of 0° to 90°");
    }
  }

  /**
   * Reads "AZIMUTH,ELEVATION".
   *
   * @throws IllegalArgumentException if it is no direction
   */
  public static LightDirection parse(String text) {
    double[] pair = SiteImage.pair(text, "AZIMUTH,ELEVATION in degrees, such as 270,15");
    return new LightDirection(pair[0], pair[1]);
  }
}
