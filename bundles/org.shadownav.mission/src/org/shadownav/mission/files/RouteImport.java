package org.shadownav.mission.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.TableHeader;
import org.shadownav.base.table.TableRow;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.CoordinateInterpreter;
import org.shadownav.gis.vector.CoordinateInterpreter.Pair;
import org.shadownav.gis.vector.Feature;
import org.shadownav.gis.vector.FeatureLayer;
import org.shadownav.gis.vector.FeatureOrder;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.gis.vector.ImportSummary;
import org.shadownav.gis.vector.LineParts;
import org.shadownav.gis.vector.Shape;
import org.shadownav.gis.vector.formats.LayerNames;
import org.shadownav.gis.vector.formats.VectorFile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;

/** Makes routes of a file's lines, with its points as their stations; or else of its points. */
final class RouteImport {
  private static final LayerNames LAYERS =
      new LayerNames(
          Pattern.compile("(?i)route|traverse|path|track|waypoint"),
          Pattern.compile("(?i)station"));

  /** Columns that place a feature or assign it to a route. */
  private static final List<Column> PLACING = Column.placingAnd(Column.ROUTE);

  private static final int MOST_POINTS_BESIDE = 5 * Station.MOST;

  private final Path file;
  private final ImportSummary summary;
  private final CoordinateInterpreter positions;
  private final List<Route> routes = new ArrayList<>();

  /** In a file with lines, the points that may be stations on them. */
  private final List<Feature<Place>> stations = new ArrayList<>();

  private RouteImport(Path file, Footprint map, ImportSummary summary) {
    this.file = file;
    this.summary = summary;
    positions = new CoordinateInterpreter(map, summary);
  }

  static List<Route> read(Path file, Footprint map, ImportSummary summary) {
    RouteImport reader = new RouteImport(file, map, summary);
    List<FeatureLayer> layers = VectorFile.read(file, LAYERS, summary);
    boolean lines =
        layers.stream()
            .flatMap(layer -> layer.features().stream())
            .anyMatch(feature -> !feature.shape().lines().isEmpty());
    for (FeatureLayer layer : layers) {
      List<Feature<Place>> features =
          reader.positions.locate(layer.keeping(feature -> reader.used(feature, lines))).features();
      if (lines) {
        Map<Boolean, List<Feature<Place>>> arePoints =
            features.stream()
                .collect(Collectors.groupingBy(feature -> feature.shape().lines().isEmpty()));
        reader.stations.addAll(arePoints.getOrDefault(true, List.of()));
        reader.addLines(
            arePoints.getOrDefault(false, List.of()),
            layers.size() > 1 ? layer.name() : RouteFile.baseName(file));
      } else {
        reader.addPoints(features, layer.name());
      }
    }
    if (reader.routes.isEmpty()) {
      throw new InputException(
          file,
          "there is no route in it; expected a line, or two or more waypoints as points"
              + summary.passedOver());
    }
    reader.addStations();
    return reader.routes;
  }

  private Shape<Pair> used(Feature<Pair> feature, boolean lines) {
    Shape<Pair> shape = feature.shape();
    summary.passOver(shape.outlines().size(), "polygon");
    boolean station =
        shape.lines().isEmpty()
            && shape.points().size() == 1
            && !StationImport.of(0, feature).isBlank();
    summary.passOver(lines && !station ? shape.points().size() : 0, "point");
    if (!feature.name("route").isEmpty() && feature.name("kind").matches("error|weak-stretch")) {
      summary.passOver(1, "line (marking a part of a route in a report)");
      return Shape.ofPoints(List.of());
    }
    if (!shape.lines().isEmpty() || station || !lines) {
      noteUnused(feature);
    }
    return lines && !station
        ? new Shape<>(List.of(), shape.lines(), List.of(), 0)
        : Shape.ofPoints(shape.points());
  }

  /** The figures that we write beside a route are no news to its user. */
  private void noteUnused(Feature<Pair> feature) {
    TableRow row = feature.attributes();
    if (!row.text("maxSlope").isEmpty() && !row.text("synthetic").isEmpty()) {
      return;
    }
    boolean line = !feature.shape().lines().isEmpty();
    row.unused(
            Stream.concat(PLACING.stream(), line ? Stream.of() : StationImport.COLUMNS.stream())
                .toList())
        .filter(name -> !FeatureOrder.mayNumber(name))
        .filter(name -> !name.matches("(?i)kind|schedule|" + RouteFile.SEARCH_NOTE))
        .forEach(
            name -> {
              summary.leaveUnused(name);
              if (!line && name.matches("(?is).*(dwell|duration|toleran).*")) {
                summary.warn(file + ": the stations are read without " + Text.quote(name));
              }
            });
    if (!line && row.header().name(Column.TOLERANCE).equals("tolerance_")) {
      summary.warn(file + ": the unit of \"tolerance_\" is cut off; it is taken to be metres");
    }
  }

