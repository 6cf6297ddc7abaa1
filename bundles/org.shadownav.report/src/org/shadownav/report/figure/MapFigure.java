package org.shadownav.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.route.Course;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.Loss;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.WeakStretch;
import org.shadownav.simulation.results.Visit;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;

/** The routes on shaded relief, coloured by their error. */
public final class MapFigure {

  private static final int MARK_SPACING = 12;

  private static final int SHADOW_POINTS = 40;

  private final Evaluation evaluation;
  private final Scenario scenario;
  private final Bounds bounds;
  private final double pixel;
  private final List<RouteResult> routes;
  private final int width;
  private final int height;
  private final MapCraters craters;
  private final Optional<Raster> pictures;
  private final Markup svg;
  private final List<MapPoint> named = new ArrayList<>();
  private final StationNames names;

  /** Of all routes, across a page. */
  public MapFigure(Evaluation evaluation) {
    this(evaluation, evaluation.routes(), 1000, 460, 760);
  }

  /** Of some routes, so many pixels wide, and as high as they need within a range. */
  public MapFigure(
      Evaluation evaluation, List<RouteResult> routes, int width, int lowest, int highest) {
    this.evaluation = evaluation;
    this.routes = routes;
    this.width = width;
    scenario = evaluation.scenario();
    Bounds lines =
        Bounds.around(routes.stream().flatMap(route -> route.course().corners().stream()).toList());
    Bounds wanted = lines.grow(Math.max(50, 0.12 * Math.max(lines.width(), lines.height())));
    height = (int) Math.max(lowest, Math.min(highest, width * wanted.height() / wanted.width()));
    pixel = Math.max(wanted.width() / width, wanted.height() / height);
    MapPoint centre = wanted.centre();
    bounds =
        new Bounds(
            centre.x() - pixel * width / 2,
            centre.y() - pixel * height / 2,
            centre.x() + pixel * width / 2,
            centre.y() + pixel * height / 2);
    svg = Markup.svg("map", "0 0 " + width + " " + height, "Map of the routes");
    names = new StationNames(svg, width);
    craters = MapCraters.of(scenario, bounds, pixel);
    pictures =
        scenario
            .ground()
            .pictures()
            .map()
            .survey()
            .backdrop()
            .apply(
                new Grid(new MapPoint(bounds.minX(), bounds.maxY()), pixel, pixel, width, height));
  }

  public boolean showsCatalogued() {
    return !craters.catalogued().isEmpty();
  }

  public boolean showsImaged() {
    return !craters.imaged().isEmpty();
  }

  public boolean showsPictures() {
    return pictures.isPresent();
  }

  public boolean showsExtracted() {
    return !craters.extracted().isEmpty();
  }

  /** The classes of error, and the tints of steep ground and permanent shadow. */
  public List<Palette.Swatch> legend() {
    return legend(scenario);
  }

  /** The same, for any map of a scenario. */
  public static List<Palette.Swatch> legend(Scenario scenario) {
    List<Palette.Swatch> legend = new ArrayList<>(Palette.errorLegend(scenario.limit()));
    legend.add(
        new Palette.Swatch(
            Hillshade.steepColour(), "ground over " + Text.plain(scenario.slopeLimit()) + "°"));
    legend.add(new Palette.Swatch(Hillshade.shadowed(0x969696), "PSR, roughly"));
    if (!scenario.keptOut().required().isEmpty()) {
      legend.add(new Palette.Swatch(Palette.KEEP_OUT, "hatched: breaks a requirement"));
    }
    return legend;
  }

  /** Draws the map. Call it once. */
  public Markup svg() {
    ground();
    routes.forEach(this::route);
    routes.forEach(route -> apart(route.firstLosses()).forEach(loss -> loss(route, loss)));
    routes.forEach(this::hazards);
    routes.forEach(this::stations);
    routes.forEach(this::label);
    return svg.add("</svg>");
  }

  /** Draws its one route in place of that, with a number at each of some distances along it. */
  public Markup withSegments(List<Double> ends) {
    ground();
    RouteResult route = routes.get(0);
    Course course = route.course();
    line(route);
    // The numbers keep clear of each other and of the stations, and the names keep clear of both.
    List<MapPoint> numbered = new ArrayList<>();
    for (Visit visit : route.schedule().visits()) {
      MapPoint station = course.pointAt(visit.along());
      numbered.add(station.plus(0, 6 * pixel));
      names.avoid(x(station), y(station) - 7, 14);
    }
    for (int i = 0; i < ends.size(); i++) {
      double from = i == 0 ? 0 : ends.get(i - 1);
      double to = ends.get(i);
      MapPoint end = course.pointAt(to);
      svg.circle("start", x(end), y(end), 2.5);
      MapPoint at =
          DoubleStream.of(0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)
              .mapToObj(share -> course.pointAt(from + share * (to - from)))
              .max(
                  Comparator.comparingDouble(
                      place ->
                          numbered.stream()
                              .mapToDouble(place::distanceTo)
                              .reduce(22 * pixel, Math::min)))
              .orElseThrow();
      numbered.add(at);
      names.avoid(x(at), y(at), 16);
      svg.circle("pin", x(at), y(at), 9);
      svg.add("<text class=\"rank leg\" x=\"%.1f\" y=\"%.1f\">%d</text>", x(at), y(at) + 4, i + 1);
    }
    ends(course);
    stations(route);
    return svg.add("</svg>");
  }

