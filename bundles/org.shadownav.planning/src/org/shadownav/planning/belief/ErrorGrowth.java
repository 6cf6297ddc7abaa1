package org.shadownav.planning.belief;

import org.shadownav.api.Settings;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.simulation.Scenario;
import org.shadownav.terrain.Slip;

/**
 * How the position error grows between fixes, as variances on each axis. It condenses the
 * simulator's models of odometry, soil and map into what a covariance can carry.
 */
public final class ErrorGrowth {
  /** The 95th percentile of a standard normal distribution. */
  private static final double Z_95 = 1.645;

  /** Metres over which the slip on a slope, a patch of soft ground and a dropout stay the same. */
  private static final double SLOPE_LENGTH = 100;

  private static final double PATCH_LENGTH = 50;
  private static final double DROPOUT_LENGTH = 5;

  /** The mean square of the slip on soft ground, and of the error in a dropout. */
  private static final double SOFT_VARIANCE = 0.2 * 0.2 / 3;

  private static final double DROPOUT_VARIANCE = 0.1 * 0.1;
  private static final double DROPOUTS_PER_SLIP = 20;

  /** Soil that is one standard deviation looser than usual. */
  private static final double LOOSE = 1.2;

  /** Metres over which the distortion that neighbouring craters share changes completely. */
  private static final double SHARED_LENGTH = 200;

  private final Settings rover;
  private final Settings landmarks;

  public ErrorGrowth(Scenario scenario) {
    rover = scenario.rover();
    landmarks = scenario.landmarks();
  }

  /** The root mean square drift of all runs, over that of the median run. */
  public double meanDriftFactor() {
    double tail = rover.get(RoverSettings.DRIFT_TAIL);
    return Math.min(tail, Math.exp(Math.pow(Math.log(tail) / Z_95, 2)));
  }

  /** That of the bias of odometry and heading, as a share of the distance. */
  public double bias() {
    double factor = meanDriftFactor();
    return (Math.pow(factor * rover.get(RoverSettings.DRIFT), 2)
            + Math.pow(Math.toRadians(rover.get(RoverSettings.HEADING_BIAS)), 2))
        / 2;
  }

  /**
   * For each metre: the odometer's noise, and the change of the map's shared error and its seams.
   */
  public double noise() {
    return Math.pow(rover.get(RoverSettings.NOISE), 2)
        + 2 * Math.pow(landmarks.get(LandmarkSettings.SHARED_ERROR), 2) / SHARED_LENGTH
        + 2
            * Math.pow(landmarks.get(LandmarkSettings.SEAM_ERROR), 2)
            / landmarks.get(LandmarkSettings.SEAM_SPACING);
  }

  /** For each metre of ground on which the rover is so many degrees nose up and left side up. */
  double slip(double pitch, double roll) {
    double factor = rover.get(RoverSettings.SLIP);
    Slip real = Slip.on(pitch, roll, LOOSE * factor);
    Slip expected =
        Slip.on(pitch, roll, rover.get(RoverSettings.SLIP_PREDICTED) * Math.min(1, factor));
    double wheels =
        (Math.pow((1 - expected.along()) / (1 - real.along()) - 1, 2)
                + Math.pow(real.left() - expected.left(), 2))
            / 2;
    if (rover.get(RoverSettings.ODOMETRY).equals("wheel")) {
      return wheels * SLOPE_LENGTH
          + rover.get(RoverSettings.SOFT_GROUND)
              * factor
              * factor
              * SOFT_VARIANCE
              / 2
              * PATCH_LENGTH;
    }
    double dropouts =
        rover.get(RoverSettings.DROPOUTS) / 1000 * (1 + DROPOUTS_PER_SLIP * Math.abs(real.along()));
    return dropouts * 2 * DROPOUT_LENGTH * DROPOUT_LENGTH * (DROPOUT_VARIANCE + wheels);
  }
}
