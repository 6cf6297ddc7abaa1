package org.shadownav.simulation.drive;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.Prior;
import org.shadownav.localization.DriveLog;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.PluginWatchdog;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.sensing.Sensor;

/**
 * One drive in full: a run, driven again from its seed, or a drive log.
 *
 * @param map the orbital map around the drive
 * @param hours of a run: from its start to each step. A drive log has none
 */
public record Recording(
    String title, Prior prior, Replay replay, List<Crater> map, List<Double> hours) {
  /** Metres to each side of the drive within which the map is kept. */
  private static final double MAP_REACH = 400;

  private static final int MAP_EVERY = 25;

  /** Between two frames. */
  private static final double LEAST_HOURS = 0.1 / 3600;

  /** Drives a run, counting from 1, and keeps up to so many particles from each step. */
  public static Recording of(
      Scenario scenario, Course course, int run, int mostParticles, List<Sensor.Observation> kept) {
    return PluginWatchdog.run(
        () ->
            of(
                new Drive(scenario, course, run, kept),
                course.route(),
                DriveClock.of(scenario, course.route()),
                run,
                mostParticles));
  }

  private static Recording of(
      Drive drive, Route route, DriveClock clock, int run, int mostParticles) {
    List<DriveStep> steps = new ArrayList<>();
    List<Snapshot> snapshots = new ArrayList<>();
    List<Double> hours = new ArrayList<>();
    DoubleUnaryOperator halted = route.haltHoursBefore();
    double last = 0;
    while (drive.isUnderWay()) {
      DriveStep step = drive.next();
      steps.add(step);
      last =
          Math.max(
              last + LEAST_HOURS,
              clock.hours(drive) + halted.applyAsDouble(step.along() - Drive.STEP / 10));
      hours.add(last);
      snapshots.add(drive.snapshot(mostParticles));
    }
    return new Recording(
        "Run " + run,
        drive.prior(),
        new Replay(steps, snapshots, true),
        mapAlong(steps, drive.world()::mappedNear),
        hours);
  }

  /** The part of a map that some steps could have used. */
  public static List<Crater> mapAlong(List<DriveStep> steps, OrbitalMap map) {
    return IntStream.iterate(0, i -> i < steps.size(), i -> i + MAP_EVERY)
        .mapToObj(i -> map.near(steps.get(i).estimate().mean(), MAP_REACH))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  public List<DriveStep> steps() {
    return replay.steps();
  }

  /** What the rover measured. */
  public DriveLog log() {
    return log(Optional.empty());
  }

  /** The same with the time of each frame, if a run's start is given. */
  public DriveLog log(Optional<Instant> start) {
    return new DriveLog(
        prior,
        steps().stream().map(DriveStep::frame).toList(),
        IntStream.range(0, steps().size())
            .mapToObj(
                i ->
                    new DriveLog.Extras(
                        List.of(),
                        replay.snapshots().get(i).relief(),
                        start.map(time -> time.plusMillis(Math.round(3.6e6 * hours.get(i))))))
            .toList());
  }
}
