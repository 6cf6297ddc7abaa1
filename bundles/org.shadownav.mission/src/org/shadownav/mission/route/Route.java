package org.shadownav.mission.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.shadownav.api.Place;

/** A named line through waypoints. It has fewer than two only while it is being drawn. */
public record Route(String name, List<Place> waypoints, Schedule schedule) {
  /** Metres within which a stop is at a waypoint. */
  private static final double AT_WAYPOINT = 0.5;

  public Route {
    waypoints = List.copyOf(waypoints);
  }

  public Route(String name, List<Place> waypoints) {
    this(name, waypoints, Schedule.OPEN);
  }

  /** Metres on the reference sphere. */
  public double length() {
    return distanceOf(waypoints.size() - 1);
  }

  /** Metres from the start to a waypoint, counting from 0. */
  public double distanceOf(int waypoint) {
    return IntStream.rangeClosed(1, waypoint)
        .mapToDouble(i -> waypoints.get(i - 1).distanceTo(waypoints.get(i)))
        .sum();
  }

  /** The stop for a fix, or the survey, that begins at a waypoint. */
  public Optional<Schedule.Stop> stopAt(int waypoint) {
    return schedule.stops().stream().filter(stop -> beginsAt(stop, waypoint)).findFirst();
  }

  private boolean beginsAt(Schedule.Stop stop, int waypoint) {
    return stop.kind() != Schedule.Stop.Kind.WAIT
        && Math.abs(stop.distance() - distanceOf(waypoint)) < AT_WAYPOINT;
  }

  /** The nearest of the waypoints at which a stop begins. */
  private OptionalInt waypointOf(Schedule.Stop stop) {
    OptionalInt nearest = OptionalInt.empty();
    double least = AT_WAYPOINT;
    double distance = 0;
    for (int i = 0; i < waypoints.size() && stop.kind() != Schedule.Stop.Kind.WAIT; i++) {
      distance += i == 0 ? 0 : waypoints.get(i - 1).distanceTo(waypoints.get(i));
      if (Math.abs(stop.distance() - distance) < least) {
        least = Math.abs(stop.distance() - distance);
        nearest = OptionalInt.of(i);
      }
    }
    return nearest;
  }

  /** With another stop for a fix or survey at a waypoint, or with none. */
  public Route withStopAt(int waypoint, Optional<Schedule.Stop> stop) {
    return scheduled(
        schedule
            .withStops(schedule.stops().stream().filter(old -> !beginsAt(old, waypoint)).toList())
            .plus(stop.map(own -> own.at(distanceOf(waypoint))).stream().toList()));
  }

  public Route named(String other) {
    return new Route(other, waypoints, schedule);
  }

  /** Through other waypoints. A stop for a fix or a survey moves, or goes, with its waypoint. */
  public Route through(List<Place> others) {
    Route changed = new Route(name, others, schedule);
    List<Schedule.Stop> stops = new ArrayList<>();
    for (Schedule.Stop stop : schedule.stops()) {
      OptionalInt own = waypointOf(stop);
      if (own.isEmpty()) {
        stops.add(stop);
        continue;
      }
      int index =
          others.size() == waypoints.size()
              ? own.getAsInt()
              : others.indexOf(waypoints.get(own.getAsInt()));
      if (index >= 0) {
        stops.add(stop.at(changed.distanceOf(index)));
      }
    }
    return changed.scheduled(schedule.withStops(stops));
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
