package org.shadownav.simulation.drive;

import org.shadownav.api.MapPoint;
import org.shadownav.mission.route.Course;

/** Follows a course by where the rover believes that it is. It never learns the truth. */
final class PathFollower {
  /** Metres ahead on the course to aim at. */
  private static final double LOOK_AHEAD = 5;

  /** Metres from the end of a leg at which the next begins. */
  private static final double ARRIVED = 0.5;

  private final Course course;
  private int leg;
  private double along;

  PathFollower(Course course) {
    this.course = course;
  }

  /** The point of the course to drive towards. */
  MapPoint aim(MapPoint believed) {
    return course.pointAt(
        Math.min(course.project(leg, believed) + LOOK_AHEAD, course.distanceOf(leg + 1)));
  }

  /** Degrees clockwise from +y. */
  static double bearing(MapPoint from, MapPoint to) {
    return (Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y())) + 360) % 360;
  }

  /** Takes note of a new estimate. */
  void advance(MapPoint believed) {
    along = Math.max(along, course.project(leg, believed));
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
