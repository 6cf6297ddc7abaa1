package org.shadownav.power;

import java.util.List;
import org.shadownav.api.Settings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;

/**
 * How long the rover takes to get along a route, with its detours and its halts for pictures, but
 * without its stations and stops.
 *
 * @param hours from the start, at equal steps from 0 to the length
 */
public record DriveTimes(double length, List<Double> hours) {
  /** For a rover that keeps to its line. */
  public static DriveTimes direct(Mission mission, Route route) {
    double pace = pace(mission, speed(mission, route.schedule()));
    return new DriveTimes(route.length(), List.of(0.0, route.length() / pace));
  }

  /** Metres in an hour while driving, on a schedule. */
  public static double speed(Mission mission, Schedule schedule) {
    return 1000 * schedule.speed().orElse(mission.get(SettingGroup.ROVER).get(RoverSettings.SPEED));
  }

  /** Metres in an hour, for a rover that drives at a speed and halts for each picture. */
  public static double pace(Mission mission, double speed) {
    Settings rover = mission.get(SettingGroup.ROVER);
    return 1
        / (1 / speed
            + rover.get(RoverSettings.PICTURE_TIME)
                / 3600
                / rover.get(RoverSettings.FRAME_SPACING));
  }

  /** The hours to a distance along the route. */
  public double at(double distance) {
    double steps = Math.max(0, Math.min(1, distance / length)) * (hours.size() - 1);
    int step = Math.min(hours.size() - 2, (int) steps);
    return hours.get(step) + (steps - step) * (hours.get(step + 1) - hours.get(step));
  }

  /** The same with every time so many times as long. */
  public DriveTimes times(double factor) {
    return new DriveTimes(length, hours.stream().map(time -> factor * time).toList());
  }
}