  /** Draws its one route in place of that, under a drive's estimates. */
  public Markup withTrack(List<DriveStep> steps) {
    ground();
    line(routes.get(0));
    ends(routes.get(0).course());
    svg.add(
        "<polyline class=\"track\" points=\"%s\"/>",
        points(steps.stream().map(step -> step.estimate().mean()).toList()));
    stations(routes.get(0));
    DriveStep last = steps.get(steps.size() - 1);
    MapPoint rover = last.estimate().mean();
    svg.circle("pin", x(rover), y(rover), 5);
    svg.circle("track", x(rover), y(rover), Math.max(7, last.bound() / pixel));
    names.write(x(rover), y(rover), "Rover");
    return svg.add("</svg>");
  }

  private void ground() {
    svg.add(
        "<image width=\"%d\" height=\"%d\" href=\"%s\"/>",
        width,
        height,
        Png.dataAddress(
            Hillshade.withKeptOut(
                Hillshade.withShadow(
                    Hillshade.of(
                        scenario.terrain(), pictures, bounds, width, height, scenario.slopeLimit()),
                    bounds,
                    scenario.ground().shadow().over(bounds, SHADOW_POINTS)),
                bounds,
                scenario.keptOut())));
    craters.imaged().forEach(crater -> circle("crater imaged", crater));
    craters.catalogued().forEach(crater -> circle("crater", crater));
    craters.extracted().forEach(crater -> circle("crater extracted", crater));
    for (KeepOutZone zone : scenario.mission().zones()) {
      svg.add(
          "<polygon class=\"zone\" points=\"%s\"><title>Keep out: %s</title></polygon>",
          points(zone.ring(scenario.terrain().projection())), zone.name());
    }
    decorations();
  }

  /**
   * Marks each station, and the point of no return. A station that is too near another gets no
   * name.
   */
  private void stations(RouteResult route) {
    for (Visit visit : route.schedule().visits()) {
      MapPoint at = route.course().pointAt(visit.along());
      if (named.stream().allMatch(other -> other.distanceTo(at) > MARK_SPACING * pixel)) {
        named.add(at);
        svg.add(
            "<path class=\"station\" d=\"M%.1f %.1fl7 -14h-14z\"><title>%s</title></path>",
            x(at), y(at), visit.station().label());
        names.write(x(at), y(at), Text.cut(visit.station().label(), 24));
      }
    }
    route
        .powerAnalysis()
        .retreats()
        .noReturn()
        .map(point -> route.course().pointAt(point.along()))
        .ifPresent(
            at -> {
              svg.add(
                  "<path class=\"no-return\" d=\"M%.1f %.1fm0 -8l8 8l-8 8l-8 -8z\"><title>%s: the"
                      + " point of no return</title></path>",
                  x(at), y(at), route.name());
              names.write(x(at), y(at), "No return");
            });
  }

  private List<Loss> apart(List<Loss> events) {
    return Marks.apart(events, MARK_SPACING * pixel);
  }

  private void ends(Course course) {
    MapPoint start = course.pointAt(0);
    MapPoint end = course.pointAt(course.length());
    svg.circle("start", x(start), y(start), 7);
    if (!course.route().isLoop()) {
      svg.add("<path class=\"end\" d=\"M%.1f %.1fh12v12h-12z\"/>", x(end) - 6, y(end) - 6);
    }
  }

  private void circle(String style, Crater crater) {
    double radius = Math.max(1, crater.diameter() / 2 / pixel);
    svg.circle(style, x(crater.centre()), y(crater.centre()), radius);
  }

  private void route(RouteResult route) {
    Course course = route.course();
    for (WeakStretch weak : WeakStretch.mainOf(route.weakStretches())) {
      double more = Math.max(0, 12 * pixel - (weak.to() - weak.from())) / 2;
      for (String style : List.of("weak-casing", "weak-bars")) {
        svg.add(
            "<polyline class=\"%s\" points=\"%s\"><title>%s: %s</title></polyline>",
            style,
            points(course.between(weak.from() - more, weak.to() + more)),
            route.name(),
            weak.reason());
      }
    }
    line(route);
  }

