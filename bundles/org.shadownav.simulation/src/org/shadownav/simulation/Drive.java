package org.shadownav.simulation;

import java.util.Iterator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.base.Seeds;
import org.shadownav.localization.DeadReckoning;
import org.shadownav.localization.Estimate;
import org.shadownav.localization.Frame;
import org.shadownav.localization.Localizer;
import org.shadownav.localization.Offset;
import org.shadownav.localization.Prior;
import org.shadownav.mission.Course;
import org.shadownav.mission.RoverSettings;
import org.shadownav.terrain.World;

/**
 * One closed-loop drive. It is a pure function of the scenario, the course and the run's number.
 */
final class Drive {
  /** Metres of ground from one frame to the next. */
  static final double STEP = 1;

  private final Scenario scenario;
  private final World world;
  private final Sensor sensor;
  private final Odometer odometer;
  private final RandomGenerator tracker;
  private final Prior prior;
  private final Localizer filter;
  private final Localizer deadReckoning;
  private final Pilot pilot;
  private MapPoint truth;
  private MapPoint believed;

  /** A rover that has gone this many frames and not arrived is wandering, and is stopped. */
  private long framesLeft;

  private boolean begun;

  /** Takes what an earlier drive of this run saw, if that was kept, in place of looking again. */
  Drive(Scenario scenario, Course course, int run, List<Sensor.Sight> kept) {
    this.scenario = scenario;
    long seed = scenario.seedOf(run);
    Settings rover = scenario.rover();
    world = scenario.world(run);
    Iterator<Sensor.Sight> sights = kept.iterator();
    sensor = kept.isEmpty() ? scenario.sensor(world, run) : (position, heading) -> sights.next();
    odometer = new Odometer(rover, Seeds.stream(seed, "odometer"));
    tracker = Seeds.stream(seed, "star tracker");
    truth = course.pointAt(0);
    RandomGenerator start = Seeds.stream(seed, "start");
    double sigma = rover.get(RoverSettings.START_ERROR);
    believed = truth.plus(sigma * start.nextGaussian(), sigma * start.nextGaussian());
    prior = new Prior(believed, sigma, rover.get(RoverSettings.DRIFT));
    filter = scenario.estimator().start(prior, world::mappedNear, seed);
    deadReckoning = new DeadReckoning(prior);
    pilot = new Pilot(course);
    framesLeft = (long) ((2 * course.length() + 10 * sigma + 100) / STEP);
  }

  boolean isUnderWay() {
    return !begun || !pilot.hasArrived() && framesLeft > 0;
  }

  /** Steers, moves, looks and estimates. */
  Step next() {
    double heading = pilot.steer(believed);
    double trueHeading =
        heading + scenario.rover().get(RoverSettings.HEADING_ERROR) * tracker.nextGaussian();
    double scale = scenario.terrain().projection().scaleAt(truth);
    truth = new Offset(STEP * scale, 0).from(truth, trueHeading);
    Sensor.Sight sight = sensor.look(truth, trueHeading);
    Frame frame = new Frame(odometer.measure(STEP * scale, trueHeading), heading, sight.edges());
    Estimate estimate = filter.update(frame);
    believed = estimate.mean();
    pilot.advance(believed);
    begun = true;
    framesLeft--;
    return new Step(
        pilot.along(),
        truth,
        trueHeading,
        frame,
        estimate,
        deadReckoning.update(frame).mean(),
        sight.landmarks(),
        scale);
  }

  boolean hasArrived() {
    return pilot.hasArrived();
  }

  Prior prior() {
    return prior;
  }

  World world() {
    return world;
  }

  List<MapPoint> particles(int most) {
    return filter.particles(most);
  }
}
