package org.shadownav.simulation.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Projection;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.localization.Status;
import org.shadownav.localization.integrity.Condition;
import org.shadownav.localization.integrity.Health;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.results.Grade;
import org.shadownav.simulation.results.RouteBin;

class EvaluatorTest {
  private static final List<Crater> CHAIN =
      IntStream.range(0, 18)
          .mapToObj(i -> new Crater(new MapPoint(-440 + 52 * i, 12), 12))
          .toList();
  private static final Route BESIDE = TestSite.route("beside", -450, 0, 450, 0);
  private static final Route BLIND = TestSite.route("blind", -450, -200, 450, -200);
  private static final Route BOW = TestSite.route("bow", -450, 0, -400, -200, 400, -200, 450, 0);

  private static Evaluation evaluate(DoubleBinaryOperator ground, Route... routes) {
    return Evaluator.evaluate(
        TestSite.scenario(TestSite.mission(routes), ground, CHAIN), 2, Progress.SILENT);
  }

  @Test
  void theRouteWithLandmarksStaysLocalizedAndTheOtherIsToldWhyItLost() {
    Evaluation evaluation = evaluate((x, y) -> 0, BLIND, BESIDE);
    assertThat(evaluation.routes().get(1).grade()).isEqualTo(Grade.LOCALIZED);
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
  void theMapsOffsetFromTheDemCanTakeARoverOffIt() {
    Mission exact =
        TestSite.mission(TestSite.route("near the edge", -10, 480, 10, 480))
            .with(SettingGroup.ROVER, "startError", 0)
            .with(SettingGroup.LANDMARKS, "demOffset", 40);
    RouteResult result =
        Evaluator.evaluate(TestSite.scenario(exact, (x, y) -> 0, CHAIN), 1, Progress.SILENT)
            .routes()
            .get(0);
    assertThat(result.losses())
        .isNotEmpty()
        .allMatch(loss -> loss.cause() == WeakStretch.Cause.OFF_DEM);
  }

  @Test
  void aFilterThatIsOnlyAmbiguousHasNotSaidThatItIsLost() {
    MapPoint truth = new MapPoint(0, 0);
    Estimate torn = new Estimate(new MapPoint(12, 0), 1, 0, 1, 0.3);
    DriveStep step =
        new DriveStep(
            0,
            truth,
            0,
            new Frame(new Offset(1, 0), 0, List.of()),
            torn,
            new Health(0.01, false, Condition.AMBIGUOUS, 0, 0),
            truth,
            List.of(),
            1);
    assertThat(step.status()).isEqualTo(Status.AMBIGUOUS);
    assertThat(step.isLostUnawares(10)).isTrue();
    assertThat(step.isLostUnawares(100)).isFalse();
  }

  /** 20 km, with errors that pass the limit at 8 km and 400 m later, and rare losses all along. */
  @Test
  void twoWeakPlacesOfALongRouteStayApart() {
    Percentiles small = new Percentiles(1, 1);
    List<RouteBin> bins =
        IntStream.range(0, 500)
            .mapToObj(i -> new RouteBin(40 * i, 40 * i + 40, small, small, small, small, 0, 0, 0))
            .toList();
    List<RunStatistics> runs = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      RunStatistics run = new RunStatistics(i + 1, bins.size());
      int bin = i < 20 ? 200 : i < 40 ? 210 : 13 * (i - 40);
      if (bin < bins.size()) {
        run.errors[bin] = 11;
        run.loss =
            Optional.of(
                new Loss(i + 1, 40 * bin + 20, new MapPoint(0, 0), WeakStretch.Cause.SLIP, 0));
      }
      runs.add(run);
    }
    List<WeakStretch> found =
        new WeakStretchFinder(TestSite.scenario(TestSite.mission(), (x, y) -> 0, CHAIN), bins, runs)
            .weakStretches();
    assertThat(found)
        .extracting(WeakStretch::span)
        .containsExactly(
            "0 to 7840 m", "8000 to 8040 m", "8320 to 8360 m", "8400 to 8440 m", "8840 to 19800 m");
    assertThat(found.stream().mapToInt(WeakStretch::lostRuns).sum()).isEqualTo(79);
  }

  @Test
  void routesAreRankedOnlyAgainstThoseWithTheSameEnds() {
    Evaluation evaluation = evaluate((x, y) -> 0, BOW, BLIND, BESIDE);
    assertThat(evaluation.ranked())
        .extracting(evaluation.ranking()::labelOf)
        .containsExactly("A1", "A2", "B1");
    assertThat(evaluation.verdict())
        .contains("In group A of 2, take “beside”", "Group B: “blind” gets lost");
  }

  @Test
  void aSideSlopeCountsAndRanksARouteLast() {
    Evaluation evaluation =
        evaluate(
            (x, y) ->
                y > -100
                    ? 0.5 * (y + 100) * Math.max(0, Math.min(1, (350 - Math.abs(x)) / 250))
                    : 0,
            BESIDE,
            BOW);
    assertThat(evaluation.routes().get(0).profile().maxSlope()).isBetween(26.56, 29.0);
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
