package org.shadownav.ui.map;

import java.awt.geom.Line2D;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.Offset;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.report.figure.ErrorSpan;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.Station;

/** The routes, with their confidence where it is known, and the handles of the selected one. */
final class RouteOverlay {
  /** The colour of the places where runs are first lost. */
  static final int LOSS = 0xff5a5f;

  private static final int SELECTED = 0xffd23f;

  private final MapPainter pen;
  private final MapScene scene;

  RouteOverlay(MapPainter pen, MapScene scene) {
    this.pen = pen;
    this.scene = scene;
  }

  void draw() {
    int selected = scene.selection().route();
    int[] order =
        IntStream.range(0, scene.routes().size())
            .filter(i -> !scene.routes().get(i).waypoints().isEmpty())
            .boxed()
            .sorted(Comparator.comparing(i -> i == selected))
            .mapToInt(i -> i)
            .toArray();
    for (int index : order) {
      route(index, index == selected);
    }
  }

  /** Labels go on after the decorations, to keep clear of it. The selected route's come first. */
  void label() {
    int selected = scene.selection().route();
    IntStream.range(0, scene.routes().size())
        .filter(i -> !scene.routes().get(i).waypoints().isEmpty())
        .boxed()
        .sorted(Comparator.comparing(i -> i != selected))
        .forEach(this::name);
  }

  private void route(int index, boolean selected) {
    Course course = new Course(scene.routes().get(index), scene.terrain().projection());
    // Thin under a rover, which it would hide.
    double thickness = selected && scene.recording().isEmpty() ? 4.5 : 2.5;
    Optional<RouteResult> result = scene.results().get(index);
    if (result.isPresent()) {
      List<ErrorSpan> spans = ErrorSpan.along(result.get(), scene.limit());
      spans.forEach(span -> corridor(result.get(), span));
      pen.stroke(pen.draped(course.corners()), MapPainter.INK, thickness + 2);
      spans.forEach(
          span ->
              pen.stroke(
                  pen.draped(course.between(span.from(), span.to())), span.colour(), thickness));
      result.get().firstLosses().forEach(loss -> pen.cross(loss.place(), LOSS));
    } else {
      pen.cased(pen.draped(course.corners()), Palette.route(index), thickness);
    }
    if (selected) {
      handles(scene.routes().get(index));
      scene.pointer().stream()
          .filter(distance -> scene.recording().isEmpty())
          .forEach(distance -> pen.dot(course.pointAt(distance), SELECTED, 5));
    }
  }

  /** To each side of the route, as far as the 95th percentile of the error. */
  private void corridor(RouteResult result, ErrorSpan span) {
    if (span.error() < 2 * scene.camera().scale()) {
      return;
    }
    Deque<MapPoint> outline = new ArrayDeque<>();
    Course course = result.course();
    for (Station station : result.stations()) {
      if (station.from() >= span.from() && station.from() <= span.to()
          || station.to() == span.to()) {
        double distance =
            station.to() == course.length() && station.from() < span.to()
                ? station.to()
                : station.from();
        MapPoint behind = course.pointAt(distance - station.error().p95());
        MapPoint ahead = course.pointAt(distance + station.error().p95());
        double heading = Math.toDegrees(Math.atan2(ahead.x() - behind.x(), ahead.y() - behind.y()));
        outline.addFirst(
            new Offset(0, station.error().p95()).from(course.pointAt(distance), heading));
        outline.addLast(
            new Offset(0, -station.error().p95()).from(course.pointAt(distance), heading));
      }
    }
    pen.fill(pen.path(List.copyOf(outline)), span.colour(), 0.35);
  }

  private void handles(Route route) {
    for (DragHandle handle :
        DragHandle.of(route, scene.terrain().projection(), pen::at, !scene.drawing())) {
      pen.reserve(handle.pixel(), 5);
      if (handle.inserts()) {
        double x = handle.pixel().getX();
        double y = handle.pixel().getY();
        pen.fill(MapPainter.circle(handle.pixel(), 5.5), MapPainter.INK, 0.85);
        pen.stroke(new Line2D.Double(x - 3, y, x + 3, y), MapPainter.WHITE, 1.3);
        pen.stroke(new Line2D.Double(x, y - 3, x, y + 3), MapPainter.WHITE, 1.3);
      } else {
        pen.fill(MapPainter.circle(handle.pixel(), 6), MapPainter.INK, 1);
        pen.fill(
            MapPainter.circle(handle.pixel(), 4.6),
            handle.index() == scene.selection().waypoint() ? SELECTED : MapPainter.WHITE,
            1);
      }
    }
  }

  private void name(int index) {
    Route route = scene.routes().get(index);
    Course course = new Course(route, scene.terrain().projection());
    String verdict =
        scene
            .results()
            .get(index)
            .map(result -> ": " + result.expected().label().toLowerCase(Locale.ROOT))
            .orElse("");
    if (index == scene.selection().route()) {
      pen.at(course.pointAt(0))
          .ifPresent(
              at -> pen.label("Start", at.getX() - 14 - pen.widthOf("Start"), at.getY() + 4));
    }
    for (double share : new double[] {0.42, 0.58, 0.3, 0.7}) {
      if (pen.at(course.pointAt(share * course.length()))
          .filter(at -> pen.label(route.name() + verdict, at.getX() + 10, at.getY() - 12))
          .isPresent()) {
        return;
      }
    }
  }
}
