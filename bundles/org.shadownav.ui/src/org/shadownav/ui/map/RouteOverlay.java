package org.shadownav.ui.map;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Station;
import org.shadownav.report.figure.ErrorSpan;
import org.shadownav.report.figure.GradeSymbol;
import org.shadownav.report.figure.Marks;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.evaluation.Loss;
import org.shadownav.simulation.evaluation.WeakStretch;
import org.shadownav.simulation.results.RouteBin;

/**
 * The routes. Colour and name identify each; its dashes and a symbol give its grade. The selected
 * one also has its error, its weak stretches and its handles, and from close by its lost runs.
 */
final class RouteOverlay {
  /** The colour of the places where runs are first lost. */
  private static final int LOSS = 0xff5a5f;

  private static final int HAZARD = 0xff9d3c;
  private static final int STATION = 0xc58fe3;
  private static final int SELECTED = 0xffd23f;
  private static final float[] SOLID = {};
  private static final int MOST_CAUSES = 3;

  /** Pixels. */
  private static final double MARK_SPACING = 20;

  private final MapPainter pen;
  private final MapScene scene;

  RouteOverlay(MapPainter pen, MapScene scene) {
    this.pen = pen;
    this.scene = scene;
  }

  void draw() {
    int selected = scene.selected();
    int[] order =
        IntStream.range(0, scene.routes().size())
            .filter(this::isShown)
            .boxed()
            .sorted(Comparator.comparing(i -> i == selected))
            .mapToInt(i -> i)
            .toArray();
    for (int index : order) {
      route(index, index == selected);
    }
  }

  private boolean isShown(int index) {
    return !scene.routes().get(index).waypoints().isEmpty() && !scene.hidden().get(index);
  }

  /** Labels go on after the decorations, to keep clear of it. The selected route's come first. */
  void label() {
    int selected = scene.selected();
    if (selected >= 0) {
      stationNames(scene.routes().get(selected));
    }
    IntStream.range(0, scene.routes().size())
        .filter(this::isShown)
        .boxed()
        .sorted(Comparator.comparing(i -> i != selected))
        .forEach(this::name);
    if (selected >= 0) {
      scene
          .results()
          .get(selected)
          .flatMap(RouteSummary::noReturn)
          .flatMap(point -> pen.at(course(selected).pointAt(point.along())))
          .ifPresent(at -> pen.callout(at, "Point of no return", List.of()));
      scene.results().get(selected).ifPresent(result -> causes(course(selected), result));
    }
  }

  /**
   * Each name takes the first free side of its station. The ends of a loop have one between them.
   */
  private void stationNames(Route route) {
    for (Station station : route.stations()) {
      if (route.isLoop()
          && station.waypoint() == route.waypoints().size() - 1
          && route.stationAt(0).isPresent()) {
        continue;
      }
      String name = Text.cut(station.label(), 30);
      double width = pen.widthOf(name);
      pen.at(scene.terrain().projection().toMap(route.waypoints().get(station.waypoint())))
          .ifPresent(
              at -> {
                if (!pen.label(name, at.getX() - width / 2, at.getY() - 26)
                    && !pen.label(name, at.getX() + 16, at.getY() + 4)) {
                  pen.label(name, at.getX() - 16 - width, at.getY() + 4);
                }
              });
    }
  }

  private void stations(Route route) {
    for (Station station : route.stations()) {
      pen.at(scene.terrain().projection().toMap(route.waypoints().get(station.waypoint())))
          .ifPresent(
              at -> {
                Path2D pin = new Path2D.Double();
                pin.moveTo(at.getX(), at.getY() - 4);
                pin.lineTo(at.getX() + 7, at.getY() - 18);
                pin.lineTo(at.getX() - 7, at.getY() - 18);
                pin.closePath();
                pen.fill(pin, STATION, 1);
                pen.stroke(pin, MapPainter.INK, 1.3);
              });
    }
  }

