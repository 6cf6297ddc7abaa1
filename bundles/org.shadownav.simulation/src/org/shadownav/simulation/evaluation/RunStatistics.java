package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.localization.Status;
import org.shadownav.mission.route.Course;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.Calibration;
import org.shadownav.simulation.drive.Drive;
import org.shadownav.simulation.drive.DriveClock;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.sensing.Sensor;
import org.shadownav.world.Landmark;

/** What is kept of one drive: its totals, and its worst values in each stretch of the course. */
final class RunStatistics {
  /** Metres of the course, behind and ahead, from which departure is measured. */
  private static final double DEPARTURE_WINDOW = 200;

  /** So many runs keep their stretches, and the rest only their totals, to bound memory. */
  static final int DETAILED = 500;

  final int number;
  final float[] errors;
  final float[] bounds;
  final float[] deadReckoningErrors;

  /** Metres driven since a landmark was last seen. */
  final float[] blind;

  /** Hours of driving and of halts for pictures, up to the end of each bin. */
  final float[] hours;

  /** The true metres from each station on arrival, and the stations that it missed. */
  double[] stationErrors = {};

  BitSet missed = new BitSet();

  /** The stations that obstacles kept it from. */
  BitSet blocked = new BitSet();

  /** Whether the filter said that it was lost or ambiguous. */
  final BitSet doubted = new BitSet();

  final Calibration calibration = new Calibration();

  /** Frames, by {@link Status}. */
  final long[] statuses = new long[Status.values().length];

  /** How many different craters it saw, by {@link LandmarkOrigin}. */
  final int[] seen = new int[LandmarkOrigin.values().length];

  /** What it saw, if seeing that again would take long. */
  final List<Sensor.Observation> observations = new ArrayList<>();

  double finalError;
  double finalDeadReckoningError;
  double maxError;
  double summedError;
  double maxDeadReckoningError;
  double longestBlind;
  double departure;
  double steepest;
  double finalUncertainty;
  double finalMahalanobis;
  long frames;
  long covered;

  /** Whether its error was ever over the limit while the filter did not say that it was lost. */
  boolean lostUnawares;

  /** Whether it left known ground, or did not drive the whole route. */
  boolean strayed;

  Optional<Loss> loss = Optional.empty();

  /** Where its true path first met each kind of hazard: steep ground, a crater's wall, a rock. */
  final Map<WeakStretch.Cause, Loss> hazards = new EnumMap<>(WeakStretch.Cause.class);

  double metres;
  double driveHours;

  /** Where along the course the stop rule called for a halt. */
  List<Double> halts = List.of();

  int obstaclesAvoided;

  /** How far along the course its true path first entered a keep-out zone. */
  OptionalDouble inZoneAt = OptionalDouble.empty();

  private int bin = -1;
  private double sinceLandmark;
  private double steepestGradient;

  RunStatistics(int number, int bins) {
    this.number = number;
    errors = new float[bins];
    bounds = new float[bins];
    deadReckoningErrors = new float[bins];
    blind = new float[bins];
    hours = new float[bins];
  }

  /**
   * Drives a run, and scores it in so many equal stretches, which may be none. It reports each
   * advance, in metres.
   */
  static RunStatistics drive(
      Scenario scenario, Course course, int number, int bins, DoubleConsumer advanced) {
    RunStatistics run = new RunStatistics(number, bins);
    Drive drive = new Drive(scenario, course, number, List.of());
    LossMonitor monitor = new LossMonitor(scenario, course, drive, number);
    Predicate<MapPoint> inZone = scenario.keptOut()::holds;
    boolean slow = scenario.isRendered();
    double limit = scenario.limit();
    double reported = 0;
    Set<Landmark> seen = new HashSet<>();
    double along = 0;
    DriveTiming timing = new DriveTiming(scenario, course);
    while (drive.isUnderWay()) {
      DriveStep step = drive.next();
      along = step.along();
      seen.addAll(step.seen());
      monitor.add(step);
      run.sinceLandmark = monitor.blind();
      run.addTotals(step, course);
      run.addGround(step, drive, scenario, inZone);
      run.addToBins(
          step, Math.min(bins - 1, (int) (along / course.length() * bins)), drive, timing);
      Status status = step.status();
      run.statuses[status.ordinal()]++;
      run.lostUnawares |= step.isLostUnawares(limit);
      if (status != Status.TRACKING && bins > 0) {
        run.doubted.set(run.bin);
      }
      if (!drive.isUnderWay()) {
        run.addToBins(step, bins - 1, drive, timing);
        run.finalUncertainty = step.estimate().uncertainty() / step.scale();
        run.finalMahalanobis = step.estimate().mahalanobis(step.truth());
      }
      if (slow && bins > 0 && step.frame().pictured()) {
        run.observations.add(drive.seen());
      }
      if (slow || run.frames % 256 == 0 || !drive.isUnderWay()) {
        advanced.accept(along - reported);
        reported = along;
      }
    }
    run.loss = monitor.loss();
    run.missed = monitor.missedStations();
    run.blocked = drive.blockedStations();
    run.stationErrors = drive.stationErrors();
    run.strayed = monitor.hasStrayed();
    run.metres = drive.metres();
    run.driveHours = DriveClock.of(scenario, course.route()).hours(drive);
    run.halts = drive.alarmHalts();
    run.obstaclesAvoided = drive.obstaclesAvoided();
    seen.forEach(landmark -> run.seen[landmark.origin().ordinal()]++);
    return run;
  }

