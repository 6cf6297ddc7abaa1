package org.shadownav.illumination;

import java.time.Instant;
import org.shadownav.api.Place;

/** Where the Sun and the Earth stand at one time, in the Moon's mean Earth/polar axis frame. */
public final class Sky {
  private static final Instant NOON_2000 = Instant.parse("2000-01-01T12:00:00Z");

  /** Seconds from UTC to dynamical time. A minute more or less moves the Sun by 0.01°. */
  private static final double CLOCK_OFFSET = 69.184;

  private static final double OBLIQUITY = 23.4392911;

  /** Degrees in a century. */
  private static final double PRECESSION = 1.396971;

  /**
   * The periodic terms of the IAU's rotation model (Archinal et al. 2011): an angle and its daily
   * rate, then its part in the pole's right ascension and declination, and in the prime meridian.
   */
  private static final double[][] ROTATION = {
    {125.045, -0.0529921, -3.8787, 1.5419, 3.5610},
    {250.089, -0.1059842, -0.1204, 0.0239, 0.1208},
    {260.008, 13.0120009, 0.0700, -0.0278, -0.0642},
    {176.625, 13.3407154, -0.0172, 0.0068, 0.0158},
    {357.529, 0.9856003, 0, 0, 0.0252},
    {311.589, 26.4057084, 0.0072, -0.0029, -0.0066},
    {134.963, 13.0649930, 0, 0.0009, -0.0047},
    {276.617, 0.3287146, 0, 0, -0.0046},
    {34.226, 1.7484877, 0, 0, 0.0028},
    {15.134, -0.1589763, -0.0052, 0.0008, 0.0052},
    {119.743, 0.0036096, 0, 0, 0.0040},
    {239.961, 0.1643573, 0, 0, 0.0019},
    {25.053, 12.9590088, 0.0043, -0.0009, -0.0044}
  };

  final Vector3 sun;
  final Vector3 earth;

  public Sky(Instant time) {
    double days = (time.getEpochSecond() - NOON_2000.getEpochSecond() + CLOCK_OFFSET) / 86_400;
    double centuries = days / 36_525;
    double ascension = 269.9949 + 0.0031 * centuries;
    double declination = 66.5392 + 0.0130 * centuries;
    double meridian = 38.3213 + 13.17635815 * days - 1.4e-12 * days * days;
    for (double[] term : ROTATION) {
      double angle = Math.toRadians(term[0] + term[1] * days);
      double sin = Math.sin(angle);
      ascension += term[2] * sin;
      declination += term[3] == 0 ? 0 : term[3] * Math.cos(angle);
      meridian += term[4] * sin;
    }
    Vector3 moon = Ephemeris.moon(centuries);
    Vector3[] bodies = {Ephemeris.sun(centuries).minus(moon), new Vector3(0, 0, 0).minus(moon)};
    for (int i = 0; i < bodies.length; i++) {
      bodies[i] =
          bodies[i]
              .aboutZ(PRECESSION * centuries)
              .aboutX(-OBLIQUITY)
              .aboutZ(ascension + 90)
              .aboutX(90 - declination)
              .aboutZ(meridian);
    }
    sun = bodies[0];
    earth = bodies[1];
  }

  /** Where the Sun is overhead. */
  public Place sun() {
    return sun.place();
  }

  /** Where the Earth is overhead. */
  public Place earth() {
    return earth.place();
  }
}
