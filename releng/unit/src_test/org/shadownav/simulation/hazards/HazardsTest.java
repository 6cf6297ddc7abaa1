package org.shadownav.simulation.hazards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.evaluation.Evaluator;
import org.shadownav.simulation.evaluation.Loss;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.WeakStretch;
import org.shadownav.simulation.results.Grade;

class HazardsTest {
  /** 30 m wide and 6 m deep, on the line from west to east. */
  private static final List<Crater> ROW =
      IntStream.of(-80, 0, 80)
          .mapToObj(x -> new Crater(new MapPoint(x, 2), 30, OptionalDouble.of(6)))
          .toList();

  private static final Route THROUGH = TestSite.route("through", -150, 0, 150, 0);

  private static RouteResult evaluate(Mission mission, List<Crater> craters) {
    return Evaluator.evaluate(
            TestSite.scenario(
                mission
                    .with(SettingGroup.EVALUATION, "filter", "odometry")
                    .with(SettingGroup.EVALUATION, "runs", 10),
                (x, y) -> 0,
                craters),
            1,
            Progress.SILENT)
        .routes()
        .get(0);
  }

  @Test
  void aRouteIntoACataloguedCraterIsTooSteepAndIsToldWhere() {
    RouteResult result = evaluate(TestSite.mission(THROUGH), ROW);
    assertThat(result.grade()).isEqualTo(Grade.TOO_STEEP);
    assertThat(
            result.weakStretches().stream()
                .filter(weak -> weak.cause() == WeakStretch.Cause.CRATER_WALL))
        .hasSize(3)
        .first()
        .satisfies(weak -> assertThat(weak.from()).isBetween(50.0, 58.0));
  }

  @Test
  void theRoverSteersRoundWhatItSeesAtACostInDistance() {
    RouteResult result = evaluate(TestSite.mission(THROUGH), ROW);
    assertThat(result.hazard().count()).isZero();
    assertThat(result.strayed().count()).isZero();
    assertThat(result.distanceDriven().median()).isBetween(325.0, 380.0);
    assertThat(result.timeDriven().median()).isGreaterThan(1.1 * result.duration());
  }

  @Test
  void theRoverMeetsWhatItDoesNotSee() {
    RouteResult result =
        evaluate(TestSite.mission(THROUGH).with(SettingGroup.ROVER, "hazardRange", 0), ROW);
    assertThat(result.hazard().share()).isEqualTo(1);
    assertThat(result.distanceDriven().median()).isLessThan(310);
    assertThat(result.hazardEncounters())
        .extracting(Loss::cause)
        .contains(WeakStretch.Cause.CRATER_WALL, WeakStretch.Cause.ROCK);
  }

  @Test
  void theCameraErrsAsStereoDoesByTheSquareOfTheRange() {
    Scenario scenario =
        TestSite.scenario(
            TestSite.mission()
                .with(SettingGroup.ROVER, "maxStep", 3)
                .with(SettingGroup.ROVER, "hazardRange", 30),
            (x, y) -> 0,
            ROW.subList(1, 2));
    HazardCamera camera = new HazardCamera(scenario, scenario.world(1), new MapPoint(0, -40), 1);
    double[] spreads =
        DoubleStream.of(-22, -32)
            .map(
                y -> {
                  double[] edges =
                      Stream.generate(() -> camera.look(new MapPoint(0, y), 0))
                          .limit(400)
                          .flatMap(List::stream)
                          .mapToDouble(seen -> seen.centre().length() - seen.radius())
                          .toArray();
                  double mean = DoubleStream.of(edges).average().orElseThrow();
                  double variance =
                      DoubleStream.of(edges)
                          .map(edge -> Math.pow(edge - mean, 2))
                          .average()
                          .orElseThrow();
                  return Math.sqrt(variance) / (mean * mean);
                })
            .toArray();
    // 0.3 px of disparity, with a focal length of 512 px and a baseline of 0.3 m.
    assertThat(spreads).containsExactly(new double[] {0.00195, 0.00195}, within(0.0003));
  }

  @Test
  void theRoverTellsForItselfThatItSeesTheSameCratersAgain() {
    RouteResult result =
        evaluate(TestSite.mission(THROUGH).with(SettingGroup.ROVER, "maxStep", 3), ROW);
    assertThat(result.hazardsAvoided()).isBetween(3.0, 3.5);
  }

  @Test
  void aWornCraterIsNoHazard() {
    RouteResult result =
        evaluate(
            TestSite.mission(THROUGH),
            List.of(new Crater(new MapPoint(0, 0), 30, OptionalDouble.of(1.8))));
    assertThat(result.isTooSteep()).isFalse();
    assertThat(result.hazard().count()).isZero();
  }

  @Test
  void theRoverGetsOutOfThePocketBetweenTwoCraters() {
    List<Crater> pair =
        IntStream.of(-14, 14)
            .mapToObj(y -> new Crater(new MapPoint(0, y), 30, OptionalDouble.of(6)))
            .toList();
    RouteResult result = evaluate(TestSite.mission(THROUGH), pair);
    assertThat(result.strayed().count()).isZero();
    assertThat(result.hazard().count()).isZero();
  }

  @Test
  void aWaypointInThePocketBetweenTwoCratersIsGivenUp() {
    List<Crater> pair =
        IntStream.of(-15, 15)
            .mapToObj(y -> new Crater(new MapPoint(0, y), 30, OptionalDouble.of(6)))
            .toList();
    RouteResult result =
        evaluate(
            TestSite.mission(TestSite.route("in", -60, 0, -4, 0, -60, 30))
                .with(SettingGroup.ROVER, "startError", 1),
            pair);
    assertThat(result.strayed().count()).isZero();
    assertThat(result.hazard().count()).isZero();
  }
}
