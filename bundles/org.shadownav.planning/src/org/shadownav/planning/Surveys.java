package org.shadownav.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.planning.grid.TraversabilityGrid;
import org.shadownav.planning.grid.WallIndex;
import org.shadownav.simulation.ObservationModel;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.hazards.CraterWalls;

/** Half circles round craters, from which a rover sees a rim from many sides. */
public final class Surveys {
  /** Metres outside the rim at which a survey is driven. */
  private static final double STANDOFF = 7;

  /** Metres. A wide crater is followed for no longer than this. */
  private static final double LONGEST = 100;

  private static final int CHORDS = 6;

  /** Metres from a waypoint within which the crater of its survey must have its rim. */
  private static final double REACH = 100;

  private Surveys() {}

  /**
   * The arc that begins on the side of a crater that faces a point, turning left for 1 or right for
   * -1.
   */
  private static List<MapPoint> arc(Crater crater, MapPoint facing, int turn) {
    double radius = crater.diameter() / 2 + STANDOFF;
    double first = Math.atan2(facing.y() - crater.centre().y(), facing.x() - crater.centre().x());
    double step = turn * Math.min(Math.PI, LONGEST / radius) / CHORDS;
    return IntStream.rangeClosed(0, CHORDS)
        .mapToObj(
            i ->
                crater
                    .centre()
                    .plus(radius * Math.cos(first + i * step), radius * Math.sin(first + i * step)))
        .toList();
  }

  /**
   * An itinerary with a survey from one of its places: the rover drives to the nearest mapped
   * crater and half round it, and a free leg leads on from there. From the last place it leads
   * back.
   *
   * @throws InputException if there is no such crater, or no room round it
   */
  public static Itinerary at(Scenario scenario, Itinerary itinerary, int index, Progress progress) {
    Projection plane = scenario.terrain().projection();
    Route outline = itinerary.outline();
    List<Place> places = new ArrayList<>(outline.waypoints());
    Place onward = places.get(Math.min(places.size() - 1, index + 1));
    List<Place> arc =
        arcFrom(scenario, plane.toMap(places.get(index)), plane.toMap(onward), progress).stream()
            .map(plane::toPlace)
            .map(Itinerary::rounded)
            .toList();
    if (index == places.size() - 1) {
      places.add(onward);
    }
    places.addAll(index + 1, arc);
    Route longer =
        new Route(outline.name(), places)
            .withStations(
                outline.stations().stream()
                    .map(
                        station ->
                            station.waypoint() > index
                                ? station.at(station.waypoint() + arc.size())
                                : station)
                    .toList());
    double from = longer.distanceOf(index);
    double added = longer.length() - outline.length();
    List<Schedule.Stop> stops =
        new ArrayList<>(
            List.of(
                scenario.mission().surveyAt(from, longer.distanceOf(index + arc.size()) - from)));
    outline
        .withStopAt(index, Optional.empty())
        .schedule()
        .stops()
        .forEach(
            stop ->
                stops.add(stop.distance() > from + 1 ? stop.at(stop.distance() + added) : stop));
    Set<Integer> free = new HashSet<>(List.of(index + arc.size()));
    itinerary.free().forEach(leg -> free.add(leg < index ? leg : leg + arc.size()));
    return new Itinerary(longer.scheduled(outline.schedule().withStops(stops)), free);
  }

  /** A route with a survey from one of its waypoints, and the shortest way on to the next. */
  public static Route addTo(Scenario scenario, Route route, int waypoint, Progress progress) {
    Itinerary itinerary = at(scenario, new Itinerary(route, Set.of()), waypoint, progress);
    return new RouteSearch(scenario, itinerary, progress).unscheduled().named(route.name());
  }

  private static List<MapPoint> arcFrom(
      Scenario scenario, MapPoint point, MapPoint onward, Progress progress) {
    String where = "the survey at " + Text.place(scenario.terrain().projection().toPlace(point));
    Bounds around = Bounds.at(point).grow(REACH);
    Crater crater =
        new ObservationModel(scenario, progress)
            .landmarks(around, 0, progress).stream()
                .filter(
                    known ->
                        known.distanceToRim(point) <= REACH
                            && known.centre().distanceTo(point) > known.diameter() / 2)
                .min(Comparator.comparingDouble(known -> known.distanceToRim(point)))
                .orElseThrow(
                    () ->
                        new InputException(
                            where,
                            "no catalogued, imaged or extracted crater has its rim within "
                                + Text.distance(REACH)
                                + "; expected a place just outside one"));
    Bounds area = around.grow(LONGEST + 4 * scenario.terrain().resolution());
    TraversabilityGrid grid =
        new TraversabilityGrid(
            scenario.terrain(),
            area,
            scenario.keptOut(),
            new WallIndex(
                CraterWalls.of(scenario.mission(), scenario.ground()).within(area),
                wall -> scenario.rover().get(RoverSettings.WIDTH) / 2,
                List.of(point)),
            scenario.slopeLimit(),
            Double.MAX_VALUE);
    return Stream.of(1, -1)
        .map(turn -> arc(crater, point, turn))
        .filter(arc -> grid.isClear(point, arc.get(0)) && grid.isClear(arc))
        .min(Comparator.comparingDouble(arc -> arc.get(CHORDS / 2).distanceTo(onward)))
        .orElseThrow(
            () ->
                new InputException(
                    where,
                    "steep ground, another crater or a keep-out zone leaves no room round the"
                        + " nearest crater"));
  }
}
