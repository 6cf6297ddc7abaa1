package org.shadownav.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.Progress;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.power.DriveTimes;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.TestSite;
import org.shadownav.terrain.AnalyticDem;
import org.shadownav.terrain.Terrain;

class SortieSearchTest {
  /** A pit 300 m wide whose floor the polar Sun never reaches. */
  private static final DoubleBinaryOperator PIT =
      (x, y) -> Math.min(0, 0.2 * (Math.hypot(x, y) - 150));

  private static final Schedule SUMMER =
      Schedule.OPEN.withStart(Optional.of(Instant.parse("2030-10-01T00:00:00Z")));

  private static LoadedSite ground(DoubleBinaryOperator height) {
    Terrain terrain =
        new Terrain(
            new AnalyticDem(new Grid(new MapPoint(-500, 500), 20, 20, 50, 50), height), "test");
    return new LoadedSite(
        new HorizonTerrain(terrain, Optional.empty()), new CraterCatalogue(List.of()), null);
  }

  private static Route named(Route route) {
    return route.withStations(
        IntStream.range(0, route.waypoints().size())
            .mapToObj(i -> new Station(i, "S" + i))
            .toList());
  }

  private static RouteSearch search(Mission mission, LoadedSite ground, Route outline) {
    return new RouteSearch(
        mission,
        ground,
        Itinerary.through(outline),
        route -> DriveTimes.direct(mission, route),
        Progress.SILENT);
  }

  /** By trying every order of the places that are left. */
  private static double least(Place from, List<Place> left, Place end) {
    return left.stream()
        .mapToDouble(
            next ->
                from.distanceTo(next)
                    + least(next, left.stream().filter(other -> other != next).toList(), end))
        .min()
        .orElse(from.distanceTo(end));
  }

  @Test
  void theBestOrderIsTheShortestOfAll() {
    LoadedSite level = ground((x, y) -> 0);
    Random random = new Random(5);
    for (int i = 0; i < 4; i++) {
      Route outline = named(TestSite.route("", random.doubles(18, -400, 400).toArray()));
      List<Place> places = outline.waypoints();
      Route ordered =
          outline.inOrder(
              StationOrder.of(TestSite.mission(), level, outline, Progress.SILENT).shortest());
      assertThat(ordered.length())
          .isCloseTo(least(places.get(0), places.subList(1, 8), places.get(8)), within(0.01));
    }
  }

  @Test
  void aLongerOrderIsTakenIfOnlyThatKeepsTheLimits() {
    Station drill = new Station(1, "Drill").withDwell(6);
    Route outline =
        TestSite.route("", 300, 0, 20, 20, 20, -20, 300, -60)
            .withStations(List.of(drill, drill.at(2), new Station(3, "In the light")))
            .closed()
            .scheduled(SUMMER);
    Mission mission = TestSite.mission();
    LoadedSite ground = ground(PIT);

    StationOrder.Found limited =
        StationOrder.of(
            mission.with(SettingGroup.POWER, "longestDark", 8), ground, outline, Progress.SILENT);

    assertThat(StationOrder.of(mission, ground, outline, Progress.SILENT).feasible()).isEmpty();
    assertThat(limited.shortest().indexOf(3)).isNotEqualTo(2);
    assertThat(limited.feasible().orElseThrow().indexOf(3)).isEqualTo(2);
    assertThat(limited.reason())
        .contains("longer than the shortest, which is in the dark for 12 h");
  }

  @Test
  void aLoopKeepsItsStationsAndHasFewOtherWaypoints() {
    Route outline = named(TestSite.route("", -300, 0, 300, 0, 300, 0, 0, 300)).closed();
    LoadedSite level = ground((x, y) -> 0);
    Scenario scenario = Scenario.of(TestSite.mission(), level, TestSite.PLUGINS, Progress.SILENT);
    RouteSearch search = search(TestSite.mission(), level, outline);

    assertThat(search.shortest(Progress.SILENT).named("")).isEqualTo(outline);
    Route localized = search.localized(scenario, Progress.SILENT);
    assertThat(localized.outline().named("")).isEqualTo(outline);
    assertThat(localized.waypoints()).hasSizeLessThan(9);
  }

  @Test
  void aRouteThatIsLongerToKeepALimitSaysWhyAndOneThatCannotIsDirect() {
    Route across = TestSite.route("", -300, 0, 300, 0).scheduled(SUMMER);
    Mission mission = TestSite.mission().with(SettingGroup.POWER, "longestDark", 0.2);
    Route round = search(mission, ground(PIT), across).shortest(Progress.SILENT);
    Route inside =
        across
            .inserted(1, TestSite.route("", 0, 0).waypoints())
            .with(new Station(1, "Drill").withDwell(1));
    Route direct = search(mission, ground(PIT), inside).shortest(Progress.SILENT);

    assertThat(round.searchNote().orElseThrow())
        .contains("m longer than the direct way, which is in the dark for");
    assertThat(direct.length()).isCloseTo(600, within(0.1));
    assertThat(direct.searchNote()).isEmpty();
  }

  @Test
  void aMendedRouteKeepsItsStations() {
    Route drawn = named(TestSite.route("drawn", -200, 0, 200, 0, 200, 0, 200, 100)).closed();
    Scenario scenario =
        Scenario.of(
            TestSite.mission(drawn)
                .with(SettingGroup.EVALUATION, "runs", 3)
                .with(SettingGroup.EVALUATION, "errorLimit", 60)
                .withZones(
                    List.of(
                        new KeepOutZone(
                            "z", TestSite.route("", -20, -30, 20, -30, 0, 20).waypoints()))),
            ground((x, y) -> 0),
            TestSite.PLUGINS,
            Progress.SILENT);
    Route mended =
        new RouteRepair(scenario, drawn, Optional.empty(), 1, Progress.SILENT)
            .search(Progress.SILENT)
            .orElseThrow()
            .route();

    assertThat(mended.length()).isGreaterThan(drawn.length());
    assertThat(mended.outline().named("drawn")).isEqualTo(drawn);
  }
}
