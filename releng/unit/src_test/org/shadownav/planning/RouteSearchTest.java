package org.shadownav.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.mission.Demo;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.belief.BeliefNode;
import org.shadownav.planning.belief.PathSegment;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.AnalyticDem;
import org.shadownav.terrain.Terrain;

class RouteSearchTest {
  private static final Projection PLANE = Projection.southPolar();

  private static LoadedSite ground(DoubleBinaryOperator height) {
    return new LoadedSite(
        new HorizonTerrain(
            new Terrain(
                new AnalyticDem(new Grid(new MapPoint(-1000, 1000), 10, 10, 200, 200), height),
                "test"),
            Optional.empty()),
        new CraterCatalogue(List.of()),
        null);
  }

  private static List<Place> places(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> PLANE.toPlace(new MapPoint(xy[2 * i], xy[2 * i + 1])))
        .toList();
  }

  private static Route shortest(Mission mission, LoadedSite ground, double... xy) {
    return new RouteSearch(mission, ground, places(xy), Schedule.OPEN, Progress.SILENT)
        .shortest(Progress.SILENT);
  }

  private static double steepest(Route route, LoadedSite ground) {
    return ElevationProfile.ofKnownGround(new Course(route, PLANE), ground.terrain()).maxSlope();
  }

  @Test
  void onOpenGroundItIsTheStraightLineThroughEachWaypoint() {
    assertThat(
            shortest(Demo.craterField(), ground((x, y) -> 0.1 * x), -803, -77, 13, 291, 655, -402)
                .waypoints())
        .isEqualTo(places(-803, -77, 13, 291, 655, -402));
  }

  @Test
  void itGoesTightlyRoundAZoneThatReachesFarPastItsEnds() {
    KeepOutZone wall = new KeepOutZone("wall", places(-2, -2000, 2, -2000, 2, 800, -2, 800));
    Route route =
        shortest(Demo.craterField().withZones(List.of(wall)), ground((x, y) -> 0), -100, 0, 100, 0);
    assertThat(route.length()).isBetween(2 * Math.hypot(98, 800), 2 * Math.hypot(100, 820) + 30);
  }

  @Property(tries = 25, seed = "6")
  void amongHillsAndHolesItKeepsToTheLimitOrNamesOneThatWorks(@ForAll long seed) {
    double[] phase = new SplittableRandom(seed).doubles(4, 0, 7).toArray();
    LoadedSite ground =
        ground(
            (x, y) ->
                Math.hypot(x - 30 * phase[0], y) < 90
                    ? Double.NaN
                    : 22
                        * Math.sin(x / 70 + phase[0] + Math.sin(y / 90 + phase[1]))
                        * Math.sin(y / 55 + phase[2]));
    double limit = 10 + phase[3];
    Route route;
    try {
      route =
          shortest(
              Demo.craterField().with(SettingGroup.ROVER, "maxSlope", limit),
              ground,
              -803,
              -77,
              655,
              102);
    } catch (InputException blocked) {
      double opens =
          Double.parseDouble(
              blocked.getMessage().replaceAll(".*a slope limit of ([\\d.]+).*", "$1"));
      assertThat(opens).isGreaterThan(limit);
      limit = opens;
      route =
          shortest(
              Demo.craterField().with(SettingGroup.ROVER, "maxSlope", limit),
              ground,
              -803,
              -77,
              655,
              102);
    }
    assertThat(steepest(route, ground)).isLessThanOrEqualTo(limit);
  }

  @Test
  void itSaysWhatBlocksTheWay() {
    assertThatThrownBy(
            () ->
                shortest(
                    Demo.craterField(),
                    ground((x, y) -> Math.abs(x) < 20 ? Double.NaN : 0),
                    -300,
                    0,
                    300,
                    0))
        .hasMessageContaining("unknown cells");
    Mission walled =
        Demo.craterField()
            .withZones(
                List.of(new KeepOutZone("wall", places(-2, -2000, 2, -2000, 2, 2000, -2, 2000))));
    assertThatThrownBy(() -> shortest(walled, ground((x, y) -> 0), -300, 0, 300, 0))
        .hasMessageContaining("keep-out zones block");
    assertThatThrownBy(() -> shortest(walled, ground((x, y) -> 0), 0, 0, 300, 0))
        .hasMessageContaining("is in the keep-out zone \"wall\"");
    assertThatThrownBy(
            () ->
                shortest(
                    Demo.craterField(),
                    ground((x, y) -> Math.max(0, 0.5 * Math.min(100, x))),
                    -300,
                    0,
                    300,
                    0))
        .hasMessageContaining("a slope limit of 26.6°");
  }

  @Test
  void theLessSureATripIsTheMoreAHazardBesideItCosts() {
    BeliefNode.CostModel terms =
        new BeliefNode.CostModel(2e-4, 1, 1, 4e-4, 0.5, 0, 1000, 0, at -> 0);
    List<PathSegment> beside =
        List.of(
            new PathSegment(
                new MapPoint(0, 0),
                new MapPoint(0, 1),
                10,
                0,
                new float[] {6},
                new float[0],
                0,
                0,
                0,
                List.of()));
    assertThat(BeliefNode.start(1, terms).along(beside, terms).cost()).isEqualTo(10);
    assertThat(BeliefNode.start(4, terms).along(beside, terms).cost()).isGreaterThan(30);
  }
}