  /** Names the causes that lose the most runs, each at its worst stretch. */
  private void causes(Course course, RouteSummary result) {
    Set<WeakStretch.Cause> named = new HashSet<>();
    for (WeakStretch weak : result.mainStretches()) {
      String text =
          "⚠ "
              + weak.cause().label()
              + (weak.lostRuns() == 0 ? "" : ": " + Text.count(weak.lostRuns(), "run") + " lost");
      if (named.size() < (scene.showsDetail() ? MOST_CAUSES : 1)
          && !named.contains(weak.cause())
          && pen.at(course.pointAt((weak.from() + weak.to()) / 2))
              .filter(at -> pen.callout(at, text, List.of()))
              .isPresent()) {
        named.add(weak.cause());
      }
    }
  }

  /** The places of some events, less those whose marks would merge and hide the route. */
  private List<MapPoint> apart(List<Loss> events) {
    return Marks.apart(events, MARK_SPACING * scene.camera().scale()).stream()
        .map(Loss::place)
        .toList();
  }

  private void route(int index, boolean selected) {
    Course course = course(index);
    // Thin under a rover, which it would hide.
    double thickness = selected && scene.recording().isEmpty() ? 5 : 3.5;
    Optional<RouteSummary> result = scene.results().get(index);
    if (selected && result.isPresent()) {
      for (ErrorSpan span : ErrorSpan.along(result.get().bins(), scene.limit())) {
        corridor(course, result.get().bins(), span);
        if (scene.recording().isEmpty()) {
          pen.stroke(
              pen.draped(course.between(span.from(), span.to())), span.colour(), thickness + 8);
        }
      }
    }
    List<WeakStretch> weak =
        result.filter(any -> selected).map(RouteSummary::mainStretches).orElse(List.of());
    weak.forEach(
        stretch ->
            hatch(course, stretch, thickness + (selected && scene.recording().isEmpty() ? 11 : 6)));
    Path2D line = pen.draped(course.corners());
    pen.stroke(line, MapPainter.INK, thickness + 2);
    pen.dashed(
        line, Palette.route(index), thickness, result.map(RouteOverlay::dashes).orElse(SOLID));
    if (selected) {
      handles(scene.routes().get(index));
      Optional<RouteSummary> close = result.filter(any -> scene.showsDetail());
      close.ifPresent(
          shown -> apart(shown.hazardEncounters()).forEach(place -> pen.diamond(place, HAZARD)));
      close.ifPresent(shown -> apart(shown.losses()).forEach(place -> pen.cross(place, LOSS)));
      stations(scene.routes().get(index));
      result
          .flatMap(RouteSummary::noReturn)
          .ifPresent(point -> pen.dot(course.pointAt(point.along()), Palette.ALERT, 7));
      scene.pointer().stream()
          .filter(distance -> scene.recording().isEmpty())
          .forEach(distance -> pen.dot(course.pointAt(distance), SELECTED, 5));
    }
  }

  private Course course(int index) {
    return new Course(scene.routes().get(index), scene.terrain().projection());
  }

  /** The worse the grade, the more broken the line. */
  private static float[] dashes(RouteSummary result) {
    return switch (GradeSymbol.of(result.expected())) {
      case LOCALIZED -> SOLID;
      case TOO_CLOSE, AT_RISK -> new float[] {22, 5};
      default -> new float[] {8, 4};
    };
  }

  /** Black and white bars across a weak stretch, which is lengthened until they can be seen. */
  private void hatch(Course course, WeakStretch weak, double width) {
    double more = Math.max(0, 10 * scene.camera().scale() - (weak.to() - weak.from())) / 2;
    Path2D line = pen.draped(course.between(weak.from() - more, weak.to() + more));
    pen.dashed(line, MapPainter.INK, width + 4, new float[] {4, 6});
    pen.dashed(line, MapPainter.WHITE, width + 2, new float[] {2, 8});
  }

