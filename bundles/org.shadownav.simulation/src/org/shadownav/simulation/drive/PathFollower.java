package org.shadownav.simulation.drive;

import org.shadownav.api.MapPoint;
import org.shadownav.mission.route.Course;

/** Follows a course by where the rover believes that it is. It never learns the truth. */
final class PathFollower {
  /** Metres ahead on the course to aim at. */
  private static final double LOOK_AHEAD = 5;

  /** Metres from the end of a leg at which the next begins. */
  private static final double ARRIVED = 0.5;

  /**
   * Metres driven with no progress after which an obstacle is taken to cover the aim. The rover
   * then aims further ahead, and gives up a waypoint that it has come near.
   */
  private static final double STALLED = 12;

  private final Course course;
  private int leg;
  private double along;
  private MapPoint last;
  private double sinceProgress;

  PathFollower(Course course) {
    this.course = course;
    last = course.pointAt(0);
  }

  /** The point of the course to drive towards. */
  MapPoint aim(MapPoint believed) {
    return course.pointAt(
        Math.min(course.project(leg, believed) + lookAhead(), course.distanceOf(leg + 1)));
  }

  private double lookAhead() {
    return LOOK_AHEAD + Math.max(0, sinceProgress - STALLED) / 2;
  }

  /** Degrees clockwise from +y. */
  static double bearing(MapPoint from, MapPoint to) {
    return (Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y())) + 360) % 360;
  }

  /** Takes note of a new estimate. */
  void advance(MapPoint believed) {
    double reached = course.project(leg, believed);
    sinceProgress =
        reached > along + ARRIVED / 2
            ? 0
            : sinceProgress + Math.min(Drive.STEP, believed.distanceTo(last));
    last = believed;
    along = Math.max(along, reached);
    if (sinceProgress > STALLED && course.distanceOf(leg + 1) - along < LOOK_AHEAD) {
      along = course.distanceOf(leg + 1);
      sinceProgress = 0;
    }
    while (leg < course.corners().size() - 2 && along >= course.distanceOf(leg + 1) - ARRIVED) {
      leg++;
      along = course.project(leg, believed);
    }
  }

  /** Metres of the course that the rover believes it has done. */
  double along() {
    return along;
  }

  boolean hasArrived() {
    return along >= course.length() - ARRIVED;
  }
}
