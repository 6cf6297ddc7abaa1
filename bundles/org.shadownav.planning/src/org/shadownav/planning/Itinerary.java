package org.shadownav.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;

/**
 * The places that a route must visit in order, and the legs between them that a search may choose.
 * The other legs are kept as straight lines.
 *
 * @param outline those places joined by straight lines, with the stations and the schedule
 * @param free the legs that are searched for; leg 0 leads from the start
 */
public record Itinerary(Route outline, Set<Integer> free) {
  /** Metres. No shorter leg is searched for. */
  static final double LEAST_LEG = 1;

  /** Metres within which a stop is at a place. */
  private static final double AT_PLACE = 0.5;

  public Itinerary {
    free = Set.copyOf(free);
  }

  /** With every leg free. */
  public static Itinerary through(List<Place> places, Schedule schedule) {
    return through(new Route("", places, schedule));
  }

  /** With every leg free, but for those between two stations at one place. */
  public static Itinerary through(Route outline) {
    List<Place> places = outline.waypoints();
    return new Itinerary(
        outline,
        IntStream.range(0, places.size() - 1)
            .filter(
                leg ->
                    places.get(leg).distanceTo(places.get(leg + 1)) >= LEAST_LEG
                        || places.size() == 2
                        || outline.stationAt(leg).isEmpty()
                        || outline.stationAt(leg + 1).isEmpty())
            .boxed()
            .collect(Collectors.toSet()));
  }

  List<Place> places() {
    return outline.waypoints();
  }

  /**
   * The route along a path. A station stays where it is, and so does a stop at one of the places or
   * on a leg that is kept. Any other stop keeps its distance from the start.
   */
  Route route(String name, PlannedPath path, Projection projection) {
    List<Place> waypoints = new ArrayList<>(places().subList(0, 1));
    List<Integer> indices = new ArrayList<>(List.of(0));
    for (int i = 0; i < path.legs().size(); i++) {
      for (MapPoint point : path.legs().get(i).subList(1, path.legs().get(i).size() - 1)) {
        waypoints.add(rounded(projection.toPlace(point)));
      }
      indices.add(waypoints.size());
      waypoints.add(places().get(i + 1));
    }
    Route route =
        new Route(name, waypoints)
            .withStations(
                outline.stations().stream()
                    .map(station -> station.at(indices.get(station.waypoint())))
                    .toList());
    List<Schedule.Stop> stops = new ArrayList<>();
    for (Schedule.Stop stop : outline.schedule().stops()) {
      int leg = 0;
      while (leg < places().size() - 1
          && outline.distanceOf(leg + 1) <= stop.distance() + AT_PLACE) {
        leg++;
      }
      double beyond = stop.distance() - outline.distanceOf(leg);
      boolean kept = beyond < AT_PLACE || leg < places().size() - 1 && !free.contains(leg);
      stops.add(kept ? stop.at(route.distanceOf(indices.get(leg)) + beyond) : stop);
    }
    return route.scheduled(outline.schedule().withStops(stops));
  }

  /** To well under a millimetre, as route files hold it. */
  static Place rounded(Place place) {
    return new Place(Text.round(place.latitude(), 9), Text.round(place.longitude(), 9));
  }
}
