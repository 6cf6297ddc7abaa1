package org.shadownav.ui.views.map;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Route;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.map.DragHandle;
import org.shadownav.ui.map.MapSurface;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.RouteEditor;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.model.map.Layer;
import org.shadownav.ui.model.map.MapCamera;
import org.shadownav.ui.model.map.MapState;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Widgets;

/** What the mouse and the keys do on the map. */
final class MapGestures {
  /** Pixels: how near a click must be, and how far a press must move to be a drag. */
  private static final double REACH = 9;

  private static final double DRAG = 4;

  private static final double DEGREES_PER_PIXEL = 0.3;
  private static final int ARROW_PIXELS = 60;

  private final Canvas canvas;
  private final PlannerModel planner;
  private final MissionDocument document;
  private final MapState map;
  private final RouteEditor routes;
  private final Actions actions;
  private final Supplier<Optional<MapSurface.Viewport>> viewport;
  private final CraterGestures craters;
  private Optional<Press> press = Optional.empty();
  private boolean dragging;

  private record Press(
      int x, int y, boolean turns, MapCamera camera, Optional<DragHandle> handle) {}

  /** The leg of a route that begins at a waypoint. */
  private record Leg(int route, int from, double pixelsAway) {}

  MapGestures(
      Canvas canvas,
      PlannerModel planner,
      Actions actions,
      Supplier<Optional<MapSurface.Viewport>> viewport) {
    this.canvas = canvas;
    this.planner = planner;
    this.actions = actions;
    this.viewport = viewport;
    document = planner.document();
    map = planner.map();
    routes = planner.routes();
    craters = new CraterGestures(planner.craters(), this::pointAt);
    canvas.setDragDetect(false);
    canvas.addListener(SWT.MouseDown, this::down);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::up);
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.KeyDown, this::key);
    Widgets.follow(canvas, planner, this::selectionChanged, Change.SELECTION);
  }

  /** An edit from elsewhere, such as an undo, ends a drag whose waypoint may be gone. */
  private void selectionChanged() {
    press = press.filter(held -> held.handle().isEmpty() || !dragging);
    showCursor(false);
    if (isPlacing()) {
      canvas.setFocus();
    }
  }

  private boolean isPlacing() {
    return routes.isDrawing() || planner.picker().purpose().isPresent();
  }

  private void showCursor(boolean overHandle) {
    int shape = overHandle ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
    canvas.setCursor(canvas.getDisplay().getSystemCursor(isPlacing() ? SWT.CURSOR_CROSS : shape));
  }

  private void down(Event event) {
    canvas.setFocus();
    if (press.isPresent() && dragging || craters.down(event)) {
      return;
    }
    boolean turns = event.button != 1 || (event.stateMask & SWT.SHIFT) != 0;
    Optional<DragHandle> handle = turns ? Optional.empty() : handleAt(event);
    dragging = false;
    handle
        .filter(held -> !held.inserts())
        .ifPresent(
            held ->
                document.select(Selection.ofWaypoint(document.selection().route(), held.index())));
    press = Optional.of(new Press(event.x, event.y, turns, map.camera(), handle));
  }

  private void move(Event event) {
    if (craters.move(event)) {
      return;
    }
    if (press.isEmpty()) {
      showCursor(handleAt(event).isPresent());
      readOut(event);
      return;
    }
    Press start = press.get();
    int right = event.x - start.x();
    int down = event.y - start.y();
    dragging |= Math.hypot(right, down) > DRAG;
    if (!dragging) {
      return;
    }
    if (start.handle().isPresent()) {
      // From the mission as it was, not from the last preview.
      placeAt(event)
          .ifPresent(
              place ->
                  document.preview(
                      mission ->
                          RouteEditor.withWaypoint(
                              mission,
                              document.selection().route(),
                              start.handle().get().index(),
                              start.handle().get().inserts(),
                              place)));
      readOut(event);
    } else {
      map.look(
          start.turns()
              ? start.camera().turned(right * DEGREES_PER_PIXEL, -down * DEGREES_PER_PIXEL)
              : start.camera().dragged(right, down));
    }
  }

  private void up(Event event) {
    if (craters.up(event)) {
      return;
    }
    Optional<Press> ended = press.filter(held -> !held.turns());
    press = Optional.empty();
    Optional<DragHandle> handle = ended.flatMap(Press::handle);
    if (handle.isPresent() && dragging) {
      document.edit(
          handle.get().inserts() ? "Add Waypoint" : "Move Waypoint",
          document.mission(),
          Selection.ofWaypoint(document.selection().route(), handle.get().index()));
    } else if (ended.isPresent() && !dragging && handle.filter(held -> !held.inserts()).isEmpty()) {
      click(event);
    }
  }

  private void click(Event event) {
    if (craters.click(event)) {
      return;
    }
    if (planner.picker().purpose().isPresent()) {
      startUnder(planner.picker().places(), event)
          .or(() -> placeAt(event))
          .ifPresent(place -> planner.picker().add(place, (event.stateMask & SWT.MOD1) != 0));
      return;
    }
    if (routes.isDrawing()) {
      if (event.count == 2 && isAtEndOfDraft(event)) {
        routes.finishDrawing();
      } else if (routes
          .draft()
          .flatMap(route -> startUnder(route.waypoints(), event))
          .isPresent()) {
        routes.finishAtStart();
      } else {
        placeAt(event).ifPresent(routes::draw);
      }
      return;
    }
    Optional<Leg> leg = legAt(event);
    document.select(Selection.ofRoute(leg.map(Leg::route).orElse(document.selection().route())));
    if (event.count == 2) {
      leg.ifPresent(hit -> placeAt(event).ifPresent(place -> routes.insert(hit.from() + 1, place)));
    }
  }

  private boolean isAtEndOfDraft(Event event) {
    return routes
        .draft()
        .filter(route -> isUnder(route.waypoints().get(route.waypoints().size() - 1), event))
        .isPresent();
  }

  /** The first of two or more places, if a click on it closes a loop. */
  private Optional<Place> startUnder(List<Place> places, Event event) {
    return places.stream().findFirst().filter(start -> places.size() > 1 && isUnder(start, event));
  }

  private boolean isUnder(Place place, Event event) {
    return toScreen(document.terrain().projection().toMap(place))
        .filter(pixel -> pixel.distance(event.x, event.y) < REACH)
        .isPresent();
  }

  private void wheel(Event event) {
    map.look(
        map.camera()
            .zoomed(event.count > 0 ? 0.8 : 1.25, pointAt(event).orElse(map.camera().centre())));
  }

  private void key(Event event) {
    if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0 || craters.key(event)) {
      return;
    }
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> map.look(map.camera().dragged(ARROW_PIXELS, 0));
      case SWT.ARROW_RIGHT -> map.look(map.camera().dragged(-ARROW_PIXELS, 0));
      case SWT.ARROW_UP -> map.look(map.camera().dragged(0, ARROW_PIXELS));
      case SWT.ARROW_DOWN -> map.look(map.camera().dragged(0, -ARROW_PIXELS));
      case SWT.CR, SWT.KEYPAD_CR, SWT.ESC -> {
        document.preview(UnaryOperator.identity());
        if (event.keyCode == SWT.ESC) {
          planner.picker().cancel();
        } else {
          planner.picker().finish();
        }
        routes.finishDrawing();
      }
      default ->
          Optional.ofNullable(
                  Map.of(
                          '+',
                          "zoomIn",
                          '=',
                          "zoomIn",
                          '-',
                          "zoomOut",
                          ' ',
                          "play",
                          SWT.DEL,
                          "deleteWaypoint",
                          SWT.BS,
                          "deleteWaypoint")
                      .get(event.character))
              .ifPresent(actions::run);
    }
  }

  private void readOut(Event event) {
    Terrain terrain = document.terrain();
    planner.say(
        pointAt(event)
            .map(
                point ->
                    Text.place(terrain.projection().toPlace(point))
                        + "    "
                        + describe(terrain, point)
                        + planner.layers().drawn().stream()
                            .filter(
                                layer ->
                                    !layer
                                        .source()
                                        .layer()
                                        .key()
                                        .matches("layer.(slope|elevation)"))
                            .map(layer -> "    " + layer.describe(point, map.camera().scale()))
                            .collect(Collectors.joining()))
            .orElse(""));
  }

  private static String describe(Terrain terrain, MapPoint point) {
    try {
      if (Double.isNaN(terrain.slope(point))) {
        return terrain.contains(point) ? "height unknown" : "outside the DEM";
      }
      return Text.format(
          "height %.1f m    slope %.1f°", terrain.height(point), terrain.slope(point));
    } catch (InputException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private Optional<MapPoint> pointAt(Event event) {
    return viewport.get().flatMap(view -> view.toMap(event.x, event.y));
  }

  /** To about a millimetre, which keeps mission files readable. */
  private Optional<Place> placeAt(Event event) {
    return pointAt(event)
        .filter(document.terrain()::contains)
        .map(document.terrain().projection()::toPlace)
        .map(place -> new Place(Text.round(place.latitude(), 8), Text.round(place.longitude(), 7)));
  }

  private Optional<Point2D> toScreen(MapPoint point) {
    return viewport.get().flatMap(view -> view.toScreen(point));
  }

  private boolean canEdit() {
    return map.appearanceOf(Layer.ROUTES).visible()
        && !isPlacing()
        && !planner.craters().isEditing();
  }

  private Optional<DragHandle> handleAt(Event event) {
    return document.route().filter(route -> canEdit() && !map.isHidden(route)).stream()
        .flatMap(
            route ->
                DragHandle.of(
                    route,
                    document.terrain().projection(),
                    this::toScreen,
                    document.selection().waypoint(),
                    true)
                    .stream())
        .filter(handle -> handle.pixel().distance(event.x, event.y) < REACH)
        .min(Comparator.comparingDouble(handle -> handle.pixel().distance(event.x, event.y)));
  }

  private Optional<Leg> legAt(Event event) {
    List<Leg> legs = new ArrayList<>();
    pointAt(event)
        .filter(point -> canEdit())
        .ifPresent(
            point -> {
              List<Route> all = document.mission().routes();
              for (int route = 0; route < all.size(); route++) {
                List<MapPoint> corners =
                    all.get(route).waypoints().stream()
                        .map(document.terrain().projection()::toMap)
                        .toList();
                for (int i = 0; i + 1 < corners.size(); i++) {
                  legs.add(
                      new Leg(
                          route,
                          i,
                          Line2D.ptSegDist(
                                  corners.get(i).x(),
                                  corners.get(i).y(),
                                  corners.get(i + 1).x(),
                                  corners.get(i + 1).y(),
                                  point.x(),
                                  point.y())
                              / map.camera().scale()));
                }
              }
            });
    return legs.stream()
        .filter(
            leg ->
                leg.pixelsAway() < REACH
                    && !map.isHidden(document.mission().routes().get(leg.route())))
        .min(Comparator.comparingDouble(Leg::pixelsAway));
  }
}
