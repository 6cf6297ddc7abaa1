package org.shadownav.mission.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.Place;

/** A named line through waypoints. It has fewer than two only while it is being drawn. */
public record Route(String name, List<Place> waypoints, Schedule schedule) {
  public Route {
    waypoints = List.copyOf(waypoints);
  }

  public Route(String name, List<Place> waypoints) {
    this(name, waypoints, Schedule.OPEN);
  }

  /** Metres on the reference sphere. */
  public double length() {
    return IntStream.range(1, waypoints.size())
        .mapToDouble(i -> waypoints.get(i - 1).distanceTo(waypoints.get(i)))
        .sum();
  }

  public Route named(String other) {
    return new Route(other, waypoints, schedule);
  }

  public Route through(List<Place> others) {
    return new Route(name, others, schedule);
  }

  public Route scheduled(Schedule other) {
    return new Route(name, waypoints, other);
  }

  /** From its end to its start. */
  public Route reversed() {
    List<Place> back = new ArrayList<>(waypoints);
    Collections.reverse(back);
    return new Route(name, back, schedule.reversed(length()));
  }
}
