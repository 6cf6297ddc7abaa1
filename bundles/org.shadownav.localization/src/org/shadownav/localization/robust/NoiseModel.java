package org.shadownav.localization.robust;

import java.util.List;

/**
 * One guess at how good the odometer and the heading are. The filter holds several, and the drive
 * decides among them. All figures are standard deviations unless they say otherwise.
 *
 * @param bias of the odometer on each axis, as a share of distance
 * @param memory metres of driving over which the bias changes
 * @param turns whether the bias turns with the rover, as that of its wheels does
 * @param heading of the heading's bias, in radians
 * @param walk the variance of the odometer's noise and of the map's distortion on each axis, in m²
 *     for each metre
 * @param tilt of the slip that the rover has not corrected, as a share of that which its tilt
 *     causes
 * @param chance its probability before the drive
 */
record NoiseModel(
    double bias,
    double memory,
    boolean turns,
    double heading,
    double walk,
    double tilt,
    double chance) {
  /** The least noise of a step of one metre. */
  private static final double NOISE = 0.02;

  /**
   * The variance, in m² for each metre, of a map whose errors of about 1 m are shared over 100 m.
   */
  private static final double DISTORTION = 0.005;

  private static final double DEGREE = Math.PI / 180;

  /** The share of the slip from tilt that wheel odometry is taken to leave uncorrected. */
  private static final double WHEELS = 0.35;

  /** The models for a nominal drift. The first is the broadest that is still likely. */
  static List<NoiseModel> all(double drift) {
    double walk = Math.pow(Math.max(NOISE, drift), 2);
    double warped = walk + DISTORTION;
    return List.of(
        // A bias that turns with the rover: with a poor heading, a good one, and large.
        new NoiseModel(0.8 * drift, 700, true, 1.7 * DEGREE, walk, WHEELS, 0.18),
        new NoiseModel(0.75 * drift, 700, true, 0.1 * DEGREE, walk, WHEELS, 0.2),
        new NoiseModel(2.2 * drift, 1500, true, 2.5 * DEGREE, warped, WHEELS, 0.04),
        // No bias.
        new NoiseModel(0.1 * drift, 200, false, 0.03 * DEGREE, walk, 0, 0.06),
        // A bias that keeps its direction on the map: steady, on a warped map, large, and with
        // slip.
        new NoiseModel(0.71 * drift, 8000, false, 0.1 * DEGREE, walk, 0, 0.14),
        new NoiseModel(0.75 * drift, 5000, false, 0.3 * DEGREE, warped, 0, 0.2),
        new NoiseModel(2 * drift, 8000, false, 0.7 * DEGREE, warped, 0, 0.07),
        new NoiseModel(1.1 * drift, 1500, false, DEGREE, warped, WHEELS, 0.11));
  }
}