  int landmarksSeen() {
    return IntStream.of(seen).sum();
  }

  /** Those of some runs that kept their stretches. */
  static List<RunStatistics> detailed(List<RunStatistics> runs) {
    return runs.subList(0, Math.min(DETAILED, runs.size()));
  }

  private void addTotals(DriveStep step, Course course) {
    frames++;
    covered += step.isCovered() ? 1 : 0;
    calibration.add(step);
    finalError = step.error();
    finalDeadReckoningError = step.deadReckoningError();
    maxError = Math.max(maxError, finalError);
    summedError += finalError;
    maxDeadReckoningError = Math.max(maxDeadReckoningError, finalDeadReckoningError);

    longestBlind = Math.max(longestBlind, sinceLandmark);
    // The route is no further off than any one point of it.
    if (step.truth().distanceTo(course.pointAt(step.along())) > departure * step.scale()) {
      double window = DEPARTURE_WINDOW + finalError;
      double off = course.distanceFrom(step.truth(), step.along() - window, step.along() + window);
      departure = Math.max(departure, off / step.scale());
    }
  }

  private void addGround(
      DriveStep step, Drive drive, Scenario scenario, Predicate<MapPoint> inZone) {
    double gradient = drive.ground().gradient();
    if (gradient > steepestGradient) {
      steepestGradient = gradient;
      steepest = Math.toDegrees(Math.atan(gradient));
      if (steepest > scenario.slopeLimit()) {
        meet(WeakStretch.Cause.SLOPE, step);
      }
    }
    drive
        .obstacleMet()
        .ifPresent(
            obstacle ->
                meet(
                    obstacle.isRock() ? WeakStretch.Cause.ROCK : WeakStretch.Cause.CRATER_WALL,
                    step));
    if (inZoneAt.isEmpty() && inZone.test(drive.onDem())) {
      inZoneAt = OptionalDouble.of(step.along());
    }
  }

  private void meet(WeakStretch.Cause hazard, DriveStep step) {
    hazards.putIfAbsent(
        hazard, new Loss(number, step.along(), step.truth(), hazard, sinceLandmark));
  }

  /** How far along the course it first met a kind of hazard. */
  OptionalDouble metAt(WeakStretch.Cause hazard) {
    return Stream.ofNullable(hazards.get(hazard)).mapToDouble(Loss::along).findFirst();
  }

  /** A jump of the estimate skips bins, which then take this step's values. */
  private void addToBins(DriveStep step, int reached, Drive drive, DriveTiming timing) {
    for (int i = Math.max(0, Math.min(bin + 1, reached)); i <= reached; i++) {
      errors[i] = Math.max(errors[i], (float) step.error());
      bounds[i] = Math.max(bounds[i], (float) step.bound());
      deadReckoningErrors[i] = Math.max(deadReckoningErrors[i], (float) step.deadReckoningError());
      blind[i] = Math.max(blind[i], (float) sinceLandmark);
      double due = timing.hoursTo((i + 1.0) / hours.length, drive, step.along());
      hours[i] = Math.max(i == 0 ? 0 : hours[i - 1], (float) due);
    }
    bin = Math.max(bin, reached);
  }

  boolean staysWithinLimit() {
    return loss.isEmpty();
  }

  /** Whether it did, and also came to every station within its tolerance. */
  boolean isComplete() {
    return staysWithinLimit() && missed.isEmpty();
  }

  /** Each station that it missed, as a failure that drift on the way there explains. */
  Stream<Loss> misses(Course course) {
    return missed.stream()
        .mapToDouble(course::distanceOfStation)
        .mapToObj(
            along ->
                new Loss(number, along, course.pointAt(along), WeakStretch.Cause.NO_LANDMARK, 0));
  }
}
