package org.shadownav.planning;

import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;

/**
 * A rough position error, for the objectives that do not follow the landmarks: that of the start,
 * and the drift since then or over a usual gap between fixes.
 *
 * @param startError metres on each axis (σ)
 * @param drift a share of the distance driven
 */
record ExpectedError(MapPoint start, double startError, double drift) {
  /** Metres. */
  private static final double USUAL_GAP = 300;

  static ExpectedError of(Mission mission, MapPoint start) {
    Settings rover = mission.get(SettingGroup.ROVER);
    return new ExpectedError(
        start, rover.get(RoverSettings.START_ERROR), rover.get(RoverSettings.DRIFT));
  }

  /** On each axis, in m². */
  double variance(MapPoint at) {
    double drifted = drift * Math.min(USUAL_GAP, at.distanceTo(start));
    return startError * startError + drifted * drifted / 2;
  }
}
