package org.shadownav.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Times;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.Mission;
import org.shadownav.mission.RoverPreset;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.Evaluator;

class PowerAnalysisTest {
  private static final Route ACROSS = TestSite.route("across", -400, 0, 400, 0);

  /** A pit 200 m wide whose floor the polar Sun never reaches. */
  private static final DoubleBinaryOperator PIT =
      (x, y) -> Math.min(0, 0.2 * (Math.hypot(x, y) - 100));

  private static Evaluation evaluate(Mission mission) {
    return Evaluator.evaluate(
        TestSite.scenario(
            mission
                .with(SettingGroup.ROVER, "pictureTime", 0)
                .with(SettingGroup.EVALUATION, "runs", 1)
                .with(SettingGroup.EVALUATION, "filter", "odometry"),
            PIT,
            List.of()),
        1,
        Progress.SILENT);
  }

  private static Route waiting(String start, double hours) {
    return ACROSS.scheduled(
        new Schedule(
            Optional.of(Times.parse(start)),
            OptionalDouble.of(0.4),
            List.of(new Schedule.Stop(400, hours))));
  }

  @Test
  void aStopInPermanentShadowDrainsASolarRoverByItsLoads() {
    Mission mission =
        RoverPreset.VIPER
            .applyTo(
                TestSite.mission(
                    waiting("2030-01-20", 10), waiting("2030-01-20", 60).named("long")))
            .with(SettingGroup.POWER, "needsEarth", false)
            .with(SettingGroup.POWER, "supply", 0);
    Evaluation evaluation = evaluate(mission);
    Timeline line = evaluation.routes().get(0).powerAnalysis().timeline();
    double driving = evaluation.routes().get(0).distanceDriven().median() / 400;
    assertThat(driving).isGreaterThan(2);
    assertThat(line.hours()).isCloseTo(10 + driving, within(1e-3));
    assertThat(line.hoursIn(Timeline.Light.PSR)).isBetween(10.3, 10.55);
    double dark = line.hours() - line.hoursIn(Timeline.Light.SUNLIGHT);
    double used =
        60 * (10 + driving)
            + 200 * driving
            + 48 * dark
            + 60 * (dark - 10)
            + 450 * 1.62 * 20 / 0.4 / 3600;
    assertThat(line.lowestCharge()).isCloseTo(1 - used / 5420, within(1e-3));
    assertThat(evaluation.routes().get(0).breaches()).isEmpty();
    assertThat(evaluation.routes().get(1).breaches()).hasSize(2);
    assertThat(evaluation.verdict()).contains("“long” takes the battery under its 20% reserve");
  }

  @Test
  void aRoverThatNeedsTheEarthCanStartOnlyInHalfOfTheMonth() {
    Mission mission =
        TestSite.mission(TestSite.route("plain", -400, 300, 400, 300))
            .with(SettingGroup.POWER, "needsEarth", true);
    PowerAnalysis table = evaluate(mission).routes().get(0).powerAnalysis();
    assertThat(table.feasibleStarts()).isBetween(45L, 75L);
    assertThat(table.breaches()).isEmpty();
  }

  @Test
  void aRouteThroughAZoneRanksAfterOneThatKeepsOut() {
    KeepOutZone zone =
        new KeepOutZone("z", TestSite.route("", 200, -20, 240, -20, 220, 20).waypoints());
    Evaluation evaluation =
        evaluate(
            TestSite.mission(ACROSS, TestSite.route("round", -400, 0, 0, 300, 400, 0))
                .withZones(List.of(zone)));
    assertThat(evaluation.ranked().get(0).name()).isEqualTo("round");
    assertThat(evaluation.verdict()).contains("enters the keep-out zone “z” at 610 m");
  }
}
