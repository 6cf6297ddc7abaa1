package org.shadownav.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.Progress;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.power.DriveTimes;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.RouteHorizons;
import org.shadownav.power.TimelineModel;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.terrain.AnalyticDem;
import org.shadownav.terrain.Terrain;

class LimitsAndRepairTest {
  private static final Projection PLANE = Projection.southPolar();
  private static final List<Place> ACROSS = TestSite.route("", -300, 0, 300, 0).waypoints();
  private static final Crater STEEP = new Crater(new MapPoint(0, 2), 30, OptionalDouble.of(6));

  /** A pit 400 m wide whose floor the polar Sun never reaches. */
  private static final DoubleBinaryOperator PIT =
      (x, y) -> Math.min(0, 0.2 * (Math.hypot(x, y) - 200));

  private static final Schedule SUMMER =
      Schedule.OPEN.withStart(Optional.of(Instant.parse("2030-10-01T00:00:00Z")));

  private static LoadedSite ground(DoubleBinaryOperator height, Crater... craters) {
    Terrain terrain =
        new Terrain(
            new AnalyticDem(new Grid(new MapPoint(-500, 500), 20, 20, 50, 50), height), "test");
    return new LoadedSite(
        new HorizonTerrain(terrain, Optional.empty()), new CraterCatalogue(List.of(craters)), null);
  }

  private static Mission solar(double battery, double supply) {
    return TestSite.mission()
        .withGroup("power", Map.of("source", "solar", "battery", battery, "supply", supply));
  }

  private static RouteSearch search(Mission mission, LoadedSite ground, Schedule schedule) {
    return new RouteSearch(mission, ground, ACROSS, schedule, Progress.SILENT);
  }

  private static List<String> breaches(Mission mission, LoadedSite ground, Route route) {
    Course course = new Course(route, PLANE);
    DriveTimes times = DriveTimes.direct(mission, route);
    return new PowerAnalysis(
            new TimelineModel(
                mission,
                RouteHorizons.exact(mission, ground.landscape()),
                course,
                ElevationProfile.ofKnownGround(course, ground.terrain())),
            times,
            times)
        .breaches();
  }

  private static double clearance(Route route) {
    return new Course(route, PLANE).distanceFrom(STEEP.centre(), 0, route.length()) - 15;
  }

  @Test
  void theShortestRouteSkirtsAWallAndTheLocalizedOnePassesWithinSightOfIt() {
    LoadedSite ground = ground((x, y) -> 0, STEEP);
    Mission mission = TestSite.mission();
    RouteSearch search = search(mission, ground, Schedule.OPEN);
    assertThat(clearance(search.shortest(Progress.SILENT))).isBetween(4.0, 8.0);
    Scenario scenario = Scenario.of(mission, ground, TestSite.PLUGINS, Progress.SILENT);
    assertThat(clearance(search.localized(scenario, Progress.SILENT))).isBetween(4.0, 20.0);
  }

  @Test
  void theClearanceBesideAWallGrowsWithTheExpectedError() {
    LoadedSite ground = ground((x, y) -> 0, STEEP);
    RouteSearch sure =
        search(
            TestSite.mission().withGroup("rover", Map.of("startError", 1, "odometryDrift", 0.005)),
            ground,
            Schedule.OPEN);
    RouteSearch unsure =
        search(
            TestSite.mission().with(SettingGroup.ROVER, "startError", 12), ground, Schedule.OPEN);
    assertThat(clearance(sure.shortest(Progress.SILENT))).isBetween(1.0, 4.0);
    assertThat(clearance(unsure.shortest(Progress.SILENT))).isBetween(12.0, 17.0);
  }

