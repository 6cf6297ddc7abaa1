package org.shadownav.simulation.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.results.Grade;

class VerdictTest {
  private static final List<Crater> CHAIN =
      IntStream.range(0, 8)
          .mapToObj(i -> new Crater(new MapPoint(-180 + 52 * i, 12), 12, OptionalDouble.of(1.5)))
          .toList();
  private static final Route BESIDE = TestSite.route("beside", -200, 0, 200, 0);
  private static final Route BLIND = TestSite.route("blind", -200, -200, 200, -200);

  private static Evaluation evaluate(Mission mission, DoubleBinaryOperator ground) {
    return Evaluator.evaluate(TestSite.scenario(mission, ground, CHAIN), 2, Progress.SILENT);
  }

  private static RouteResult drive(Mission mission) {
    return evaluate(mission, (x, y) -> 0).routes().get(0);
  }

  @Test
  void wheelsSlipOnASlopeAndCamerasDoNot() {
    Mission visual = TestSite.mission(BLIND).with(SettingGroup.ROVER, "softGround", 0);
    Mission wheel = visual.with(SettingGroup.ROVER, "odometry", "wheel");
    DoubleBinaryOperator uphill = (x, y) -> 0.27 * x;

    assertThat(evaluate(visual, uphill).routes().get(0).deadReckoningFinalError().median())
        .isCloseTo(9, within(2.0));
    assertThat(drive(wheel).deadReckoningFinalError().median()).isCloseTo(9, within(2.0));
    RouteResult slipping = evaluate(wheel, uphill).routes().get(0);
    assertThat(slipping.deadReckoningFinalError().median()).isGreaterThan(25);
    assertThat(slipping.weakStretches())
        .extracting(WeakStretch::cause)
        .contains(WeakStretch.Cause.SLIP);
  }

  @Test
  void driftHasAHeavyTail() {
    RouteResult route =
        drive(
            TestSite.mission(BLIND)
                .with(SettingGroup.ROVER, "driftTail", 3)
                .with(SettingGroup.ROVER, "startError", 0)
                .with(SettingGroup.EVALUATION, "filter", "odometry")
                .with(SettingGroup.EVALUATION, "runs", 300));
    assertThat(route.deadReckoningFinalError().median()).isCloseTo(8, within(1.0));
    assertThat(route.deadReckoningFinalError().p95()).isCloseTo(24, within(5.0));
  }

  @Test
  void everyLostRunIsInOneWeakStretch() {
    RouteResult route = drive(TestSite.mission(BLIND));
    assertThat(route.losses()).isNotEmpty().hasSize((int) (20 - route.withinLimit().count()));
    assertThat(route.weakStretches().stream().mapToInt(WeakStretch::lostRuns).sum())
        .isEqualTo(route.losses().size());
  }

  @Test
  void aGradeIsTooCloseToCallUntilMoreRunsSettleIt() {
    Mission mission = TestSite.mission(BESIDE);
    assertThat(evaluate(mission, (x, y) -> 0).verdict()).contains("too close to call");

    assertThat(drive(mission).expected().label()).isEqualTo("Localized or at risk");

    RouteResult settled = drive(mission.with(SettingGroup.EVALUATION, "untilSettled", true));
    assertThat(settled.expected().label()).isEqualTo("Stays localized");
    assertThat(settled.withinLimit().runs()).isBetween(40L, 160L);
  }

  @Test
  void aVerdictOnStatisticalCratersSaysSoAndShowsTheOtherCases() {
    Mission mission =
        TestSite.mission(TestSite.route("far", -450, -200, 450, -200))
            .with(SettingGroup.LANDMARKS, "density", 0.08)
            .with(SettingGroup.LANDMARKS, "largestStatistical", 40);
    Evaluation evaluation = evaluate(mission, (x, y) -> 0);
    RouteResult route = evaluation.routes().get(0);

    assertThat(evaluation.verdict())
        .startsWith("On typical ground with synthetic craters, “far” stays")
        .contains("This is a verdict on typical ground, not on this site");
    assertThat(route.in(AlternativeCase.PESSIMISTIC).orElseThrow().withinLimit().count())
        .isLessThan(route.withinLimit().count());
    assertThat(route.in(AlternativeCase.REAL_ONLY).orElseThrow().withinLimit())
        .isEqualTo(drive(mission.with(SettingGroup.LANDMARKS, "statistical", false)).withinLimit());
  }

  @Test
  void anEvaluationAtAMarginAgreesWithIt() {
    Mission mission =
        TestSite.mission(
                TestSite.route("short", -200, 0, -50, 0),
                TestSite.route("blind", -300, -200, 300, -200))
            .with(SettingGroup.EVALUATION, "runs", 10);
    List<RouteMargins> margins =
        MarginSearch.addTo(evaluate(mission, (x, y) -> 0), 2, Progress.SILENT).margins();

    assertThat(margins).extracting(RouteMargins::holds).containsExactly(true, false);
    for (int i = 0; i < 2; i++) {
      RouteMargins.Margin tightest = margins.get(i).margins().get(0);
      String[] name = tightest.assumption().id().split("\\.");
      Mission changed =
          mission.with(
              name[0].equals("rover") ? SettingGroup.ROVER : SettingGroup.LANDMARKS,
              name[1],
              tightest.breaksAt().orElseThrow());
      assertThat(evaluate(changed, (x, y) -> 0).routes().get(i).grade() == Grade.LOCALIZED)
          .isEqualTo(i == 1);
    }
    assertThat(margins.get(0).margins())
        .filteredOn(margin -> margin.assumption() == Assumption.SLIP)
        .allMatch(margin -> margin.breaksAt().isEmpty());
  }

  @Test
  void theMapsOffsetFromTheDemCountsAgainstSlopesAndZonesButIsNoError() {
    Mission exact =
        TestSite.mission(BESIDE)
            .withZones(
                List.of(
                    new KeepOutZone(
                        "z", TestSite.route("", 0, -15, 150, -15, 150, -90, 0, -90).waypoints())));
    DoubleBinaryOperator scarp = (x, y) -> Math.min(0, 0.6 * (y + 15));
    RouteResult offset =
        evaluate(exact.with(SettingGroup.LANDMARKS, "demOffset", 30), scarp).routes().get(0);

    assertThat(evaluate(exact, scarp).routes().get(0).enteredZone().count()).isZero();
    assertThat(offset.enteredZone().count()).isPositive();
    assertThat(offset.droveTooSteep().count()).isPositive();
    assertThat(offset.maxError().median()).isLessThan(8);
  }

  @Test
  void picturesCostTimeAndFewerOfThemGiveFewerFixes() {
    Mission often = TestSite.mission(BESIDE).with(SettingGroup.ROVER, "pictureTime", 18);
    RouteResult close = drive(often);
    RouteResult sparse = drive(often.with(SettingGroup.ROVER, "frameSpacing", 40));

    // Driving takes 0.8 h. Detours round rocks, and the looks that follow them, add a little.
    assertThat(close.powerAnalysis().timeline().hours()).isBetween(0.8 + 1, 1.05 * (0.8 + 1));
    assertThat(sparse.powerAnalysis().timeline().hours())
        .isBetween(0.8 + 0.05, 1.05 * (0.8 + 0.05));
    assertThat(sparse.landmarksSeen()).isLessThan(close.landmarksSeen() / 2);
  }
}
