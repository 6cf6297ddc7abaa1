package org.shadownav.localization.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What the estimator takes the errors of dead reckoning to be, given a nominal drift. */
final class ProcessModel {
  /** The chances of noise models, against 3 for those whose usual bias turns with the rover. */
  private static final Parameter MAP_FIXED = new Parameter("mapFixedBiasChance", 0.7, 0);

  private static final Parameter LARGE = new Parameter("largeBiasChance", 0.52, 0);
  private static final Parameter UNBIASED = new Parameter("noBiasChance", 0.2, 0);

  /** A large bias, as a multiple of the nominal one. */
  private static final Parameter LARGE_BIAS = new Parameter("largeBias", 2.8);

  /** Metres over which the bias that turns with the rover changes. */
  private static final Parameter BIAS_MEMORY = new Parameter("biasMemory", 900);

  /** The standard deviation of a poor heading's bias, in degrees. */
  private static final Parameter POOR_HEADING = new Parameter("poorHeading", 1.7, 0.2);

  /** The standard deviations of {@link ErrorState#SCALE} and {@link ErrorState#RECESSION}. */
  private static final Parameter SCALE = new Parameter("stereoScaleError", 0.008, 0);

  private static final Parameter RECESSION = new Parameter("edgeRecession", 0.006, 0);

  /** The standard deviation of a patch's slip forwards, as a share of distance. */
  private static final Parameter SLIP = new Parameter("slip", 0.1);

  /** Patches of slip, and seams of the map, for each metre, until the drive shows otherwise. */
  private static final Parameter SLIP_RATE = new Parameter("slipRate", 0.0015, 0);

  private static final Parameter SEAM_RATE = new Parameter("seamRate", 0.0006, 0);

  /**
   * The odds of a burst of error for each m² by which turns and poor steps put the odometry in
   * doubt, and the metres on each axis that one leaves.
   */
  private static final Parameter BURST_RATE = new Parameter("burstRate", 0.11, 0);

  private static final Parameter BURST = new Parameter("burst", 5);

  /** The error of a step for each radian that it turns, as a share of it: wheels skid in a turn. */
  private static final Parameter TURN_ERROR = new Parameter("turnError", 0.5, 0);

  /** How many events those rates are worth. */
  private static final Parameter RATE_WEIGHT = new Parameter("ratePriorWeight", 0.15, 1e6);

  /** The chance that a measurement of drift is an outlier. */
  private static final Parameter OUTLIERS = new Parameter("driftOutliers", 0.07, 0);

  /** The most that a landmark which is seen again can add to a hypothesis's odds. */
  private static final Parameter REPEAT_ODDS = new Parameter("repeatedMatchOdds", 2, 1e9);

  /** The chance for each metre that another noise model takes over. */
  private static final Parameter MODEL_CHANGE = new Parameter("noiseModelChange", 1e-4, 0);

  /** The odds that a distant rival needs before the estimate jumps to it, less 1. */
  private static final Parameter HYSTERESIS = new Parameter("hysteresis", 15, 0);

  static final List<Parameter> PARAMETERS =
      List.of(
          MAP_FIXED,
          LARGE,
          UNBIASED,
          LARGE_BIAS,
          BIAS_MEMORY,
          POOR_HEADING,
          SCALE,
          RECESSION,
          SLIP,
          SLIP_RATE,
          SEAM_RATE,
          BURST_RATE,
          BURST,
          TURN_ERROR,
          RATE_WEIGHT,
          OUTLIERS,
          REPEAT_ODDS,
          MODEL_CHANGE,
          HYSTERESIS);

  /** Assumed: the bias of a star tracker's heading, in degrees. */
  private static final double GOOD_HEADING = 0.2;

  /** Assumed: the greatest odds of a burst on one interval. */
  private static final double MOST_BURST_ODDS = 0.2;

  /** Assumed: the least noise of a step of one metre, in metres. */
  private static final double NOISE = 0.02;

  /** Assumed: metres over which the heading's bias changes, and over which all else does. */
  private static final double HEADING_MEMORY = 500;

  static final double MEMORY = 3000;

  /** Assumed: the mean length of a patch of slip, in metres, and its slip sideways as a share. */
  static final double PATCH_LENGTH = 50;

  static final double SIDE_SLIP = 0.5;

  /** Assumed: the map jumps by 6 m at a seam, which is so many metres on each axis. */
  static final double SEAM = 4.2;

  /** Assumed: the chance that a seam lies between the start and the first landmarks. */
  private static final double SEAM_AT_START = 0.05;

