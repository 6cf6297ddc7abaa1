package org.shadownav.simulation.evaluation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shadownav.api.MapPoint;
import org.shadownav.landmarks.Obstacle;
import org.shadownav.mission.route.Course;

/**
 * Judges from the truth whether a rover has driven its route: it must have come near every part, in
 * order. It takes no word of the rover's steering for that.
 */
final class RouteCoverage {
  /** Metres of the course between the points that are checked. */
  private static final double SPACING = 2;

  /** Assumed: metres by which steering may take a rover off its route, beside its standoff. */
  private static final double STEERING = 4;

  private final Course course;
  private final double standoff;

  /** The obstacles that the rover has been beside since it was last beside none. */
  private final Set<Obstacle> skirted = new HashSet<>();

  private double barrier;
  private double maxError;

  /** The first point that the rover has not come near, and how far along the course it lies. */
  private MapPoint next;

  private double along;
  private boolean complete;

  /** For a rover that keeps its centre so many metres from obstacles. */
  RouteCoverage(Course course, double standoff) {
    this.course = course;
    this.standoff = standoff;
    next = course.pointAt(0);
  }

  /**
   * Metres from the route within which any rover is on it, and within which it is beside a thing.
   */
  double leeway() {
    return STEERING + standoff;
  }

  /**
   * Takes note of a true position. Beyond its leeway, a rover may be off its route by its position
   * error, rejoin it as far ahead, and go round the whole row of obstacles that it is beside.
   *
   * @param error metres between that position and the estimate
   * @param beside the obstacles within the leeway
   */
  void add(MapPoint truth, double error, List<Obstacle> beside) {
    maxError = Math.max(maxError, error);
    if (beside.isEmpty()) {
      skirted.clear();
      barrier = 0;
    }
    for (Obstacle obstacle : beside) {
      barrier += skirted.add(obstacle) ? 2 * (obstacle.radius() + standoff) : 0;
    }
    double near = leeway() + 2 * maxError + barrier;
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
