package org.shadownav.mission.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.base.text.Text;

/**
 * A named line through waypoints. It has fewer than two only while it is being drawn.
 *
 * @param stations in the order of their waypoints, with at most one at each
 * @param searchNote why the search that found it went the way that it did. An edit removes it.
 */
public record Route(
    String name,
    List<Place> waypoints,
    Schedule schedule,
    List<Station> stations,
    Optional<String> searchNote) {
  /** Metres within which a stop is at a waypoint, and within which a loop ends at its start. */
  public static final double AT_WAYPOINT = 0.5;

  public Route {
    waypoints = List.copyOf(waypoints);
    stations =
        stations.stream()
            .filter(station -> !station.isBlank())
            .sorted(Comparator.comparingInt(Station::waypoint))
            .toList();
    if (stations.size() > Station.MOST) {
      throw new IllegalArgumentException(
          "the route has more than the limit of " + Station.MOST + " stations");
    }
  }

  public Route(String name, List<Place> waypoints, Schedule schedule) {
    this(name, waypoints, schedule, List.of(), Optional.empty());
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

  /** The same for every waypoint. */
  public double[] distances() {
    double[] distances = new double[waypoints.size()];
    for (int i = 1; i < distances.length; i++) {
      distances[i] = distances[i - 1] + waypoints.get(i - 1).distanceTo(waypoints.get(i));
    }
    return distances;
  }

  /** Whether it ends where it began. */
  public boolean isLoop() {
    return waypoints.size() > 2
        && waypoints.get(0).distanceTo(waypoints.get(waypoints.size() - 1)) < AT_WAYPOINT;
  }

  /** Hours for which the rover stands, at its stations and its stops. */
  public double haltHours() {
    return haltHoursBefore(Double.POSITIVE_INFINITY);
  }

  /** The same up to a distance along the route. */
  public double haltHoursBefore(double distance) {
    return haltHoursBefore().applyAsDouble(distance);
  }

  /** The same as a function of the distance, which measures the route only once. */
  public DoubleUnaryOperator haltHoursBefore() {
    double[] along = distances();
    return distance ->
        stations.stream()
                .filter(station -> along[station.waypoint()] < distance)
                .mapToDouble(Station::dwell)
                .sum()
            + schedule.stops().stream()
                .filter(stop -> stop.distance() < distance)
                .mapToDouble(Schedule.Stop::hours)
                .sum();
  }

  public Optional<Station> stationAt(int waypoint) {
    return stations.stream().filter(station -> station.waypoint() == waypoint).findFirst();
  }

  public Route withStations(List<Station> others) {
    return new Route(name, waypoints, schedule, others, searchNote);
  }

  /** With a station in place of any that its waypoint has. A blank one only removes that. */
  public Route with(Station station) {
    return withStations(
        Stream.concat(
                stations.stream().filter(old -> old.waypoint() != station.waypoint()),
                Stream.of(station))
            .toList());
  }

  /** The stop for a fix, or the survey, that begins at a waypoint. */
  public Optional<Schedule.Stop> stopAt(int waypoint) {
    return schedule.stops().stream().filter(stop -> beginsAt(stop, waypoint)).findFirst();
  }

  private boolean beginsAt(Schedule.Stop stop, int waypoint) {
    return stop.kind() != Schedule.Stop.Kind.WAIT
        && Math.abs(stop.distance() - distanceOf(waypoint)) < AT_WAYPOINT;
  }

  /** With another stop for a fix or survey at a waypoint, or with none. */
  public Route withStopAt(int waypoint, Optional<Schedule.Stop> stop) {
    return scheduled(
        schedule
            .withStops(schedule.stops().stream().filter(old -> !beginsAt(old, waypoint)).toList())
            .plus(stop.map(own -> own.at(distanceOf(waypoint))).stream().toList()));
  }

  public Route named(String other) {
    return new Route(other, waypoints, schedule, stations, searchNote);
  }

  public Route scheduled(Schedule other) {
    return new Route(name, waypoints, other, stations, searchNote);
  }

  public Route noted(Optional<String> note) {
    return new Route(name, waypoints, schedule, stations, note);
  }

  /** With a waypoint at another place. The two ends of a loop move together. */
  public Route moved(int waypoint, Place place) {
    List<Place> places = new ArrayList<>(waypoints);
    int last = places.size() - 1;
    if (isLoop() && (waypoint == 0 || waypoint == last)) {
      places.set(last - waypoint, place);
    }
    places.set(waypoint, place);
    return through(places, index -> index);
  }

  /** With more waypoints, of which the first takes an index. */
  public Route inserted(int waypoint, List<Place> more) {
    List<Place> places = new ArrayList<>(waypoints);
    places.addAll(waypoint, more);
    return through(places, index -> index < waypoint ? index : index + more.size());
  }

  /** Without a waypoint, and any station, stop for a fix or survey that is there. */
  public Route without(int waypoint) {
    List<Place> places = new ArrayList<>(waypoints);
    places.remove(waypoint);
    return withStopAt(waypoint, Optional.empty())
        .through(places, index -> index == waypoint ? -1 : index > waypoint ? index - 1 : index);
  }

  /**
   * Only the ends and the stations, joined by straight lines. Of the stops, it keeps those for a
   * fix at one of them.
   */
  public Route outline() {
    List<Integer> kept =
        IntStream.range(0, waypoints.size())
            .filter(i -> i == 0 || i == waypoints.size() - 1 || stationAt(i).isPresent())
            .boxed()
            .toList();
    return inOrder(kept);
  }

  /** Through some of its waypoints in any order, with their stations and stops for a fix. */
  public Route inOrder(List<Integer> order) {
    Route changed =
        new Route(
            name,
            order.stream().map(waypoints::get).toList(),
            schedule.withStops(List.of()),
            stations.stream()
                .map(station -> station.at(order.indexOf(station.waypoint())))
                .filter(station -> station.waypoint() >= 0)
                .toList(),
            Optional.empty());
    for (int i = 0; i < order.size() && !schedule.stops().isEmpty(); i++) {
      Optional<Schedule.Stop> fix =
          stopAt(order.get(i)).filter(stop -> stop.kind() == Schedule.Stop.Kind.FIX);
      changed = fix.isPresent() ? changed.withStopAt(i, fix) : changed;
    }
    return changed;
  }

  /** With a last leg back to the start, unless it is a loop already. */
  public Route closed() {
    if (isLoop()) {
      return this;
    }
    Route loop = inserted(waypoints.size(), waypoints.subList(0, 1));
    return stationAt(0).map(first -> loop.with(first.revisitedAt(waypoints.size()))).orElse(loop);
  }

  /**
   * Through other places. Stations and stops move with their waypoints, and a stop between two
   * keeps its share of the way.
   *
   * @param renumbered gives the index of each waypoint among the places, in the same order, or -1
   *     for one that goes
   */
  public Route through(List<Place> places, IntUnaryOperator renumbered) {
    double[] before = distances();
    double[] after = new Route(name, places).distances();
    TreeMap<Double, Double> kept = new TreeMap<>();
    IntStream.range(0, before.length)
        .filter(i -> renumbered.applyAsInt(i) >= 0)
        .forEach(i -> kept.put(before[i], after[renumbered.applyAsInt(i)]));
    return new Route(
        name,
        places,
        schedule.withStops(
            schedule.stops().stream()
                .map(stop -> stop.at(carried(stop.distance(), kept)))
                .toList()),
        stations.stream()
            .map(station -> station.at(renumbered.applyAsInt(station.waypoint())))
            .filter(station -> station.waypoint() >= 0)
            .toList(),
        Optional.empty());
  }

  /** Takes a distance along the old line to the new, given those of the waypoints on both. */
  private static double carried(double distance, TreeMap<Double, Double> kept) {
    Map.Entry<Double, Double> from = kept.floorEntry(distance);
    Map.Entry<Double, Double> to = kept.higherEntry(distance);
    if (from == null || to == null) {
      return Stream.of(from, to)
          .flatMap(Stream::ofNullable)
          .findFirst()
          .map(Map.Entry::getValue)
          .orElse(0.0);
    }
    double behind = distance - from.getKey();
    double ahead = to.getKey() - distance;
    if (Math.min(behind, ahead) < AT_WAYPOINT) {
      return (behind < ahead ? from : to).getValue();
    }
    return from.getValue() + (to.getValue() - from.getValue()) * behind / (behind + ahead);
  }

  /** From its end to its start. */
  public Route reversed() {
    List<Place> back = new ArrayList<>(waypoints);
    Collections.reverse(back);
    return new Route(
        name,
        back,
        schedule.reversed(length()),
        stations.stream().map(station -> station.at(back.size() - 1 - station.waypoint())).toList(),
        Optional.empty());
  }

  /** A warning if it has a stop that lies past its end. */
  public Optional<String> stopPastEnd() {
    return schedule().stops().stream()
        .filter(stop -> stop.distance() > 1.02 * length() + 1)
        .findFirst()
        .map(
            stop ->
                Text.quote(name())
                    + " is "
                    + Text.distance(length())
                    + " long, so its stop at "
                    + Text.distance(stop.distance())
                    + " is made at its end");
  }
}
