package org.shadownav.simulation.evaluation;

import org.shadownav.api.MapPoint;
import org.shadownav.mission.route.Course;

/**
 * Judges from the truth whether a rover has driven its route: it must have come near every part, in
 * order. It takes no word of the rover's steering for that.
 */
final class RouteCoverage {
  /** Metres of the course between the points that are checked. */
  private static final double SPACING = 2;

  private final Course course;

  /** The first point that the rover has not come near, and how far along the course it lies. */
  private MapPoint next;

  private double along;
  private boolean complete;

  RouteCoverage(Course course) {
    this.course = course;
    next = course.pointAt(0);
  }

  /** Takes note of a true position, from which points within so many metres count as visited. */
  void add(MapPoint truth, double near) {
    while (!complete && truth.distanceTo(next) <= near) {
      complete = along >= course.length();
      along = Math.min(course.length(), along + SPACING);
      next = course.pointAt(along);
    }
  }

  boolean isComplete() {
    return complete;
  }

  /** Metres of the course before the first part that has not been driven. */
  double along() {
    return along;
  }
}
