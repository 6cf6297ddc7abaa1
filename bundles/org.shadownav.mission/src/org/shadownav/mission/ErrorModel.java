package org.shadownav.mission;

import org.shadownav.api.MapPoint;
import org.shadownav.api.Prior;
import org.shadownav.landmarks.MapErrors;
import org.shadownav.mission.settings.RoverErrors;
import org.shadownav.mission.settings.SettingGroup;

/**
 * The errors of a rover and of its map. A run has two of these: the true one, from which the
 * simulator draws, and the believed one, which the rover and the route search are told.
 */
public record ErrorModel(RoverErrors rover, MapErrors map) {
  /** What is really so. */
  public static ErrorModel trueIn(Mission mission) {
    return new ErrorModel(
        RoverErrors.of(mission.get(SettingGroup.ROVER)),
        MapErrors.of(mission.get(SettingGroup.LANDMARKS)));
  }

  /** The same, but for the beliefs that a mission sets apart. */
  public static ErrorModel believedIn(Mission mission) {
    return trueIn(mission.asBelieved());
  }

  /** What a filter is told, for a rover that takes itself to start at a place. */
  public Prior prior(MapPoint start) {
    return new Prior(start, rover.startError(), rover.drift(), map.placeError());
  }

  /** The variance on each axis that each metre adds, on any ground and apart from the bias. */
  public double variancePerMetre() {
    return rover.noise() * rover.noise() + map.variancePerMetre();
  }
}
