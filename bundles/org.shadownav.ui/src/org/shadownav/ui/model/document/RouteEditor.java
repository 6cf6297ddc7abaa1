package org.shadownav.ui.model.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;

/** The edits that routes can have, and the drawing of a new one. */
public final class RouteEditor {
  private final MissionDocument document;
  private final Events events;
  private boolean drawing;
  private boolean placingStations;

  /** The route that is being drawn, as it stood after each click. */
  private final Set<Route> drafts = new HashSet<>();

  public RouteEditor(MissionDocument document, Events events) {
    this.document = document;
    this.events = events;
    events.on(() -> drawing = false, Change.SITE);
  }

  public boolean isDrawing() {
    return drawing;
  }

  /** From now on, each click adds a waypoint to a new route. */
  public void startDrawing() {
    startDrawing(false);
  }

  /** The same, with a station at each waypoint if they are wanted. */
  public void startDrawing(boolean stations) {
    finishDrawing();
    placingStations = stations;
    drawing = true;
    events.fire(Change.SELECTION);
  }

  public boolean isPlacingStations() {
    return drawing && placingStations;
  }

  /** The route being drawn, once it has a waypoint. Undo may take it away again. */
  public Optional<Route> draft() {
    return document.route().filter(route -> drawing && drafts.contains(route));
  }

  /** Adds a waypoint to the route being drawn. */
  public void draw(Place place) {
    Mission mission = document.mission();
    if (draft().isPresent()) {
      int index = draft().get().waypoints().size();
      document.edit(
          "Add Waypoint",
          withRoute(drawn(draft().get().inserted(index, List.of(place)))),
          Selection.ofWaypoint(document.selection().route(), index));
    } else {
      String name = (placingStations ? "Sortie " : "Route ") + (mission.routes().size() + 1);
      document.edit(
          "New Route",
          mission.plus(drawn(new Route(name, List.of(place)))),
          Selection.ofWaypoint(mission.routes().size(), 0));
    }
    document.route().ifPresent(drafts::add);
    events.fire(Change.SELECTION);
  }

  private Route drawn(Route route) {
    return placingStations
        ? route.with(StationEditor.fresh(route, route.waypoints().size() - 1))
        : route;
  }

  /** Ends the drawing with a leg back to the start. */
  public void finishAtStart() {
    new StationEditor(document).closeLoop();
    finishDrawing();
  }

  /** Ends the drawing. A single point is no route, and is dropped. */
  public void finishDrawing() {
    boolean stub = draft().filter(route -> route.waypoints().size() < 2).isPresent();
    drawing = false;
    drafts.clear();
    if (stub) {
      delete();
    }
    events.fire(Change.SELECTION);
  }

  /** A mission with one waypoint of one route moved, or inserted. */
  public static Mission withWaypoint(
      Mission mission, int route, int index, boolean inserted, Place place) {
    List<Route> routes = new ArrayList<>(mission.routes());
    Route old = routes.get(route);
    routes.set(route, inserted ? old.inserted(index, List.of(place)) : old.moved(index, place));
    return mission.withRoutes(routes);
  }

  private Mission withRoute(UnaryOperator<Route> change) {
    return withRoute(change.apply(document.route().orElseThrow()));
  }

  private Mission withRoute(Route route) {
    List<Route> routes = new ArrayList<>(document.mission().routes());
    routes.set(document.selection().route(), route);
    return document.mission().withRoutes(routes);
  }

  public void insert(int index, Place place) {
    document.edit(
        "Add Waypoint",
        withRoute(route -> route.inserted(index, List.of(place))),
        Selection.ofWaypoint(document.selection().route(), index));
  }

