package org.shadownav.mission.settings;

import java.util.List;
import org.shadownav.api.Setting;

/** How the rover drives. The defaults are those of the Endurance-like preset. */
public final class RoverSettings {
  public static final Setting<Double> SPEED =
      Setting.number("speed", "Speed", 0.5, 0.001, 50)
          .unit("km/h")
          .advice("The mean speed while driving.");
  public static final Setting<Double> MAX_SLOPE =
      Setting.number("maxSlope", "Slope limit", 20, 1, 60)
          .unit("°")
          .advice("A route over steeper ground is flagged.");
  public static final Setting<Double> MAX_STEP =
      Setting.number("maxStep", "Highest obstacle", 0.4, 0.05, 1000)
          .unit("m")
          .advice(
              "The rover drives over lower rocks, and through shallower craters however steep."
                  + " Assumed to be a wheel's radius.");
  public static final Setting<Double> WIDTH =
      Setting.number("width", "Width", 1.5, 0.1, 10)
          .unit("m")
          .advice("Across the wheels. Assumed.");
  public static final Setting<Double> HAZARD_MARGIN =
      Setting.number("hazardMargin", "Margin to obstacles", 0.75, 0, 10)
          .unit("m")
          .advice("The room that the rover leaves beside a rock or a crater's wall. Assumed.");
  public static final Setting<Double> HAZARD_RANGE =
      Setting.number("hazardRange", "Range for obstacles", 15, 0, 45)
          .unit("m")
          .advice(
              "How far away a picture shows a rock or a steep wall; 0 is a rover that avoids none."
                  + " Assumed.");
  public static final Setting<Double> HAZARD_DETECTION =
      Setting.number("hazardDetection", "Obstacles found", 0.95, 0, 1)
          .advice("The chance that one picture finds an obstacle that is in view. Assumed.");
  public static final Setting<String> ODOMETRY =
      Setting.choice("odometry", "Odometry", "visual", List.of("visual", "wheel"))
          .advice(
              "Wheel odometry is misled by slip. Visual odometry is not, but sometimes drops out,"
                  + " and the wheels then stand in.");

  public static final Setting<Double> DRIFT =
      Setting.number("odometryDrift", "Odometry drift", 0.02, 0, 0.2)
          .advice("The bias of the median run, as a share of the distance driven: 0.02 is 2%.");

  public static final Setting<Double> DRIFT_TAIL =
      Setting.number("driftTail", "Drift of a bad run", 3, 1, 10)
          .unit("×")
          .advice(
              "One run in twenty drifts this many times as much, or more. Field robots show 1.3 to"
                  + " 4.4.");

  public static final Setting<Double> SLIP =
      Setting.number("slip", "Wheel slip", 1, 0, 5)
          .unit("×")
          .advice(
              "A factor on all slip. 1 is VIPER's test rover in simulant, which slips 12% up a"
                  + " slope of 10° and 40% at 15°.");

  public static final Setting<Double> SLIP_PREDICTED =
      Setting.number("slipPredicted", "Slip predicted", 0.8, 0, 1)
          .advice(
              "The share of the test rover's slip that the rover corrects for, from its tilt."
                  + " Assumed.");

  public static final Setting<Double> SOFT_GROUND =
      Setting.number("softGround", "Share of soft ground", 0.1, 0, 1)
          .advice("Patches 50 m wide in which the wheels slip by up to 20% more. Assumed.");

  public static final Setting<Double> DROPOUTS =
      Setting.number("dropouts", "Visual odometry dropouts", 2, 0, 100)
          .unit("/km")
          .advice(
              "Each lasts 5 m on average, and they are more frequent where the wheels slip."
                  + " Assumed.");

  public static final Setting<Double> BURSTS =
      Setting.number("bursts", "Bursts of drift", 2, 0, 100)
          .unit("/km")
          .advice(
              "Each lasts 6 m on average, and the rover does not know of it. The wheels of the"
                  + " rover Spirit had about 15; the default is the median of three vehicles.");
  public static final Setting<Double> BURST_DRIFT =
      Setting.number("burstDrift", "Drift in a burst", 8, 0, 100)
          .unit("×")
          .advice(
              "The median burst drifts this many times as much as the odometry. Fitted to Spirit.");
  public static final Setting<Double> NOISE =
      Setting.number("odometryNoise", "Odometry noise", 0.02, 0, 0.2)
          .advice("The random error of each step on each axis, as a share of the step.");
  public static final Setting<Double> HEADING_ERROR =
      Setting.number("headingError", "Heading error", 0.1, 0, 10)
          .unit("°")
          .advice("The star tracker's standard deviation in each frame.");
  public static final Setting<Double> HEADING_BIAS =
      Setting.number("headingBias", "Heading bias", 0.3, 0, 10)
          .unit("°")
          .advice(
              "The error of heading that changes only over some 300 m (σ). Assumed for a star"
                  + " tracker; a Sun sensor has a few degrees.");

  public static final Setting<Double> FRAME_SPACING =
      Setting.number("frameSpacing", "Distance between pictures", 2, 1, 100)
          .unit("m")
          .advice(
              "How often the rover takes a stereo pair to look for craters. Assumed; the plan for"
                  + " Endurance has one every 10 m.");

  public static final Setting<Double> PICTURE_TIME =
      Setting.number("pictureTime", "Time for a picture", 1, 0, 3600)
          .unit("s")
          .advice(
              "How long the rover halts for each pair, with its lamp on. Assumed; the plan for"
                  + " Endurance has a minute.");

  public static final Setting<Double> AIMED_PICTURE_TIME =
      Setting.number("aimedPictureTime", "Time for an aimed picture", 20, 1, 3600)
          .unit("s")
          .advice(
              "How long it takes to turn the cameras and take a pair, in a survey or a stop for a"
                  + " fix. Assumed.");
  public static final Setting<Double> ALARM_TIME =
      Setting.number("alarmTime", "Time for a halt at the alarm", 600, 0, 86_400)
          .unit("s")
          .advice(
              "How long the rover stands to get a fix. The plan for Endurance has ten minutes.");
  public static final Setting<Double> START_ERROR =
      Setting.number("startError", "Start uncertainty", 3, 0, 200)
          .unit("m")
          .advice("The standard deviation of the first position, on each axis.");

  public static final List<Setting<?>> ALL =
      List.of(
          SPEED,
          MAX_SLOPE,
          ODOMETRY,
          DRIFT,
          DRIFT_TAIL,
          BURSTS,
          BURST_DRIFT,
          NOISE,
          SLIP,
          SLIP_PREDICTED,
          SOFT_GROUND,
          DROPOUTS,
          HEADING_ERROR,
          HEADING_BIAS,
          START_ERROR,
          FRAME_SPACING,
          PICTURE_TIME,
          AIMED_PICTURE_TIME,
          ALARM_TIME,
          MAX_STEP,
          WIDTH,
          HAZARD_MARGIN,
          HAZARD_RANGE,
          HAZARD_DETECTION);

  private RoverSettings() {}
}