  /** Assumed: the chance that the start is far worse than stated, and by how many metres. */
  static final double POOR_START = 0.002;

  static final double POOR_START_ERROR = 30;

  /** Assumed: the further error of an outlier among the measurements of drift. */
  static final double OUTLIER = 0.06;

  /** Assumed: the chance for each metre that all before went wrong, and by how many metres. */
  static final double ASTRAY_RATE = 4e-6;

  static final double ASTRAY = 20;

  /** The first is the broadest that is still likely. */
  final List<NoiseModel> noiseModels = new ArrayList<>();

  final double turnError;
  final double slip;
  final double hysteresis;
  final double slipRate;
  final double seamRate;
  final double seamAtStart;
  final double outliers;
  final double repeatOdds;
  final double modelChange;

  final double burst;
  private final double burstRate;
  private final double noise;
  private final double rateWeight;
  private final double biasMemory;
  private final double[] shared = new double[ErrorState.SIZE];

  ProcessModel(double drift, MapFrames frames, Map<String, Double> trial) {
    hysteresis = HYSTERESIS.in(trial);
    slip = SLIP.in(trial);
    turnError = TURN_ERROR.in(trial);
    burstRate = BURST_RATE.in(trial);
    burst = BURST.in(trial);
    slipRate = SLIP_RATE.in(trial);
    seamRate = frames.hasSeams() ? SEAM_RATE.in(trial) : 0;
    seamAtStart = frames.hasSeams() ? SEAM_AT_START : 0;
    outliers = OUTLIERS.in(trial);
    repeatOdds = REPEAT_ODDS.in(trial);
    modelChange = MODEL_CHANGE.in(trial);
    rateWeight = RATE_WEIGHT.in(trial);
    biasMemory = BIAS_MEMORY.in(trial);
    shared[ErrorState.SCALE] = SCALE.in(trial);
    shared[ErrorState.RECESSION] = RECESSION.in(trial);
    Arrays.fill(shared, ErrorState.DEM_OFFSET, ErrorState.DEM_OFFSET + 2, frames.demOffset());
    double bias = drift / Math.sqrt(2);
    double large = LARGE_BIAS.in(trial) * bias;
    double poor = POOR_HEADING.in(trial);
    noise = Math.pow(Math.max(NOISE, drift), 2);
    add(0, bias, poor, 1);
    add(0, bias, GOOD_HEADING, 2);
    add(bias, 0, GOOD_HEADING, MAP_FIXED.in(trial));
    add(bias, 0, poor, MAP_FIXED.in(trial));
    add(0, large, GOOD_HEADING, LARGE.in(trial));
    add(large / Math.sqrt(2), large / Math.sqrt(2), poor, LARGE.in(trial));
    add(0, 0, 0, UNBIASED.in(trial));
  }

  private void add(double mapBias, double bodyBias, double heading, double chance) {
    double[] sigmas = shared.clone();
    Arrays.fill(sigmas, ErrorState.MAP_BIAS, ErrorState.MAP_BIAS + 2, mapBias);
    Arrays.fill(sigmas, ErrorState.BODY_BIAS, ErrorState.BODY_BIAS + 2, bodyBias);
    sigmas[ErrorState.HEADING] = Math.toRadians(heading);
    noiseModels.add(new NoiseModel(sigmas, chance));
  }

  /** The variance that noise adds over an interval, in m² on each axis. */
  double noise(OdometryInterval interval) {
    return noise * interval.metres() + interval.variance();
  }

  double burstOdds(OdometryInterval interval) {
    return Math.min(MOST_BURST_ODDS, burstRate * interval.variance());
  }

  /** The share of each element of the state that is left after an interval. */
  double[] kept(OdometryInterval interval) {
    double[] kept = new double[ErrorState.SIZE];
    Arrays.fill(kept, interval.kept(MEMORY));
    Arrays.fill(kept, ErrorState.POSITION, ErrorState.POSITION + 2, 1);
    Arrays.fill(kept, ErrorState.BODY_BIAS, ErrorState.BODY_BIAS + 2, interval.kept(biasMemory));
    Arrays.fill(kept, ErrorState.SLIP, ErrorState.SLIP + 2, 1);
    Arrays.fill(kept, ErrorState.DEM_OFFSET, ErrorState.DEM_OFFSET + 2, 1);
    kept[ErrorState.HEADING] = interval.kept(HEADING_MEMORY);
    return kept;
  }

  /** The mean of a Poisson rate with a gamma prior, after so many events in so many metres. */
  double rate(double prior, double events, double metres) {
    return prior * (rateWeight + events) / (rateWeight + prior * metres);
  }
}
