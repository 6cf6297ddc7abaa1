package org.shadownav.simulation.drive;

import java.util.BitSet;
import org.shadownav.api.MapPoint;
import org.shadownav.mission.route.Course;

/** How far from each station one drive really is, when the rover believes that it is there. */
final class StationArrivals {
  /** Metres of the course before a station in which the rover is making for it. */
  private static final double APPROACH = 30;

  private final Course course;
  private final double[] errors;
  private final BitSet unreached = new BitSet();

  /** The station ahead, and the least metres from it at which the rover has believed itself. */
  private int next;

  private double nearest = Double.POSITIVE_INFINITY;

  StationArrivals(Course course) {
    this.course = course;
    errors = new double[course.route().stations().size()];
    // The rover begins exactly at the start, whatever it believes.
    while (next < errors.length && course.cornerOf(next) == 0) {
      next++;
    }
  }

  /**
   * Takes note of a step, after which the rover has done with the course up to a corner. If it
   * cannot get to a station, it is taken to work where it believed that it was nearest.
   */
  void add(DriveStep step, int corner) {
    while (next < errors.length) {
      MapPoint station = course.corners().get(course.cornerOf(next));
      double away = step.estimate().mean().distanceTo(station);
      if (away < nearest || step.along() < course.distanceOfStation(next) - APPROACH) {
        nearest = away;
        errors[next] =
            away <= PathFollower.AT_STATION
                ? step.error()
                : step.truth().distanceTo(station) / step.scale();
      }
      if (course.cornerOf(next) > corner) {
        return;
      }
      unreached.set(next, nearest > PathFollower.AT_STATION);
      next++;
      nearest = Double.POSITIVE_INFINITY;
      while (next < errors.length
          && course.distanceOfStation(next) == course.distanceOfStation(next - 1)) {
        errors[next] = errors[next - 1];
        unreached.set(next, unreached.get(next - 1));
        next++;
      }
    }
  }

  /** Metres for each station. One that the rover never set out for is as far as its last place. */
  double[] errors(MapPoint last) {
    double[] all = errors.clone();
    for (int i = next + 1; i < all.length; i++) {
      all[i] = last.distanceTo(course.corners().get(course.cornerOf(i)));
    }
    return all;
  }

  /** Those that the rover gave up, since it found no way to where it believed them. */
  BitSet unreached() {
    return (BitSet) unreached.clone();
  }

  boolean isWithin(int station, double metres) {
    return station < next && errors[station] <= metres;
  }
}
