package org.shadownav.mission;

import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.Place;

/** A named line through waypoints. It has fewer than two only while it is being drawn. */
public record Route(String name, List<Place> waypoints) {
  public Route {
    waypoints = List.copyOf(waypoints);
  }

  /** Metres on the reference sphere. */
  public double length() {
    return IntStream.range(1, waypoints.size())
        .mapToDouble(i -> waypoints.get(i - 1).distanceTo(waypoints.get(i)))
        .sum();
  }

  public Route named(String other) {
    return new Route(other, waypoints);
  }
}