  @Test
  void everyObjectiveSteersBetweenWallsThatAreFarSmallerThanTheDemsCells() {
    Terrain coarse =
        new Terrain(
            new AnalyticDem(
                new Grid(new MapPoint(-80_000, 80_000), 8000, 8000, 20, 20), (x, y) -> 0.02 * x),
            "coarse");
    LoadedSite ground =
        new LoadedSite(
            new HorizonTerrain(coarse, Optional.empty()),
            new CraterCatalogue(List.of(STEEP)),
            null);
    RouteSearch search = search(TestSite.mission(), ground, SUMMER);
    Scenario scenario = Scenario.of(TestSite.mission(), ground, TestSite.PLUGINS, Progress.SILENT);
    assertThat(
            List.of(
                search.shortest(Progress.SILENT),
                search.safest(Progress.SILENT),
                search.localized(scenario, Progress.SILENT)))
        .allSatisfy(
            route -> {
              assertThat(clearance(route)).isBetween(4.0, 30.0);
              assertThat(route.length()).isLessThan(720);
            });
  }

  @Test
  void aSmallBatteryGoesRoundTheShadow() {
    LoadedSite ground = ground(PIT);
    Mission mission = solar(100, 400);
    assertThat(breaches(mission, ground, new Route("", ACROSS, SUMMER))).isNotEmpty();
    Route route = search(mission, ground, SUMMER).shortest(Progress.SILENT);
    assertThat(breaches(mission, ground, route)).isEmpty();
    assertThat(route.length()).isBetween(650.0, 800.0);
  }

  @Test
  void aWeakPanelWaitsInTheLight() {
    LoadedSite ground = ground((x, y) -> 0);
    Mission mission = solar(60, 120);
    Route route = search(mission, ground, SUMMER).shortest(Progress.SILENT);
    assertThat(route.schedule().stops()).isNotEmpty();
    assertThat(breaches(mission, ground, route)).isEmpty();
  }

  @Test
  void whereNoRouteKeepsTheLimitsOneIsStillGivenWithItsShortfall() {
    LoadedSite ground = ground((x, y) -> 0);
    Mission mission = solar(100, 0);
    Route route = search(mission, ground, SUMMER).shortest(Progress.SILENT);
    assertThat(route.waypoints()).isEqualTo(ACROSS);
    assertThat(breaches(mission, ground, route))
        .singleElement()
        .asString()
        .containsPattern("\\d+ Wh short");
  }

  @Test
  void aSurveyShowsTheRoverACraterThatItWouldHavePassedUnseen() {
    Scenario scenario =
        Scenario.of(
            TestSite.mission(), ground((x, y) -> 0, STEEP), TestSite.PLUGINS, Progress.SILENT);
    Route plain = TestSite.route("plain", -60, -45, -20, -45, 60, -45);
    Route surveyed = Surveys.addTo(scenario, plain, 1, Progress.SILENT);
    Schedule.Stop stop = surveyed.stopAt(1).orElseThrow();
    assertThat(Schedule.Stop.parse(stop.text())).isEqualTo(stop);
    assertThat(sightings(scenario, plain)).isZero();
    assertThat(sightings(scenario, surveyed))
        .isGreaterThan(10 + sightings(scenario, surveyed.scheduled(Schedule.OPEN)));
  }

  private static long sightings(Scenario scenario, Route route) {
    return Recording.of(scenario, new Course(route, PLANE), 1, 0, List.of()).steps().stream()
        .filter(step -> !step.seen().isEmpty())
        .count();
  }

  @Test
  void aRouteThroughACraterIsMendedNearItAndKeepsItsStop() {
    Route drawn =
        TestSite.route("drawn", -100, -60, -100, 0, 100, 0)
            .scheduled(Schedule.OPEN.withStops(List.of(new Schedule.Stop(30, 1))));
    Mission mission =
        TestSite.mission(drawn)
            .with(SettingGroup.EVALUATION, "runs", 4)
            .with(SettingGroup.EVALUATION, "errorLimit", 30);
    Scenario scenario =
        Scenario.of(mission, ground((x, y) -> 0, STEEP), TestSite.PLUGINS, Progress.SILENT);
    Route mended =
        new RouteRepair(scenario, drawn, Optional.empty(), 1, Progress.SILENT)
            .search(Progress.SILENT)
            .orElseThrow()
            .route();
    assertThat(clearance(mended)).isPositive();
    assertThat(mended.length()).isLessThan(drawn.length() + 20);
    assertThat(mended.waypoints()).containsAll(drawn.waypoints());
    assertThat(mended.schedule()).isEqualTo(drawn.schedule());
  }
}
