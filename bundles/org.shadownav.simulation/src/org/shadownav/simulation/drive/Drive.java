package org.shadownav.simulation.drive;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.shadownav.api.AidKind;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Prior;
import org.shadownav.api.Settings;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.landmarks.Obstacle;
import org.shadownav.localization.DeadReckoning;
import org.shadownav.localization.StoredRelief;
import org.shadownav.localization.integrity.IntegrityMonitor;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.aids.TrueGround;
import org.shadownav.simulation.hazards.HazardAvoidance;
import org.shadownav.simulation.hazards.HazardCamera;
import org.shadownav.simulation.sensing.Sensor;
import org.shadownav.terrain.Relief;
import org.shadownav.world.World;

/**
 * One closed-loop drive. It is a pure function of the scenario, the course and the run's number.
 */
public final class Drive {
  /** Metres of ground from one frame to the next. */
  public static final double STEP = 1;

  /** How often the rover may look again in one place, when each picture makes it turn further. */
  private static final int MOST_LOOKS = 6;

  private final Scenario scenario;
  private final World world;
  private final Sensor sensor;
  private final Optional<TrueGround> felt;
  private final Optional<TrueGround> seenGround;
  private final MotionModel motion;
  private final double frameSpacing;
  private final Prior prior;
  private final Localizer filter;
  private final IntegrityMonitor integrity;
  private final AlarmHalts halts = new AlarmHalts();
  private final boolean stopsAtAlarm;
  private final Localizer deadReckoning;
  private final PathFollower follower;
  private final StationArrivals arrivals;
  private final AimedPictures aimed;
  private final HazardCamera hazards;
  private final HazardAvoidance avoidance;

  /**
   * Assumed: degrees that the rover may turn from its last picture before it has to look where it
   * goes.
   */
  private final double blindTurn;

  private OptionalDouble lastLook = OptionalDouble.empty();
  private Sensor.Observation seen = Sensor.Observation.NOTHING;
  private double metres;
  private int pictures;
  private MapPoint believed;
  private double sincePicture;
  private MapPoint slipError = new MapPoint(0, 0);

  /** A rover that has gone this many frames and not arrived is wandering, and is stopped. */
  private long framesLeft;

  private boolean begun;

  /**
   * Takes what the pictures of an earlier drive of this run showed, if that was kept, in place of
   * looking again.
   */
  public Drive(Scenario scenario, Course course, int run, List<Sensor.Observation> kept) {
    this.scenario = scenario;
    long seed = scenario.seedOf(run);
    Settings rover = scenario.rover();
    world = scenario.world(run);
    seenGround = scenario.groundFor(AidKind.RELIEF, world, run);
    Iterator<Sensor.Observation> observations = kept.iterator();
    sensor =
        kept.isEmpty()
            ? RunSensor.of(scenario, world, seenGround, run)
            : (position, heading) -> observations.next();
    motion =
        new MotionModel(
            world,
            scenario.trueErrors().rover(),
            scenario.believedErrors().rover(),
            world.frame().toGround(course.pointAt(0)),
            seed);
    felt = scenario.groundFor(AidKind.TILT, world, run);

    frameSpacing = rover.get(RoverSettings.FRAME_SPACING);
    sincePicture = frameSpacing - STEP;
    RandomGenerator start = Seeds.stream(seed, "start");
    double sigma = scenario.trueErrors().rover().startError();
    believed = course.pointAt(0).plus(sigma * start.nextGaussian(), sigma * start.nextGaussian());
    prior = scenario.believedErrors().prior(believed);
    filter =
        scenario.estimator().start(prior, scenario.aided().maps().with(world::mappedNear), seed);
    integrity = new IntegrityMonitor(filter, FilterConfiguration.stopRule(scenario.mission()));
    stopsAtAlarm = scenario.evaluation().get(EvaluationSettings.STOP_AT_ALARM);
    deadReckoning = new DeadReckoning(prior);
    follower = new PathFollower(course, believed);
    arrivals = new StationArrivals(course);
    double fieldOfView = scenario.rig().get(RigSettings.FIELD_OF_VIEW);
    aimed = new AimedPictures(course, world::mappedNear, fieldOfView);
    hazards = new HazardCamera(scenario, world, motion.position(), seed);
    avoidance = new HazardAvoidance(rover);
    blindTurn = fieldOfView / 4;
    framesLeft =
        (long)
            ((2 * course.length() + 10 * sigma + 100 * (1 + course.route().stations().size()))
                / STEP);
  }

  public boolean isUnderWay() {
    return !begun || aimed.isDue() || !follower.hasArrived() && framesLeft > 0;
  }