  /** Makes the selected waypoint a station, or adds one after it if it is one already. */
  public void addStation() {
    Route route = document.route().orElseThrow();
    int waypoint = document.selection().waypoint();
    if (waypoint < 0 || route.stationAt(waypoint).isPresent()) {
      if (route.isLoop() && (waypoint < 0 || waypoint == route.waypoints().size() - 1)) {
        document.select(
            Selection.ofWaypoint(document.selection().route(), route.waypoints().size() - 2));
      }
      insertAfterSelected();
    }
    new StationEditor(document).toggle();
  }

  /** Adds a waypoint half-way to the next after the selected one, or a little past the end. */
  public void insertAfterSelected() {
    Projection projection = document.terrain().projection();
    List<MapPoint> points =
        document.route().orElseThrow().waypoints().stream().map(projection::toMap).toList();
    if (points.isEmpty()) {
      insert(0, projection.toPlace(document.terrain().bounds().centre()));
      return;
    }
    int index =
        document.selection().waypoint() < 0 ? points.size() - 1 : document.selection().waypoint();
    MapPoint here = points.get(index);
    boolean last = index == points.size() - 1;
    MapPoint other =
        points.size() == 1 ? here.plus(-400, 0) : points.get(last ? index - 1 : index + 1);
    double share = last ? -0.25 : 0.5;
    insert(
        index + 1,
        projection.toPlace(
            here.plus(share * (other.x() - here.x()), share * (other.y() - here.y()))));
  }

  public void move(int index, Place place) {
    document.edit("Move Waypoint", withRoute(route -> route.moved(index, place)));
  }

  /** Whether a waypoint is selected, and the route would still be a line without it. */
  public boolean canDeleteWaypoint() {
    return document.selection().waypoint() >= 0
        && document.route().filter(route -> route.waypoints().size() > 2).isPresent();
  }

  public void deleteWaypoint() {
    if (canDeleteWaypoint()) {
      int index = document.selection().waypoint();
      document.edit("Delete Waypoint", withRoute(route -> route.without(index)));
    }
  }

  public void reverse() {
    document.edit(
        "Reverse Route",
        withRoute(document.route().orElseThrow().reversed()),
        Selection.ofRoute(document.selection().route()));
  }

  /** Changes when the selected route is driven. */
  public void schedule(UnaryOperator<Schedule> change) {
    Route route = document.route().orElseThrow();
    document.edit("Change Schedule", withRoute(route.scheduled(change.apply(route.schedule()))));
  }

  /**
   * Makes the selected waypoint a stop for a fix; or a plain one, if it is that or a survey
   * already.
   */
  public void toggleFix() {
    Route route = document.route().orElseThrow();
    int waypoint = document.selection().waypoint();
    document.edit(
        "Change Waypoint",
        withRoute(
            route.withStopAt(
                waypoint,
                Optional.of(document.mission().fixAt(0))
                    .filter(fix -> route.stopAt(waypoint).isEmpty()))));
  }

  public void duplicate() {
    add("Duplicate Route", List.of(document.route().orElseThrow()));
  }

  /** Adds routes, and selects the last. */
  public void add(String edit, List<Route> routes) {
    Mission mission = document.mission();
    for (Route route : routes) {
      mission = mission.plus(route);
    }
    document.edit(edit, mission, Selection.ofRoute(mission.routes().size() - 1));
  }

  /**
   * Renames the selected route.
   *
   * @throws IllegalArgumentException if the name is blank or taken
   */
  public void rename(String name) {
    Route route = document.route().orElseThrow();
    if (name.isBlank()) {
      throw new IllegalArgumentException("A route needs a name.");
    }
    if (document.mission().routes().stream()
        .anyMatch(other -> other != route && other.name().equals(name.strip()))) {
      throw new IllegalArgumentException("Another route has this name.");
    }
    document.edit("Rename Route", withRoute(route.named(name.strip())));
  }

  public void delete() {
    List<Route> routes = new ArrayList<>(document.mission().routes());
    routes.remove(document.selection().route());
    document.edit(
        "Delete Route",
        document.mission().withRoutes(routes),
        Selection.ofRoute(document.selection().route()));
  }
}
