package org.shadownav.report.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.evaluation.Evaluator;

class OperatorSheetTest {
  private static final Instant START = Instant.parse("2030-01-05T06:00:00Z");

  private static OperatorSheet sheet;

  /** Along +y, then along +x, on level ground with a bank of 45° that begins at y = 206. */
  @BeforeAll
  static void evaluate() {
    Route route =
        TestSite.route("=Dogleg", 100, 100, 100, 200, 200, 200, 200, 230)
            .scheduled(
                new Schedule(
                    Optional.of(START), OptionalDouble.of(1), List.of(new Schedule.Stop(150, 2))));
    Scenario scenario =
        TestSite.scenario(
            TestSite.mission(route)
                .with(SettingGroup.EVALUATION, "runs", 2)
                .with(SettingGroup.LANDMARKS, "extracted", false),
            (x, y) -> x > 130 ? Math.max(0, y - 206) : 0,
            List.of(
                new Crater(new MapPoint(90, 150), 8),
                new Crater(new MapPoint(50, 150), 8),
                new Crater(new MapPoint(100, 85), 8)));
    sheet =
        OperatorSheet.of(
            scenario, Evaluator.evaluate(scenario, 1, Progress.SILENT).routes().get(0));
  }

  @Test
  void headingsAreFromTrueNorthWhichPointsAwayFromTheSouthPole() {
    assertThat(sheet.legs()).extracting(Leg::gridHeading).containsExactly(0.0, 90.0, 0.0);
    assertThat(sheet.legs().get(0).heading()).isEqualTo(315);
    assertThat(sheet.legs().get(1).heading())
        .isCloseTo(90 - Math.toDegrees(Math.atan2(100, 200)), within(0.1));
  }

  @Test
  void eachLegBeginsWhenTheLastEndsAndTakesItsHalts() {
    Leg first = sheet.legs().get(0);
    Leg second = sheet.legs().get(1);
    assertThat(first.begins()).isEqualTo(START);
    assertThat(second.begins()).isEqualTo(first.ends());
    assertThat(second.haltHours()).isCloseTo(2, within(1e-9));
    Instant end = sheet.legs().get(2).ends();
    assertThat((double) Duration.between(START, end).toSeconds())
        .isCloseTo(sheet.result().timeDriven().median(), within(2.0));
    assertThat(Duration.between(second.begins(), second.ends()).toSeconds())
        .isBetween(7200L + 360, 7200L + 450);
  }

  @Test
  void onlyCratersAheadAndInRangeAreListed() {
    assertThat(sheet.legs().get(0).craters())
        .singleElement()
        .satisfies(
            seen -> {
              assertThat(seen.after()).isBetween(28.0, 32.0);
              assertThat(seen.text()).startsWith("8 m wide").endsWith("left");
            });
  }

  @Test
  void theErrorToStopAtIsTheLimitOrTheDistanceToSteepGround() {
    assertThat(sheet.legs().get(0).room()).isEqualTo(new Leg.Room(10, "the error limit"));
    assertThat(sheet.legs().get(1).room().cause()).isEqualTo("steep ground");
    assertThat(sheet.legs().get(1).room().metres()).isBetween(4.0, 6.0);
    assertThat(sheet.legs().get(2).room().isNone()).isTrue();
  }

  @Test
  void theTableHasARowForEachLegAndKeepsANameAsText() {
    assertThat(OperatorSheet.csv(List.of(sheet)).lines().skip(1))
        .hasSize(3)
        .allMatch(row -> row.startsWith("'=Dogleg,"));
  }
}
