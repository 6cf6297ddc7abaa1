package org.shadownav.mission.settings;

import java.util.List;
import org.shadownav.api.Offset;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.terrain.Slip;

/**
 * The errors of a rover's dead reckoning: the laws from which a run is drawn, and their variances
 * for a route search. {@link RoverSettings} describes each figure.
 *
 * @param startError metres on each axis (σ)
 * @param drift the median run's odometry bias, as a share of the distance
 * @param bursts for each kilometre
 * @param visual whether cameras, and not wheels, measure the motion
 * @param dropouts for each kilometre
 * @param headingError degrees (σ)
 * @param headingBias degrees (σ)
 */
public record RoverErrors(
    double startError,
    double drift,
    double driftTail,
    double bursts,
    double burstDrift,
    double noise,
    boolean visual,
    double slip,
    double slipPredicted,
    double softGround,
    double dropouts,
    double headingError,
    double headingBias) {
  /** Those that the rover or the route search is told. */
  public static final List<Setting<Double>> BELIEVED =
      List.of(
          RoverSettings.DRIFT,
          RoverSettings.DRIFT_TAIL,
          RoverSettings.NOISE,
          RoverSettings.SLIP,
          RoverSettings.SOFT_GROUND,
          RoverSettings.DROPOUTS,
          RoverSettings.HEADING_BIAS,
          RoverSettings.START_ERROR);

  /** Assumed: radians for each root metre by which the bias turns, or 18° in a kilometre. */
  public static final double BIAS_WANDER = 0.01;

  /** Assumed: metres after which the heading's bias has lost most of its memory. */
  public static final double HEADING_BIAS_LENGTH = 300;

  /**
   * Assumed: degrees (σ) between the rover's tilt and that of the DEM, which smooths the ground.
   */
  public static final double TILT_ERROR = 1;

  /**
   * Fitted to Spirit: the mean metres that a burst lasts, and the spread of the logarithm of its
   * drift.
   */
  public static final double BURST_LENGTH = 6;

  private static final double BURST_SPREAD = 0.65;

  /** Assumed: metres that a dropout of visual odometry lasts on average. */
  public static final double DROPOUT_LENGTH = 5;

  /** Assumed: the further error in a dropout, as a share of the distance (σ on each axis). */
  public static final double DROPOUT_ERROR = 0.1;

  /** Assumed: the spread of the logarithm of the soil's looseness from run to run. */
  public static final double LOOSENESS_SPREAD = 0.2;

  /** Assumed: metres across a patch of soft ground. */
  public static final double SOFT_PATCH = 50;

  /** Assumed: such a patch adds a slip that is uniform between 0 and this. */
  public static final double SOFT_SLIP = 0.2;

  /** Assumed: how much more often a dropout begins for each unit of slip. */
  private static final double DROPOUTS_PER_SLIP = 20;

  /** Assumed: the greatest drift of any run, as a share of the distance. */
  private static final double MOST_DRIFT = 0.4;

  /** Assumed: metres over which a slope, and so the slip on it, stays the same. */
  private static final double SLOPE_LENGTH = 100;

  /** Assumed: metres between one fix and the next. */
  private static final double USUAL_GAP = 300;

  /** The 95th percentile of a standard normal distribution. */
  private static final double Z_95 = 1.645;

  public static RoverErrors of(Settings rover) {
    return new RoverErrors(
        rover.get(RoverSettings.START_ERROR),
        rover.get(RoverSettings.DRIFT),
        rover.get(RoverSettings.DRIFT_TAIL),
        rover.get(RoverSettings.BURSTS),
        rover.get(RoverSettings.BURST_DRIFT),
        rover.get(RoverSettings.NOISE),
        rover.get(RoverSettings.ODOMETRY).equals("visual"),
        rover.get(RoverSettings.SLIP),
        rover.get(RoverSettings.SLIP_PREDICTED),
        rover.get(RoverSettings.SOFT_GROUND),
        rover.get(RoverSettings.DROPOUTS),
        rover.get(RoverSettings.HEADING_ERROR),
        rover.get(RoverSettings.HEADING_BIAS));
  }

  /** The drift of a run, which is log-normal, for a standard normal draw. */
  public double driftOf(double normal) {
    return Math.min(MOST_DRIFT, drift * Math.pow(driftTail, normal / Z_95));
  }

  /** The drift in a burst, likewise. It is never more than the step itself. */
  public double burstOf(double normal) {
    return Math.min(1, drift * burstDrift * Math.exp(BURST_SPREAD * normal));
  }

  /** The slip that the rover corrects for, at so many degrees nose up and left side up. */
  public Slip predictedSlip(double pitch, double roll) {
    return Slip.on(pitch, roll, slipPredicted * Math.min(1, slip));
  }

  /** The error of the wheels' count for each metre driven. */
  public static Offset wheelError(Slip real, Slip predicted) {
    return new Offset(
        (1 - predicted.along()) / (1 - real.along()) - 1, predicted.left() - real.left());
  }

  /** How many dropouts begin in each metre at some slip. */
  public double dropoutRate(Slip real) {
    return visual ? dropouts / 1000 * (1 + DROPOUTS_PER_SLIP * Math.abs(real.along())) : 0;
  }

  /** The root mean square drift of all runs, over that of the median run. */
  public double rmsDriftFactor() {
    return Math.min(driftTail, Math.exp(Math.pow(Math.log(driftTail) / Z_95, 2)));
  }

  /**
   * The variance of the bias of odometry and heading over all runs, as a share of the distance on
   * each axis.
   */
  public double biasVariance() {
    return (Math.pow(rmsDriftFactor() * drift, 2) + Math.pow(Math.toRadians(headingBias), 2)) / 2;
  }

  /**
   * A rough variance of the position on each axis, so far from the start, for a search that does
   * not follow the landmarks: the start's, and the median drift since then or over a usual gap.
   */
  public double roughVariance(double metres) {
    return startError * startError + Math.pow(drift * Math.min(USUAL_GAP, metres), 2) / 2;
  }

  /**
   * The variance on each axis that slip, dropouts and bursts add for each metre, at so many degrees
   * nose up and left side up, on soil that is one standard deviation looser than usual.
   */
  public double slipVariance(double pitch, double roll) {
    Slip real = Slip.on(pitch, roll, Math.exp(LOOSENESS_SPREAD) * slip);
    double wheels = Math.pow(wheelError(real, predictedSlip(pitch, roll)).length(), 2) / 2;
    double soft = softGround * Math.pow(slip * SOFT_SLIP, 2) / 3 / 2;
    double burst = bursts / 1000 * Math.pow(BURST_LENGTH * burstOf(BURST_SPREAD), 2);
    return burst
        + (visual
            ? dropoutRate(real)
                * 2
                * DROPOUT_LENGTH
                * DROPOUT_LENGTH
                * (DROPOUT_ERROR * DROPOUT_ERROR + wheels)
            : wheels * SLOPE_LENGTH + soft * SOFT_PATCH);
  }
}
