package org.shadownav.simulation.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;

class EvaluatorTest {
  private static final List<Crater> CHAIN =
      IntStream.range(0, 18)
          .mapToObj(i -> new Crater(new MapPoint(-440 + 52 * i, 12), 12))
          .toList();
  private static final Route BESIDE = TestSite.route("beside", -450, 0, 450, 0);
  private static final Route BLIND = TestSite.route("blind", -450, -200, 450, -200);

  private static Evaluation evaluate(DoubleBinaryOperator ground, Route... routes) {
    return Evaluator.evaluate(
        TestSite.scenario(TestSite.mission(routes), ground, CHAIN), 2, Progress.SILENT);
  }

  @Test
  void theRouteWithLandmarksWinsAndTheOtherIsToldWhyItLost() {
    Evaluation evaluation = evaluate((x, y) -> 0, BLIND, BESIDE);
    assertThat(evaluation.verdict()).startsWith("Take “beside”");
    RouteResult blind = evaluation.routes().get(0);
    assertThat(blind.grade()).isEqualTo(Grade.LOST);
    assertThat(blind.weakStretches())
        .extracting(WeakStretch::cause)
        .contains(WeakStretch.Cause.NO_LANDMARK);
    assertThat(blind.deadReckoningFinalError().median()).isCloseTo(18, within(3.0));
    assertThat(blind.longestBlind().median()).isCloseTo(900, within(20.0));
  }

  @Test
  void theRoverSteersByItsEstimateSoErrorBecomesDeparture() {
    Scenario scenario = TestSite.scenario(TestSite.mission(BLIND), (x, y) -> 0, CHAIN);
    Course course = new Course(BLIND, Projection.southPolar());
    List<DriveStep> steps = Recording.of(scenario, course, 1, 0, List.of()).steps();
    DriveStep last = steps.get(steps.size() - 1);
    assertThat(last.estimate().error(course.pointAt(900))).isLessThan(1);
    assertThat(last.truth().distanceTo(course.pointAt(900))).isGreaterThan(8);
  }

  @Test
  void aRouteThatDoublesBackIsDrivenInFull() {
    Route back = TestSite.route("back", -100, 0, 100, 0, -100, 0);
    assertThat(
            Recording.of(
                    TestSite.scenario(TestSite.mission(back), (x, y) -> 0, CHAIN),
                    new Course(back, Projection.southPolar()),
                    1,
                    0,
                    List.of())
                .steps()
                .size())
        .isBetween(385, 420);
  }

  @Test
  void aRunThatStraysOffTheDemIsLost() {
    RouteResult edge =
        evaluate((x, y) -> 0, TestSite.route("edge", -50, 499.5, 50, 499.5)).routes().get(0);
    assertThat(edge.strayed().count()).isGreaterThan(4);
    assertThat(edge.withinLimit().count()).isLessThanOrEqualTo(20 - edge.strayed().count());
    assertThat(edge.weakStretches())
        .extracting(WeakStretch::cause)
        .contains(WeakStretch.Cause.OFF_DEM);
  }

  @Test
  void aSideSlopeCountsAndRanksARouteLast() {
    Evaluation evaluation = evaluate((x, y) -> y > -100 ? 0.5 * y : -50, BESIDE, BLIND);
    assertThat(evaluation.routes().get(0).profile().maxSlope()).isCloseTo(26.57, within(0.01));
    assertThat(evaluation.ranked())
        .extracting(RouteResult::grade)
        .containsExactly(Grade.LOST, Grade.TOO_STEEP);
  }

  @Test
  void thePessimisticCaseSurprisesTheRover() {
    Scenario expected = TestSite.scenario(TestSite.mission(BESIDE), (x, y) -> 0, CHAIN);
    Scenario worse = AlternativeCase.PESSIMISTIC.of(expected).orElseThrow();
    assertThat(worse.trueErrors().rover().drift()).isEqualTo(0.037);
    assertThat(worse.trueErrors().map().placeError()).isEqualTo(1);
    assertThat(worse.believedErrors()).isEqualTo(expected.believedErrors());
  }

  @Test
  void aTieIsCalledATie() {
    assertThat(evaluate((x, y) -> 0, BESIDE, BESIDE.named("again")).verdict())
        .contains("within the noise of 20 runs")
        .doesNotContain("Take");
  }

  @Test
  void progressCanCancel() {
    Scenario scenario = TestSite.scenario(TestSite.mission(BESIDE), (x, y) -> 0, CHAIN);
    assertThatThrownBy(
            () ->
                Evaluator.evaluate(
                    scenario,
                    2,
                    share -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void wilsonsIntervalMatchesNewcombesExample() {
    assertThat(new Proportion(81, 263).low()).isCloseTo(0.2553, within(1e-4));
    assertThat(new Proportion(81, 263).high()).isCloseTo(0.3662, within(1e-4));
  }
}
