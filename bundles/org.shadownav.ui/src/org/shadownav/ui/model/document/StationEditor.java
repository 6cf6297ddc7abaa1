package org.shadownav.ui.model.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Station;

/** The edits that the selected route's stations can have. */
public final class StationEditor {
  private final MissionDocument document;

  public StationEditor(MissionDocument document) {
    this.document = document;
  }

  /** A station with the first numbered name that a route does not have. */
  static Station fresh(Route route, int waypoint) {
    Set<String> taken = route.stations().stream().map(Station::name).collect(Collectors.toSet());
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> new Station(waypoint, "Station " + number))
        .filter(station -> !taken.contains(station.name()))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Changes a station, and the same one on the other routes, so that they go on doing the same job.
   * The two ends of a loop share all but their work.
   *
   * @throws IllegalArgumentException if a value is not allowed
   */
  public void change(int waypoint, UnaryOperator<Station> change) {
    Route own = document.route().orElseThrow();
    Station before = own.stationAt(waypoint).orElseThrow();
    Mission mission = document.mission();
    document.edit(
        "Change Station",
        mission.withRoutes(
            mission.routes().stream()
                .map(
                    route ->
                        (route == own ? Stream.of(before) : sameOn(route, own, before))
                            .findFirst()
                            .map(station -> changed(route, station, change))
                            .orElse(route))
                .toList()));
  }

  private static Stream<Station> sameOn(Route route, Route own, Station wanted) {
    Place place = own.waypoints().get(wanted.waypoint());
    return route.stations().stream()
        .filter(
            station ->
                station.at(0).equals(wanted.at(0))
                    && station.waypoint() == 0 == (wanted.waypoint() == 0)
                    && route.waypoints().get(station.waypoint()).distanceTo(place)
                        < Route.AT_WAYPOINT);
  }

  private static Route changed(Route route, Station station, UnaryOperator<Station> change) {
    Station after = change.apply(station);
    int last = route.waypoints().size() - 1;
    return route
        .stationAt(last - station.waypoint())
        .filter(
            other ->
                route.isLoop()
                    && station.waypoint() % last == 0
                    && other.name().equals(station.name()))
        .map(
            other ->
                route.with(
                    other
                        .named(after.name())
                        .withTolerance(after.tolerance())
                        .withHaven(after.haven())))
        .orElse(route)
        .with(after);
  }

  /** Makes the selected waypoint a station, or a plain one again. */
  public void toggle() {
    Route route = document.route().orElseThrow();
    int waypoint = document.selection().waypoint();
    Station station =
        route.stationAt(waypoint).isPresent() ? new Station(waypoint, "") : fresh(route, waypoint);
    replace("Change Waypoint", route.with(station), waypoint);
  }

  /**
   * Whether the selected waypoint is a station with another so many places on, neither at an end.
   */
  public boolean canMoveBy(int places) {
    return neighbour(places).isPresent();
  }

  private Optional<Integer> neighbour(int places) {
    List<Integer> inner =
        document.route().stream()
            .flatMap(
                route ->
                    route.stations().stream()
                        .map(Station::waypoint)
                        .filter(i -> i > 0 && i < route.waypoints().size() - 1))
            .toList();
    int index = inner.indexOf(document.selection().waypoint());
    return Optional.of(index + places)
        .filter(other -> index >= 0 && other >= 0 && other < inner.size())
        .map(inner::get);
  }

  /** Swaps the selected station with another. The line between them is left for a new search. */
  public void moveBy(int places) {
    Route route = document.route().orElseThrow();
    int own = document.selection().waypoint();
    int other = neighbour(places).orElseThrow();
    Route swapped =
        route
            .moved(own, route.waypoints().get(other))
            .moved(other, route.waypoints().get(own))
            .with(route.stationAt(own).orElseThrow().at(other))
            .with(route.stationAt(other).orElseThrow().at(own));
    replace("Reorder Stations", swapped, other);
  }

  /** Adds a leg back to the start. */
  public void closeLoop() {
    Route loop = document.route().orElseThrow().closed();
    replace("Return to Start", loop, loop.waypoints().size() - 1);
  }

  private void replace(String edit, Route route, int waypoint) {
    List<Route> routes = new ArrayList<>(document.mission().routes());
    routes.set(document.selection().route(), route);
    document.edit(
        edit,
        document.mission().withRoutes(routes),
        Selection.ofWaypoint(document.selection().route(), waypoint));
  }
}