  private void line(RouteResult route) {
    Course course = route.course();
    svg.add("<polyline class=\"casing\" points=\"%s\"/>", points(course.corners()));
    for (ErrorSpan span : ErrorSpan.along(route.bins(), scenario.limit())) {
      svg.add(
          "<polyline class=\"route\" stroke=\"%s\" points=\"%s\"><title>%s: up to %.1f"
              + " m</title></polyline>",
          Palette.css(span.colour()),
          points(course.between(span.from(), span.to())),
          route.name(),
          span.error());
    }
  }

  private void hazards(RouteResult route) {
    for (Loss met : apart(route.hazardEncounters())) {
      svg.add(
          "<path class=\"hazard\" d=\"M%.1f %.1fm0 -5l5 5l-5 5l-5 -5z\"><title>%s, run %d:"
              + " %s</title></path>",
          x(met.place()), y(met.place()), route.name(), met.run(), met.cause().label());
    }
  }

  private void loss(RouteResult route, Loss loss) {
    for (String style : List.of("loss-casing", "loss")) {
      svg.add(
          "<path class=\"%s\" d=\"M%.1f %.1fm-3.5 -3.5l7 7m0 -7l-7 7\"><title>%s, run %d:"
              + " %s</title></path>",
          style, x(loss.place()), y(loss.place()), route.name(), loss.run(), loss.cause().label());
    }
  }

  private void label(RouteResult route) {
    Course course = route.course();
    ends(course);
    MapPoint at =
        IntStream.of(10, 9, 11, 8, 12, 7, 13, 6, 14, 5, 15)
            .mapToObj(i -> course.pointAt(course.length() * i / 20))
            .max(
                Comparator.comparingDouble(
                    point ->
                        clearance(routes.stream().filter(other -> other != route).toList(), point)))
            .orElseThrow();
    boolean onLeft = x(at) > 0.6 * width;
    String name = Text.cut(route.name(), 40);
    svg.circle("pin", x(at), y(at), 11);
    String rank = evaluation.ranking().labelOf(route);
    svg.add("<text class=\"rank\" x=\"%.1f\" y=\"%.1f\">%s</text>", x(at), y(at) + 4.5, rank);
    svg.add(
        "<text class=\"name\" x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
        x(at) + (onLeft ? -14 : 14),
        y(at) - 14,
        onLeft ? "end" : "start",
        name + ": " + GradeSymbol.label(route.expected()));
  }

  /** How far a point is from some routes, so that a label can keep away from them. */
  private static double clearance(List<RouteResult> others, MapPoint point) {
    return others.stream()
        .mapToDouble(other -> other.course().distanceFrom(point, 0, other.course().length()))
        .min()
        .orElse(0);
  }

  /** The scale bar, the north arrow and the label of synthetic terrain. */
  private void decorations() {
    Terrain terrain = scenario.terrain();
    double ground = pixel / terrain.projection().scaleAt(bounds.centre());
    double bar = Ticks.below(width / 5.0 * ground);
    for (String style : List.of("bar-casing", "bar")) {
      svg.add("<path class=\"%s\" d=\"M20 %d v6 h%.1f v-6\"/>", style, height - 26, bar / ground);
    }
    svg.add("<text class=\"name\" x=\"26\" y=\"%d\">%s</text>", height - 28, Ticks.length(bar));
    MapPoint arrow =
        Stream.of(
                new MapPoint(bounds.maxX() - 44 * pixel, bounds.maxY() - 44 * pixel),
                new MapPoint(bounds.maxX() - 44 * pixel, bounds.minY() + 44 * pixel))
            .max(
                Comparator.comparingDouble(
                    corner -> Math.min(80 * pixel, clearance(routes, corner))))
            .orElseThrow();
    svg.add(
        "<g transform=\"translate(%.0f %.0f)\"><circle class=\"pin\" r=\"30\"/><path fill=\"#fff\""
            + " transform=\"rotate(%.1f)\" d=\"M0 -27 l7 15 h-14z\"/><text class=\"rank\""
            + " y=\"5\">N</text><title>True north, here</title></g>",
        x(arrow), y(arrow), terrain.northAt(arrow));
    if (terrain.isSynthetic()) {
      svg.add("<text class=\"name\" x=\"20\" y=\"28\">Synthetic terrain</text>");
    }
  }

  private String points(List<MapPoint> line) {
    return line.stream()
        .map(point -> Text.format("%.1f,%.1f", x(point), y(point)))
        .collect(Collectors.joining(" "));
  }

  private double x(MapPoint point) {
    return (point.x() - bounds.minX()) / pixel;
  }

  private double y(MapPoint point) {
    return (bounds.maxY() - point.y()) / pixel;
  }
}
