package org.shadownav.mission.files;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.TableRow;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.Feature;
import org.shadownav.gis.vector.ImportSummary;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Station;

/** Makes stations of points that have a name or any other attribute of one. */
final class StationImport {
  /** The attribute that numbers a station's waypoint, from 1. */
  static final String WAYPOINT = "waypoint";

  static final List<Column> COLUMNS =
      List.of(
          Column.NAME, Column.ACTIVITY, Column.DWELL, Column.POWER, Column.TOLERANCE, Column.HAVEN);

  /** Metres within which a point is one of a line's waypoints. */
  private static final double ON_WAYPOINT = 1;

  /** Metres from which a line is led through a station that has more than a name. */
  private static final double NEAR_LINE = 25;

  private StationImport() {}

  /** The attributes with which a station is written as a point beside its route's line. */
  static JsonObject properties(Route route, Station station) {
    return station.addTo(
        new JsonObject()
            .put("kind", "station")
            .put("route", route.name())
            .put(WAYPOINT, station.waypoint() + 1));
  }

  /** It is blank if the point has none of the attributes. */
  static Station of(int waypoint, Feature<?> point) {
    TableRow row = point.attributes();
    String name = point.name(Column.NAME);
    String activity = point.name(Column.ACTIVITY);
    double dwell = row.has(Column.DWELL) ? row.amount(Column.DWELL) : 0;
    double power = row.has(Column.POWER) ? row.amount(Column.POWER) : 0;
    OptionalDouble tolerance =
        row.has(Column.TOLERANCE)
            ? OptionalDouble.of(row.metres(Column.TOLERANCE))
            : OptionalDouble.empty();
    boolean haven = row.flag(Column.HAVEN);
    return InputException.at(
        row.place(), () -> new Station(waypoint, name, activity, dwell, power, tolerance, haven));
  }

  /** The stations of a route that is made of points, in their order. */
  static List<Station> along(List<Feature<Place>> points, ImportSummary summary) {
    List<Station> stations = new ArrayList<>();
    int waypoint = 0;
    for (Feature<Place> point : points) {
      stations.add(of(waypoint, point));
      if (point.attributes().isBare(Column.DWELL)) {
        summary.describe("dwells in hours");
      }
      waypoint += point.shape().points().size();
    }
    Station first = stations.get(0);
    boolean namesTheRoute =
        !first.isBlank()
            && waypoint > 1
            && stations.stream()
                .allMatch(other -> other.at(0).equals(new Station(0, first.name())));
    if (namesTheRoute) {
      summary.describe("no stations, as every point has the same name");
      return List.of();
    }
    return withinLimit(stations, points.get(0).place(), summary);
  }

  /** Those that are not blank. If they are too many, those with only a name are left out. */
  static List<Station> withinLimit(List<Station> all, String source, ImportSummary summary) {
    List<Station> stations = all.stream().filter(station -> !station.isBlank()).toList();
    if (stations.size() <= Station.MOST) {
      return stations;
    }
    List<Station> working = stations.stream().filter(Station::hasPurpose).toList();
    if (working.size() > Station.MOST) {
      throw new InputException(
          source, "the route has more than the limit of " + Station.MOST + " stations");
    }
    summary.warn(
        source
            + ": a route has at most "
            + Station.MOST
            + " stations, so waypoints with only a name are taken as plain ones");
    return working;
  }

  /** A route with a point as one more station, if the point lies on it. */
  static Optional<Route> attach(Route route, Feature<Place> point, ImportSummary summary) {
    Place place = point.shape().points().get(0);
    List<Place> waypoints = route.waypoints();
    int[] visits =
        IntStream.range(0, waypoints.size())
            .filter(i -> waypoints.get(i).distanceTo(place) < ON_WAYPOINT)
            .toArray();
    Station station = of(0, point);
    if (route.stations().size() == Station.MOST) {
      return Optional.empty();
    }
    if (visits.length == 0) {
      return station.hasPurpose() ? ledThrough(route, place, station, summary) : Optional.empty();
    }
    double stated = Text.number(point.attributes().text(WAYPOINT)).orElse(0) - 1;
    OptionalInt numbered = IntStream.of(visits).filter(i -> i == stated).findFirst();
    if (numbered.isPresent() && route.stationAt(numbered.getAsInt()).isEmpty()) {
      return Optional.of(route.with(station.at(numbered.getAsInt())));
    }
    int last = waypoints.size() - 1;
    // The one point at the ends of a loop stands for both, until another is given for the return.
    Optional<Station> implied =
        route.stationAt(0).filter(any -> route.isLoop()).map(first -> first.revisitedAt(last));
    OptionalInt free =
        IntStream.of(visits)
            .filter(i -> route.stationAt(i).isEmpty() || route.stationAt(i).equals(implied))
            .findFirst();
    if (free.isEmpty()) {
      int next = visits[visits.length - 1] + 1;
      return Optional.of(
          route.inserted(next, List.of(waypoints.get(next - 1))).with(station.at(next)));
    }
    Route placed = route.with(station.at(free.getAsInt()));
    return Optional.of(
        free.getAsInt() == 0 && route.isLoop() && route.stationAt(last).isEmpty()
            ? placed.with(station.revisitedAt(last))
            : placed);
  }

  /** Adds a waypoint at a station that lies on a leg or close beside one. */
  private static Optional<Route> ledThrough(
      Route route, Place place, Station station, ImportSummary summary) {
    Projection plane = Projection.stereographic(place, 1, new MapPoint(0, 0));
    List<MapPoint> points = route.waypoints().stream().map(plane::toMap).toList();
    IntToDoubleFunction away =
        i ->
            Line2D.ptSegDist(
                points.get(i - 1).x(),
                points.get(i - 1).y(),
                points.get(i).x(),
                points.get(i).y(),
                0,
                0);
    Optional<Route> led =
        IntStream.range(1, points.size())
            .boxed()
            .min(Comparator.comparingDouble(away::applyAsDouble))
            .filter(i -> away.applyAsDouble(i) < NEAR_LINE)
            .map(i -> route.inserted(i, List.of(place)).with(station.at(i)));
    led.ifPresent(
        any ->
            summary.describe(
                "with a waypoint added for each station within "
                    + Text.distance(NEAR_LINE)
                    + " of the line"));
    return led;
  }
}
