package org.shadownav.mission.settings;

import java.util.List;
import org.shadownav.api.Setting;

/** How the rover drives. The defaults are those of {@link RoverPreset#ENDURANCE}. */
public final class RoverSettings {
  public static final Setting<Double> SPEED =
      Setting.number("speed", "Speed", 0.5, 0.001, 50)
          .unit("km/h")
          .advice("The mean speed while driving.");
  public static final Setting<Double> MAX_SLOPE =
      Setting.number("maxSlope", "Slope limit", 20, 1, 60)
          .unit("°")
          .advice("A route over steeper ground is flagged.");
  public static final Setting<Double> DRIFT =
      Setting.number("odometryDrift", "Odometry drift", 0.02, 0, 0.2)
          .advice("The bias, as a share of the distance driven: 0.02 is 2%.");
  public static final Setting<Double> NOISE =
      Setting.number("odometryNoise", "Odometry noise", 0.02, 0, 0.2)
          .advice("The random error of each step on each axis, as a share of the step.");
  public static final Setting<Double> HEADING_ERROR =
      Setting.number("headingError", "Heading error", 0.1, 0, 10)
          .unit("°")
          .advice("The star tracker's standard deviation in each frame.");
  public static final Setting<Double> START_ERROR =
      Setting.number("startError", "Start uncertainty", 3, 0, 200)
          .unit("m")
          .advice("The standard deviation of the first position, on each axis.");

  public static final List<Setting<?>> ALL =
      List.of(SPEED, MAX_SLOPE, DRIFT, NOISE, HEADING_ERROR, START_ERROR);

  private RoverSettings() {}
}