  /** To each side of the route, as far as the 95th percentile of the error. */
  private void corridor(Course course, List<RouteBin> bins, ErrorSpan span) {
    if (span.error() < 2 * scene.camera().scale()) {
      return;
    }
    Deque<MapPoint> outline = new ArrayDeque<>();
    for (RouteBin bin : bins) {
      if (bin.from() >= span.from() && bin.from() <= span.to() || bin.to() == span.to()) {
        double distance =
            bin.to() == course.length() && bin.from() < span.to() ? bin.to() : bin.from();
        MapPoint behind = course.pointAt(distance - bin.error().p95());
        MapPoint ahead = course.pointAt(distance + bin.error().p95());
        double heading = Course.bearing(behind, ahead);
        outline.addFirst(new Offset(0, bin.error().p95()).from(course.pointAt(distance), heading));
        outline.addLast(new Offset(0, -bin.error().p95()).from(course.pointAt(distance), heading));
      }
    }
    pen.fill(pen.path(List.copyOf(outline)), span.colour(), 0.35);
  }

  private void handles(Route route) {
    for (DragHandle handle :
        DragHandle.of(
            route,
            scene.terrain().projection(),
            pen::at,
            scene.selection().waypoint(),
            !scene.drawing())) {
      pen.reserve(handle.pixel(), 5);
      if (handle.inserts()) {
        double x = handle.pixel().getX();
        double y = handle.pixel().getY();
        pen.fill(MapPainter.circle(handle.pixel(), 5.5), MapPainter.INK, 0.85);
        pen.stroke(new Line2D.Double(x - 3, y, x + 3, y), MapPainter.WHITE, 1.3);
        pen.stroke(new Line2D.Double(x, y - 3, x, y + 3), MapPainter.WHITE, 1.3);
      } else {
        if (route.stopAt(handle.index()).isPresent()) {
          pen.cased(MapPainter.circle(handle.pixel(), 10), MapPainter.WHITE, 1.5);
        }
        pen.fill(MapPainter.circle(handle.pixel(), 5.3), MapPainter.INK, 1);
        pen.fill(
            MapPainter.circle(handle.pixel(), 4),
            handle.index() == scene.selection().waypoint() ? SELECTED : MapPainter.WHITE,
            1);
      }
    }
  }

  private void name(int index) {
    Course course = course(index);
    Optional<RouteSummary> result = scene.results().get(index);
    List<Palette.Swatch> badges =
        new ArrayList<>(List.of(new Palette.Swatch(Palette.route(index), "")));
    result
        .map(RouteSummary::expected)
        .ifPresent(
            grade ->
                badges.add(
                    new Palette.Swatch(
                        GradeSymbol.of(grade).colour(),
                        index == scene.selected()
                            ? GradeSymbol.label(grade)
                            : GradeSymbol.of(grade).symbol())));
    if (index == scene.selected()
        && result.filter(shown -> !shown.breaches().isEmpty()).isPresent()) {
      badges.add(new Palette.Swatch(GradeSymbol.LOST.colour(), "Breaks a limit"));
    }
    if (index == scene.selected() && result.filter(RouteSummary::missesStations).isPresent()) {
      badges.add(new Palette.Swatch(GradeSymbol.AT_RISK.colour(), "Misses a station"));
    }
    if (index == scene.selected() && course.route().stationAt(0).isEmpty()) {
      pen.at(course.pointAt(0))
          .ifPresent(
              at -> pen.label("Start", at.getX() - 14 - pen.widthOf("Start"), at.getY() + 4));
    }
    for (double share : new double[] {0.42, 0.58, 0.3, 0.7, 0.2, 0.8}) {
      // Each route tries another place first, so that the labels of close routes do not cross.
      if (pen.at(course.pointAt((share + 0.14 * (index % 3) - 0.14) * course.length()))
          .filter(at -> pen.callout(at, course.route().name(), badges))
          .isPresent()) {
        return;
      }
    }
  }
}