  /** A point is a station of the route that it names, or else of each route that it lies on. */
  private void addStations() {
    if (stations.size() > MOST_POINTS_BESIDE) {
      summary.passOver(stations.size(), "point (too many to be stations)");
      return;
    }
    for (Feature<Place> point : stations) {
      String owner = owner(point);
      boolean named = routes.stream().anyMatch(route -> route.name().equals(owner));
      List<Route> before = List.copyOf(routes);
      routes.replaceAll(
          route ->
              named && !route.name().equals(owner)
                  ? route
                  : StationImport.attach(route, point, summary)
                      .map(with -> with.noted(route.searchNote()))
                      .orElse(route));
      if (routes.equals(before)) {
        summary.passOver(1, "point");
        Station station = StationImport.of(0, point);
        if (station.hasPurpose()) {
          summary.warn(
              point.place()
                  + ": the station "
                  + Text.quote(station.name())
                  + (named ? " is far from the line of " + Text.quote(owner) : " lies on no route")
                  + ", and is left out");
        }
      }
    }
  }

  /** The attribute that says which route a waypoint or a leg belongs to; empty if it has none. */
  private static String owner(Feature<Place> feature) {
    TableHeader header = feature.attributes().header();
    return header.has(Column.ROUTE) ? feature.name(header.name(Column.ROUTE)) : "";
  }

  /** A line is a route. Lines that meet are one if they share a name, or are numbered as legs. */
  private void addLines(List<Feature<Place>> features, String usual) {
    boolean legs = FeatureOrder.isStated(features);
    Map<Object, List<Feature<Place>>> groups = new LinkedHashMap<>();
    for (Feature<Place> feature : features) {
      String name = legs ? owner(feature) : nameOf(feature);
      groups
          .computeIfAbsent(name.isEmpty() && !legs ? groups.size() : name, any -> new ArrayList<>())
          .add(feature);
    }
    for (List<Feature<Place>> group : groups.values()) {
      List<Feature<Place>> ordered =
          group.size() > 1 && legs ? FeatureOrder.sorted(group, summary) : group;
      int first = 0;
      for (int i = 1; i <= ordered.size(); i++) {
        if (i == ordered.size() || !meet(ordered.get(i - 1), ordered.get(i))) {
          addLine(ordered.subList(first, i), usual);
          first = i;
        }
      }
    }
  }

  private static String nameOf(Feature<Place> line) {
    return line.name("name").isEmpty() ? owner(line) : line.name("name");
  }

  private static boolean meet(Feature<Place> first, Feature<Place> second) {
    List<List<Place>> before = first.shape().lines();
    return second.schedule().isEmpty()
        && LineParts.follow(before.get(before.size() - 1), second.shape().lines().get(0));
  }

  private void addLine(List<Feature<Place>> legs, String usual) {
    Feature<Place> first = legs.get(0);
    List<List<Place>> parts = legs.stream().flatMap(leg -> leg.shape().lines().stream()).toList();
    List<List<Place>> lines = LineParts.joined(parts, summary);
    if (lines.size() > 1) {
      summary.warn(
          first.place()
              + ": the parts of this line do not meet, so they are taken as "
              + lines.size()
              + " routes");
    } else if (parts.size() > 1) {
      summary.describe("parts that meet as one line");
    }
    String name =
        legs.stream().map(RouteImport::nameOf).distinct().count() == 1
            ? nameOf(first)
            : owner(first);
    for (List<Place> line : lines) {
      add(
          route(name.isEmpty() ? usual : name, first.place(), line)
              .scheduled(first.schedule().map(Schedule::read).orElse(Schedule.OPEN))
              .noted(
                  Optional.of(first.name(RouteFile.SEARCH_NOTE)).filter(note -> !note.isEmpty())));
    }
  }

  /** A waypoint that names no route belongs to the one above it. */
  private void addPoints(List<Feature<Place>> features, String usual) {
    Map<String, List<Feature<Place>>> groups = new LinkedHashMap<>();
    String name =
        features.size() == 1 && !features.get(0).name("name").isEmpty()
            ? features.get(0).name("name")
            : usual;
    for (Feature<Place> feature : features) {
      name = owner(feature).isEmpty() ? name : owner(feature);
      groups.computeIfAbsent(name, any -> new ArrayList<>()).add(feature);
    }
    groups.forEach(
        (own, points) -> {
          List<Feature<Place>> ordered = FeatureOrder.sorted(points, summary);
          if (!ordered.get(0).equals(points.get(0))
              && !FeatureOrder.isStated(points)
              && points.stream().anyMatch(point -> StationImport.of(0, point).hasPurpose())) {
            summary.warn(
                ordered.get(0).place()
                    + ": the route starts here, as the stations are numbered; for another order,"
                    + " add a column \"order\"");
          }
          List<Place> places =
              ordered.stream().flatMap(point -> point.shape().positions()).toList();
          add(
              route(own, points.get(0).place(), places)
                  .withStations(StationImport.along(ordered, summary)));
        });
  }

  private void add(Route route) {
    routes.add(route);
    if (routes.size() > RouteFile.MOST_ROUTES) {
      throw new InputException(
          file, "it has more than the limit of " + RouteFile.MOST_ROUTES + " routes");
    }
  }

  static Route route(String name, Object source, List<Place> places) {
    Route route = new Route(name, places);
    if (route.length() == 0) {
      throw new InputException(source, "a route needs two or more different waypoints");
    }
    return route;
  }
}
