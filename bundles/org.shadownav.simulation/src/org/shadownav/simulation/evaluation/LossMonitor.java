package org.shadownav.simulation.evaluation;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.shadownav.api.MapPoint;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Station;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.Drive;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.hazards.HazardAvoidance;

/**
 * Watches one drive for the moment at which it is lost, and puts that down to a cause. Every count
 * of successes rests on this, so it also fails a run that has not driven its route.
 */
final class LossMonitor {
  /**
   * These three shares only name the cause. An effect is the cause where it explains this share of
   * the error limit.
   */
  private static final double EXPLAINED = 0.4;

  /** An error that grows by this share of the limit in one frame comes from a correction. */
  private static final double JUMP = 0.2;

  /** A crater that leaves this share of the limit as error has not given a fix. */
  private static final double UNCORRECTED = 0.6;

  private final Scenario scenario;
  private final Course course;
  private final RouteCoverage coverage;
  private final double limit;
  private final Drive drive;
  private final int run;
  private Optional<Loss> loss = Optional.empty();
  private double blind;
  private double metresAtLandmark;
  private double startError = Double.NaN;
  private double lastError;
  private MapPoint lastCorrection = new MapPoint(0, 0);
  private boolean strayed;
  private boolean hasFix;

  /** How things stood at the last fix, or at the start. */
  private MapPoint slipAtFix;

  private MapPoint shiftAtFix;

  /** Whether a landmark was seen since then, and whether the estimate has jumped the wrong way. */
  private boolean sawLandmark;

  private boolean jumped;

  LossMonitor(Scenario scenario, Course course, Drive drive, int run) {
    this.course = course;
    coverage = new RouteCoverage(course, HazardAvoidance.standoff(scenario.rover()));
    limit = scenario.limit();
    this.scenario = scenario;
    this.drive = drive;
    this.run = run;
    slipAtFix = drive.slipError();
    shiftAtFix = drive.pictureShift();
  }

  /** How a run ends, from the worst to the best. */
  enum Outcome {
    LOST,
    MISSES_A_STATION,
    COMPLETE
  }

  /** Drives a run only until it is lost, and reports each stretch of metres that it covers. */
  static Outcome drive(Scenario scenario, Course course, int run, DoubleConsumer advanced) {
    Drive drive = new Drive(scenario, course, run, List.of());
    LossMonitor monitor = new LossMonitor(scenario, course, drive, run);
    for (long frame = 1; drive.isUnderWay() && monitor.loss.isEmpty(); frame++) {
      monitor.add(drive.next());
      if (scenario.isRendered() || frame % 256 == 0) {
        advanced.accept(0);
      }
    }
    advanced.accept(course.length());
    if (monitor.loss.isPresent()) {
      return Outcome.LOST;
    }
    return monitor.missedStations().isEmpty() ? Outcome.COMPLETE : Outcome.MISSES_A_STATION;
  }

  /** Those that the rover has not come to within their tolerance, counting from 0. */
  BitSet missedStations() {
    List<Station> stations = course.route().stations();
    BitSet missed = new BitSet();
    for (int i = 0; i < stations.size(); i++) {
      missed.set(i, !drive.isWithin(i, scenario.toleranceOf(stations.get(i))));
    }
    return missed;
  }

  void add(DriveStep step) {
    boolean landmark = drive.sawLandmark();
    metresAtLandmark = landmark ? drive.metres() : metresAtLandmark;
    blind = drive.metres() - metresAtLandmark;
    double error = step.error();
    coverage.add(step.truth(), error * step.scale(), drive.obstaclesWithin(coverage.leeway()));
    boolean offDem = !drive.ground().isKnown();
    boolean notDriven = !drive.isUnderWay() && !(drive.hasArrived() && coverage.isComplete());
    strayed |= offDem || notDriven;
    if (loss.isPresent()) {
      return;
    }
    MapPoint correction =
        step.estimate().mean().plus(-step.deadReckoning().x(), -step.deadReckoning().y());
    if (Double.isNaN(startError)) {
      startError = error;
    } else {
      // At a seam the error jumps too, but the estimate does not.
      jumped |=
          error - lastError > JUMP * limit
              && error > UNCORRECTED * limit
              && correction.distanceTo(lastCorrection) > JUMP * limit / 2;
    }
    lastError = error;
    lastCorrection = correction;
    sawLandmark |= landmark;
    if (error > limit || offDem) {
      WeakStretch.Cause cause = error > limit ? cause() : WeakStretch.Cause.OFF_DEM;
      loss = Optional.of(new Loss(run, step.along(), step.truth(), cause, blind));
    } else if (notDriven) {
      double along = Math.min(step.along(), coverage.along());
      loss =
          Optional.of(
              new Loss(run, along, course.pointAt(along), WeakStretch.Cause.NOT_DRIVEN, blind));
    } else if (landmark && error < EXPLAINED * limit) {
      hasFix = true;
      sawLandmark = false;
      jumped = false;
      slipAtFix = drive.slipError();
      shiftAtFix = drive.pictureShift();
    }
  }

  /** Whether the rover has been on unknown ground, or has ended without driving its route. */
  boolean hasStrayed() {
    return strayed;
  }

  private WeakStretch.Cause cause() {
    if (drive.pictureShift().distanceTo(shiftAtFix) > EXPLAINED * limit) {
      return WeakStretch.Cause.SEAM;
    }
    if (jumped) {
      return WeakStretch.Cause.WRONG_MATCH;
    }
    if (drive.slipError().distanceTo(slipAtFix) > EXPLAINED * limit) {
      return WeakStretch.Cause.SLIP;
    }
    if (!hasFix && startError > UNCORRECTED * limit) {
      return WeakStretch.Cause.START;
    }
    return sawLandmark && blind * scenario.trueErrors().rover().drift() < JUMP * limit
        ? WeakStretch.Cause.NOT_RECOVERED
        : WeakStretch.Cause.NO_LANDMARK;
  }

  /** Metres driven since a landmark was last seen. */
  double blind() {
    return blind;
  }

  Optional<Loss> loss() {
    return loss;
  }
}
