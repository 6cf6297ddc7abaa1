package org.shadownav.simulation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.Prior;
import org.shadownav.mission.Course;

/**
 * One run in full, driven again from its seed.
 *
 * @param particles some of the filter's particles after each step
 * @param map the orbital map around the drive
 */
public record Recording(
    int run, Prior prior, List<Step> steps, List<List<MapPoint>> particles, List<Crater> map) {
  /** Metres to each side of the drive within which the map is kept. */
  private static final double MAP_REACH = 400;

  private static final int MAP_EVERY = 25;

  /** Drives a run, counting from 1, and keeps up to so many particles from each step. */
  static Recording of(
      Scenario scenario, Course course, int run, int mostParticles, List<Sensor.Sight> kept) {
    Drive drive = new Drive(scenario, course, run, kept);
    List<Step> steps = new ArrayList<>();
    List<List<MapPoint>> particles = new ArrayList<>();
    Set<Crater> map = new LinkedHashSet<>();
    while (drive.isUnderWay()) {
      Step step = drive.next();
      if (steps.size() % MAP_EVERY == 0) {
        map.addAll(drive.world().mappedNear(step.estimate().mean(), MAP_REACH));
      }
      steps.add(step);
      particles.add(drive.particles(mostParticles));
    }
    return new Recording(
        run, drive.prior(), List.copyOf(steps), List.copyOf(particles), List.copyOf(map));
  }

  /** What the rover measured. */
  public DriveLog log() {
    return new DriveLog(prior, steps.stream().map(Step::frame).toList());
  }
}
