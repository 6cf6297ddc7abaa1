package org.shadownav.simulation.drive;

import java.util.OptionalDouble;
import org.hipparchus.util.FastMath;
import org.shadownav.api.MapPoint;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.SimplifiedCourse;

/**
 * Follows a course by pure pursuit, from where the rover believes that it is. It never learns the
 * truth. It measures its progress on the simplified course, drives up to each corner of that, and
 * turns back to a station if it has passed beside it.
 */
final class PathFollower {
  /** Assumed: metres ahead on the course to aim at. */
  private static final double LOOK_AHEAD = 5;

  /** Metres from the end of a leg at which the next begins: half a step. */
  private static final double ARRIVED = Drive.STEP / 2;

  /** Metres from a station within which the rover gets there by a shortened step. */
  static final double AT_STATION = 0.75 * Drive.STEP;

  /**
   * Assumed: metres driven with no progress after which an obstacle is taken to cover the aim. The
   * aim then moves on along the course, round its corners too.
   */
  private static final double STALLED = 12;

  /** Metres within which two legs are as near, as those of a route that returns on its track. */
  private static final double TIE = 1e-3;

  private final Course course;
  private final SimplifiedCourse legs;
  private int leg;

  /** Distances along the legs: the aim, the furthest yet, and where progress was last made. */
  private double aim;

  private double done;
  private double progressed;

  private MapPoint last;
  private double sinceProgress;
  private boolean arrived;

  PathFollower(Course course, MapPoint believed) {
    this.course = course;
    legs = course.simplified();
    last = believed;
    aim = ahead(abeam(believed));
  }

  /** The point of the course to drive towards. */
  MapPoint aim() {
    return course.pointAt(legs.onCourse(aim));
  }

  /** Degrees clockwise from +y. */
  static double bearing(MapPoint from, MapPoint to) {
    double degrees = Math.toDegrees(FastMath.atan2(to.x() - from.x(), to.y() - from.y()));
    return degrees < 0 ? degrees + 360 : degrees;
  }

  /** Takes note of a new estimate. */
  void advance(MapPoint believed) {
    chooseLeg(believed);
    double reached = abeam(believed);
    double gained = Math.min(reached, legs.start(leg + 1) - toStation(believed).orElse(0));
    double moved = believed.distanceTo(last);
    last = believed;
    // After a correction of the estimate, the way back to where it thought it was is progress too.
    if (gained > progressed + ARRIVED || moved > 2 * Drive.STEP) {
      progressed = gained;
      sinceProgress = 0;
    } else {
      sinceProgress += Math.min(Drive.STEP, moved);
    }
    aim = isStalled() ? ahead(progressed) + (sinceProgress - STALLED) / 2 : ahead(reached);
    done = Math.max(done, reached);
    arrived |= leg == legs.legs() - 1 && hasPassed(believed);
  }

  /**
   * A rover that is off its course takes the nearest leg within as many metres ahead, or up to its
   * aim if it has stalled. It then leaves behind each leg whose end it has passed.
   */
  private void chooseLeg(MapPoint believed) {
    double least = legs.offset(leg, believed, Double.MAX_VALUE);
    double horizon = Math.max(abeam(believed) + least, isStalled() ? aim : 0);
    for (int next = leg + 1;
        next < legs.legs() && legs.start(next) < horizon && !legs.endsAtStation(next - 1);
        next++) {
      double offset = legs.offset(next, believed, horizon);
      if (offset <= least + TIE) {
        least = offset;
        leg = next;
      }
    }
    while (leg < legs.legs() - 1 && hasPassed(believed)) {
      // A stall before a station must not carry on to the next.
      if (legs.endsAtStation(leg) || legs.endsAtStation(leg + 1)) {
        progressed = Double.NEGATIVE_INFINITY;
        sinceProgress = 0;
      }
      leg++;
    }
  }

  /** A station that the rover cannot get to is given up once the aim has moved on beyond it. */
  private boolean hasPassed(MapPoint believed) {
    OptionalDouble station = toStation(believed);
    return station.isPresent()
        ? station.getAsDouble() <= AT_STATION
            || isStalled() && aim > legs.start(leg + 1) + STALLED / 2
        : legs.project(leg, believed) >= legs.start(leg + 1) - ARRIVED;
  }

  /** Metres to the end of the leg, if that is a station. */
  private OptionalDouble toStation(MapPoint believed) {
    return legs.endsAtStation(leg)
        ? OptionalDouble.of(believed.distanceTo(course.corners().get(legs.corner(leg + 1))))
        : OptionalDouble.empty();
  }

  /** The last of the course's corners that the rover has done with. */
  int corner() {
    return legs.corner(arrived ? legs.legs() : leg);
  }

  private double abeam(MapPoint believed) {
    return Math.max(legs.start(leg), Math.min(legs.start(leg + 1), legs.project(leg, believed)));
  }

  private double ahead(double distance) {
    return Math.min(distance + LOOK_AHEAD, legs.start(leg + 1));
  }

  private boolean isStalled() {
    return sinceProgress > STALLED;
  }

  /** Metres of the course that the rover believes it has done. */
  double along() {
    return arrived ? course.length() : legs.onCourse(done);
  }

  boolean hasArrived() {
    return arrived;
  }
}
