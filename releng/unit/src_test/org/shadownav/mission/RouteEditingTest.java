package org.shadownav.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.RouteGroups;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;
import org.shadownav.simulation.TestSite;

class RouteEditingTest {
  private static final Station DRILL = new Station(2, "Drill").withDwell(4);
  private static final Route ROUTE =
      TestSite.route("r", 0, 0, 100, 0, 200, 0, 300, 0)
          .with(new Station(0, "Lander").withHaven(true).withDwell(1))
          .with(DRILL)
          .scheduled(
              Schedule.OPEN.withStops(
                  List.of(new Schedule.Stop(200, 2), new Schedule.Stop(250, 1))));

  private static Place at(double x, double y) {
    return Projection.southPolar().toPlace(new MapPoint(x, y));
  }

  @Test
  void stationsAndWaitsStayWhereTheyAreWhenAnEarlierWaypointChanges() {
    for (Route changed :
        List.of(
            ROUTE.moved(1, at(100, 150)),
            ROUTE.inserted(1, List.of(at(0, 80))),
            ROUTE.moved(1, at(0, 90)).without(1),
            ROUTE.reversed())) {
      Course course = new Course(changed, Projection.southPolar());
      assertThat(changed.schedule().stops())
          .hasSize(2)
          .allSatisfy(
              stop ->
                  assertThat(
                          course
                              .pointAt(stop.distance())
                              .distanceTo(new MapPoint(300 - 50 * stop.hours(), 0)))
                      .isLessThan(0.1));
      assertThat(changed.stations())
          .filteredOn(station -> station.dwell() == 4)
          .singleElement()
          .satisfies(
              station ->
                  assertThat(changed.waypoints().get(station.waypoint())).isEqualTo(at(200, 0)));
    }
  }

  @Test
  void aStationGoesWithItsWaypoint() {
    assertThat(ROUTE.without(2).stations()).extracting(Station::name).containsExactly("Lander");
  }

  @Test
  void aLoopComesBackToItsHavenWithoutItsWorkAndStaysClosed() {
    Route loop = ROUTE.closed().moved(0, at(-50, 0));
    assertThat(loop.length()).isCloseTo(700, within(0.01));
    assertThat(loop.stationAt(4)).contains(new Station(4, "Lander").withHaven(true));
  }

  @Test
  void routesDoTheSameJobIfTheyHaveTheSameEndsAndWorkingStations() {
    Route direct = TestSite.route("", 0, 0, 300, 10);
    Route named = TestSite.route("", 0, 0, 150, 90, 300, 0).with(new Station(1, "WP1"));
    Route other = TestSite.route("", 0, 0, 150, 90, 300, 0).with(DRILL.at(1));
    assertThat(
            RouteGroups.of(
                List.of(
                    ROUTE,
                    direct,
                    ROUTE.reversed().moved(2, at(100, 70)),
                    named,
                    other,
                    ROUTE.closed())))
        .containsExactly(0, 1, 0, 1, 2, 3);
  }
}
