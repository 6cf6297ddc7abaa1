package org.shadownav.illumination;

/**
 * Where a body stands in a {@link TangentPlane}'s sky.
 *
 * @param azimuth degrees clockwise from the map's +y axis, from 0 up to 360
 * @param elevation degrees above the plane
 */
record SkyDirection(double azimuth, double elevation) {
  /** Horizons are found at each whole degree. */
  static final int AZIMUTHS = 360;

  /** The Sun's angular radius, in degrees. */
  static final double SUN_RADIUS = 0.2665;

  int nearestAzimuth() {
    return (int) (azimuth + 0.5) % AZIMUTHS;
  }

  /** The share of the Sun's disc that shows when its centre is so many degrees over the horizon. */
  static double discShare(double degrees) {
    double radii = degrees / SUN_RADIUS;
    if (Math.abs(radii) >= 1) {
      return radii > 0 ? 1 : 0;
    }
    return 0.5 + (Math.asin(radii) + radii * Math.sqrt(1 - radii * radii)) / Math.PI;
  }

  /** An elevation as rise/(run + |rise|), which keeps its order and takes no arctangent to find. */
  static double pitchOf(double degrees) {
    double angle = Math.toRadians(Math.max(-90, Math.min(90, degrees)));
    return Math.sin(angle) / (Math.cos(angle) + Math.abs(Math.sin(angle)));
  }

  /** The reverse. */
  static double degreesOf(double pitch) {
    return Math.toDegrees(Math.atan2(pitch, 1 - Math.abs(pitch)));
  }
}
