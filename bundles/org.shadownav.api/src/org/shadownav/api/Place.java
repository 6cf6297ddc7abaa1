package org.shadownav.api;

import java.math.BigDecimal;

/**
 * A place on the Moon, in the mean Earth/polar axis frame.
 *
 * @param latitude degrees, from -90 to 90
 * @param longitude degrees east; given as -180 to 360, and kept as more than -180, up to 180
 */
public record Place(double latitude, double longitude) {
  /** The radius of the lunar reference sphere, in metres (IAU 2015). */
  public static final double MOON_RADIUS = 1_737_400;

  /**
   * Checks the ranges and brings the longitude into its one form.
   *
   * @param latitude degrees, from -90 to 90
   * @param longitude degrees east; given as -180 to 360, and kept as more than -180, up to 180
   */
  public Place {
    Require.between(latitude, -90, 90, "latitude");
    Require.between(longitude, -180, 360, "longitude");
    if (longitude > 180) {
      // In decimal, so that 357.876 and -2.124 become the very same double.
      longitude = BigDecimal.valueOf(longitude).subtract(BigDecimal.valueOf(360)).doubleValue();
    } else if (longitude == -180) {
      longitude = 180;
    }
  }

  /**
   * The great-circle distance on the reference sphere, in metres.
   *
   * @param other any place
   * @return metres
   */
  public double distanceTo(Place other) {
    double from = Math.toRadians(latitude);
    double to = Math.toRadians(other.latitude);
    double north = Math.sin((to - from) / 2);
    double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
    double haversine = north * north + Math.cos(from) * Math.cos(to) * east * east;
    return 2 * MOON_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }
}
