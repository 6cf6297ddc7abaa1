package org.shadownav.illumination;

import org.shadownav.base.statistics.LeastSquares;

/**
 * The Sun and the Moon from the Earth, in metres, on the ecliptic and equinox of the date. The
 * series are the leading terms of those in Meeus, Astronomical Algorithms, chapters 25 and 47.
 */
final class Ephemeris {
  private static final double ASTRONOMICAL_UNIT = 149_597_870_700.0;

  /** Multiples of D, M, M' and F; then degrees of longitude, and kilometres of distance. */
  private static final double[][] ALONG = {
    {0, 0, 1, 0, 6.288774, -20905.355},
    {2, 0, -1, 0, 1.274027, -3699.111},
    {2, 0, 0, 0, 0.658314, -2955.968},
    {0, 0, 2, 0, 0.213618, -569.925},
    {0, 1, 0, 0, -0.185116, 0},
    {0, 0, 0, 2, -0.114332, 0},
    {2, 0, -2, 0, 0.058793, 0},
    {2, -1, -1, 0, 0.057066, 0},
    {2, 0, 1, 0, 0.053322, 0},
    {2, -1, 0, 0, 0.045758, 0},
    {0, 1, -1, 0, -0.040923, 0},
    {1, 0, 0, 0, -0.034720, 0},
    {0, 1, 1, 0, -0.030383, 0},
    {2, 0, 0, -2, 0.015327, 0},
    {0, 0, 1, 2, -0.012528, 0},
    {0, 0, 1, -2, 0.010980, 0},
    {4, 0, -1, 0, 0.010675, 0},
    {0, 0, 3, 0, 0.010034, 0},
    {4, 0, -2, 0, 0.008548, 0}
  };

  /** The same multiples, and degrees of latitude. */
  private static final double[][] ACROSS = {
    {0, 0, 0, 1, 5.128122},
    {0, 0, 1, 1, 0.280602},
    {0, 0, 1, -1, 0.277693},
    {2, 0, 0, -1, 0.173237},
    {2, 0, -1, 1, 0.055413},
    {2, 0, -1, -1, 0.046271},
    {2, 0, 0, 1, 0.032573},
    {0, 0, 2, 1, 0.017198},
    {2, 0, 1, -1, 0.009266},
    {0, 0, 2, -1, 0.008822},
    {2, -1, 0, -1, 0.008216}
  };

  private Ephemeris() {}

  /** Where the Sun is seen, so many centuries after 2000. */
  static Vector3 sun(double centuries) {
    double anomaly = Math.toRadians(357.52911 + 35999.05029 * centuries);
    double centre =
        (1.914602 - 0.004817 * centuries) * Math.sin(anomaly) + 0.019993 * Math.sin(2 * anomaly);
    double aberration = 0.00569;
    return Vector3.of(
        0,
        280.46646 + 36000.76983 * centuries + centre - aberration,
        ASTRONOMICAL_UNIT * (1.00014 - 0.01671 * Math.cos(anomaly)));
  }

  static Vector3 moon(double centuries) {
    double[] angles = {
      Math.toRadians(297.8501921 + 445267.1114034 * centuries),
      Math.toRadians(357.5291092 + 35999.0502909 * centuries),
      Math.toRadians(134.9633964 + 477198.8675055 * centuries),
      Math.toRadians(93.2720950 + 483202.0175233 * centuries)
    };
    double longitude = 218.3164477 + 481267.88123421 * centuries;
    double latitude = 0;
    double kilometres = 385_000.56;
    for (double[] term : ALONG) {
      double angle = LeastSquares.dot(term, angles);
      longitude += term[4] * Math.sin(angle);
      kilometres += term[5] == 0 ? 0 : term[5] * Math.cos(angle);
    }
    for (double[] term : ACROSS) {
      latitude += term[4] * Math.sin(LeastSquares.dot(term, angles));
    }
    return Vector3.of(latitude, longitude, 1000 * kilometres);
  }
}
