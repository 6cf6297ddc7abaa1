package org.shadownav.simulation.drive;

import java.util.Iterator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.localization.DeadReckoning;
import org.shadownav.localization.Estimate;
import org.shadownav.localization.Frame;
import org.shadownav.localization.Localizer;
import org.shadownav.localization.Offset;
import org.shadownav.localization.Prior;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.sensing.Sensor;
import org.shadownav.world.World;

/**
 * One closed-loop drive. It is a pure function of the scenario, the course and the run's number.
 */
public final class Drive {
  /** Metres of ground from one frame to the next. */
  public static final double STEP = 1;

  private final Scenario scenario;
  private final World world;
  private final Sensor sensor;
  private final Odometer odometer;
  private final RandomGenerator tracker;
  private final Prior prior;
  private final Localizer filter;
  private final Localizer deadReckoning;
  private final PathFollower follower;
  private MapPoint truth;
  private MapPoint believed;

  /** A rover that has gone this many frames and not arrived is wandering, and is stopped. */
  private long framesLeft;

  private boolean begun;

  /** Takes what an earlier drive of this run saw, if that was kept, in place of looking again. */
  public Drive(Scenario scenario, Course course, int run, List<Sensor.Observation> kept) {
    this.scenario = scenario;
    long seed = scenario.seedOf(run);
    Settings rover = scenario.rover();
    world = scenario.world(run);
    Iterator<Sensor.Observation> observations = kept.iterator();
    sensor =
        kept.isEmpty() ? scenario.sensor(world, run) : (position, heading) -> observations.next();
    odometer = new Odometer(rover, Seeds.stream(seed, "odometer"));
    tracker = Seeds.stream(seed, "star tracker");
    truth = course.pointAt(0);
    RandomGenerator start = Seeds.stream(seed, "start");
    double sigma = rover.get(RoverSettings.START_ERROR);
    believed = truth.plus(sigma * start.nextGaussian(), sigma * start.nextGaussian());
    prior = new Prior(believed, sigma, rover.get(RoverSettings.DRIFT));
    filter = scenario.estimator().start(prior, world::mappedNear, seed);
    deadReckoning = new DeadReckoning(prior);
    follower = new PathFollower(course);
    framesLeft = (long) ((2 * course.length() + 10 * sigma + 100) / STEP);
  }

  public boolean isUnderWay() {
    return !begun || !follower.hasArrived() && framesLeft > 0;
  }

  /** Steers, moves, looks and estimates. */
  public DriveStep next() {
    double heading = follower.steer(believed);
    double trueHeading =
        heading + scenario.rover().get(RoverSettings.HEADING_ERROR) * tracker.nextGaussian();
    double scale = scenario.terrain().projection().scaleAt(truth);
    truth = new Offset(STEP * scale, 0).from(truth, trueHeading);
    Sensor.Observation observation = sensor.look(truth, trueHeading);
    Frame frame =
        new Frame(odometer.measure(STEP * scale, trueHeading), heading, observation.edges());
    Estimate estimate = filter.update(frame);
    believed = estimate.mean();
    follower.advance(believed);
    begun = true;
    framesLeft--;
    return new DriveStep(
        follower.along(),
        truth,
        trueHeading,
        frame,
        estimate,
        deadReckoning.update(frame).mean(),
        observation.landmarks(),
        scale);
  }

  public boolean hasArrived() {
    return follower.hasArrived();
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
