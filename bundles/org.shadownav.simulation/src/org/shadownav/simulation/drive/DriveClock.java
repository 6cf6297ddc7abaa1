package org.shadownav.simulation.drive;

import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.power.DriveTimes;
import org.shadownav.simulation.Scenario;

/**
 * The time that a drive takes, without its route's stations and stops.
 *
 * @param speed metres in an hour while driving
 * @param picture hours for each picture
 * @param halt hours for each alarm; 0 for a rover that does not stop at one
 */
public record DriveClock(double speed, double picture, double halt) {
  public static DriveClock of(Scenario scenario, Route route) {
    return new DriveClock(
        DriveTimes.speed(scenario.mission(), route.schedule()),
        scenario.rover().get(RoverSettings.PICTURE_TIME) / 3600,
        scenario.evaluation().get(EvaluationSettings.STOP_AT_ALARM)
            ? scenario.rover().get(RoverSettings.ALARM_TIME) / 3600
            : 0);
  }

  /** So far. */
  public double hours(Drive drive) {
    return drive.metres() / speed + picture * drive.pictures() + halt * drive.alarmHalts().size();
  }
}