  /** Makes one frame: an aimed picture on the spot if one is due, and otherwise a step. */
  public DriveStep next() {
    double scale = scenario.terrain().projection().scaleAt(motion.position());
    if (aimed.isDue()) {
      double heading = aimed.take();
      return estimate(motion.turn(heading), heading, true, scale);
    }
    double heading = steer();
    MotionModel.Move move = motion.drive(STEP * scale, heading);
    avoidance.moved(move.odometry(), heading);
    slipError = move.slipError().from(slipError, heading);
    metres += STEP;
    framesLeft--;
    begun = true;
    sincePicture += STEP;
    boolean pictured = sincePicture >= frameSpacing;
    if (pictured) {
      sincePicture -= frameSpacing;
      lookForObstacles(heading);
    }
    DriveStep step = estimate(move, heading, pictured, scale);
    aimed.reached(follower.along(), believed, heading);
    if (!follower.hasArrived() && halts.begins(step, metres) && stopsAtAlarm) {
      aimed.lookAround(heading);
    }
    return step;
  }

  /** The heading for the next step. After a sharp turn the rover looks before it drives on. */
  private double steer() {
    MapPoint aim = follower.aim();
    double wanted = PathFollower.bearing(believed, aim);
    double heading = avoidance.steer(wanted, believed.distanceTo(aim));
    for (int i = 0; i < MOST_LOOKS && isUnseen(heading); i++) {
      lookForObstacles(heading);
      heading = avoidance.steer(wanted, believed.distanceTo(aim));
    }
    return heading;
  }

  private boolean isUnseen(double heading) {
    return lastLook.isEmpty()
        || Math.abs(HazardAvoidance.wrapped(heading - lastLook.getAsDouble())) > blindTurn;
  }

  private void lookForObstacles(double heading) {
    avoidance.saw(hazards.look(motion.position(), motion.trueHeading(heading)), heading);
    lastLook = OptionalDouble.of(heading);
    pictures++;
  }

  private DriveStep estimate(
      MotionModel.Move move, double heading, boolean pictured, double scale) {
    seen =
        pictured ? sensor.look(motion.position(), move.trueHeading()) : Sensor.Observation.NOTHING;
    Frame frame =
        new Frame(
            move.odometry(),
            heading,
            seen.edges(),
            seen.confidences(),
            pictured,
            Optional.of(
                felt.isPresent()
                    ? felt.get().tilt(motion.position(), move.trueHeading())
                    : move.tilt()),
            move.statedError());
    Optional<LocalRelief> relief = seen.relief();
    Estimate estimate =
        relief.isPresent() ? filter.update(frame, relief.get()) : filter.update(frame);
    believed = estimate.mean();
    follower.advance(believed);
    DriveStep step =
        new DriveStep(
            follower.along(),
            world.frame().toMap(motion.position()),
            move.trueHeading(),
            frame,
            estimate,
            integrity.judge(frame, estimate, scale),
            deadReckoning.update(frame).mean(),
            seen.landmarks(),
            scale);
    arrivals.add(step, follower.corner());
    return step;
  }

  /** The true metres from each station on arrival, or at the end for one that was not reached. */
  public double[] stationErrors() {
    return arrivals.errors(world.frame().toMap(motion.position()));
  }

  /** The stations that obstacles kept it from, counting from 0. */
  public BitSet blockedStations() {
    return arrivals.unreached();
  }

  /** Whether it has come to a station, counting from 0, and truly within so many metres. */
  public boolean isWithin(int station, double metres) {
    return arrivals.isWithin(station, metres);
  }

  /** What the last frame showed. */
  public Sensor.Observation seen() {
    return seen;
  }

  /** Whether that held a landmark: a mapped crater, or relief that a map shows. */
  public boolean sawLandmark() {
    return !seen.landmarks().isEmpty()
        || seen.relief().isPresent() && seenGround.orElseThrow().isMapped(motion.position());
  }

  /** Whether the rover believes that it has reached the end. */
  public boolean hasArrived() {
    return follower.hasArrived();
  }

  /** Metres driven so far. */
  public double metres() {
    return metres;
  }

  /** The pictures for which it has halted so far, without the aimed ones. */
  public int pictures() {
    return pictures;
  }

  /** Where along the route the stop rule has called for a halt so far, in metres. */
  public List<Double> alarmHalts() {
    return halts.places();
  }

  /** How many rocks and craters it has steered round. */
  public int obstaclesAvoided() {
    return avoidance.avoided();
  }

  /** The rock or the crater's wall that the rover really is on, if any. */
  public Optional<Obstacle> obstacleMet() {
    return hazards.under(motion.position());
  }

  /** The obstacles that really lie within so many metres of the rover. */
  public List<Obstacle> obstaclesWithin(double distance) {
    return hazards.within(motion.position(), distance);
  }

  /** The DEM's ground under the rover. */
  public Relief ground() {
    return motion.ground();
  }

  /** Where the rover really is on the DEM, from which the map is offset. */
  public MapPoint onDem() {
    return world.frame().toDem(motion.position());
  }

  /** The sum of the odometry's errors from slip and dropouts so far. */
  public MapPoint slipError() {
    return slipError;
  }

  /** The error of the map's picture where the rover is. */
  public MapPoint pictureShift() {
    return world.frame().pictureShift(motion.position());
  }

  Prior prior() {
    return prior;
  }

  World world() {
    return world;
  }

  Snapshot snapshot(int mostParticles) {
    return Snapshot.of(filter, seen.relief().map(StoredRelief::of), mostParticles);
  }
}
