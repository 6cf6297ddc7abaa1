package org.shadownav.simulation.operations;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;
import org.shadownav.power.Timeline;

/** What is left of a route, from a rover's estimate on. */
final class RemainingRoute {
  /** Metres ahead at which a rover that is on its route rejoins it. */
  private static final double REJOIN = 5;

  private RemainingRoute() {}

  /** Of the halts at the rover's place, it keeps the time that has not been spent. */
  static Route of(DriveProgress progress, Timeline plan, Projection projection) {
    Course course = progress.course();
    Route route = course.route();
    MapPoint point = progress.last().estimate().mean();
    Place here = projection.toPlace(point);
    double hours = progress.hoursOf(plan);
    double passed =
        progress.haltsHere(plan).stream()
                .mapToDouble(Timeline.Halt::along)
                .reduce(progress.along(), Math::max)
            + DriveProgress.AT_PLACE / 2;
    double[] distances = route.distances();
    List<Place> places = new ArrayList<>();
    List<Station> stations = new ArrayList<>();
    List<Timeline.Halt> stays =
        plan.halts().stream().filter(halt -> halt.stop().isEmpty()).toList();
    List<Schedule.Stop> stops = new ArrayList<>();
    for (Timeline.Halt halt : progress.haltsHere(plan)) {
      double left = Text.round(Math.min(halt.hours(), halt.ends() - hours), 3);
      if (left > 0 && halt.stop().isEmpty()) {
        stations.add(route.stations().get(stays.indexOf(halt)).at(places.size()).withDwell(left));
        places.add(here);
      } else if (left > 0) {
        stops.add(new Schedule.Stop(0, left));
      }
    }
    places.addAll(places.isEmpty() ? List.of(here) : List.of());
    int next =
        IntStream.range(0, distances.length)
            .filter(i -> distances[i] > passed)
            .findFirst()
            .orElseThrow();
    double rejoined = passed + REJOIN + point.distanceTo(course.pointAt(passed));
    if (rejoined + REJOIN < distances[next]) {
      places.add(projection.toPlace(course.pointAt(rejoined)));
    }
    int shift = places.size() - next;
    places.addAll(route.waypoints().subList(next, distances.length));
    route.stations().stream()
        .filter(station -> station.waypoint() >= next)
        .forEach(station -> stations.add(station.at(station.waypoint() + shift)));
    Route rest =
        new Route("The rest of " + route.name().replaceFirst("^The rest of ", ""), places)
            .withStations(stations);
    route.schedule().stops().stream()
        .filter(stop -> stop.distance() > passed)
        .forEach(stop -> stops.add(stop.at(stop.distance() + rest.length() - route.length())));
    return rest.scheduled(
        route
            .schedule()
            .withStops(stops)
            .withStart(
                progress
                    .now()
                    .or(() -> Optional.of(plan.after(hours)))
                    .map(time -> time.truncatedTo(ChronoUnit.SECONDS))));
  }
}
