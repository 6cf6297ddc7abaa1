package org.shadownav.simulation.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.base.Progress;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Station;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.power.StartWindow;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.results.Grade;
import org.shadownav.simulation.results.TimeRange;
import org.shadownav.simulation.results.Visit;

class StationsTest {
  private static final Station DRILL =
      new Station(1, "Drill", "drill", 12, 300, OptionalDouble.of(3), false);
  private static final Route OUT_AND_BACK =
      TestSite.route("sortie", -200, 300, 200, 300)
          .with(new Station(0, "Lander").withHaven(true))
          .with(DRILL)
          .closed();

  /** The Earth is under the horizon here from 14 January 2030 for about two weeks. */
  private static final Instant NO_EARTH = Instant.parse("2030-01-22T00:00:00Z");

  private static Evaluation evaluate(Mission mission) {
    return Evaluator.evaluate(
        TestSite.scenario(
            mission
                .with(SettingGroup.EVALUATION, "runs", 10)
                .with(SettingGroup.EVALUATION, "filter", "odometry")
                .with(SettingGroup.EVALUATION, "errorLimit", 40)
                .with(SettingGroup.ROVER, "startError", 0),
            (x, y) -> 0,
            List.of()),
        2,
        Progress.SILENT);
  }

  private static RouteResult needingEarth(Route route, Instant start, double gap) {
    return evaluate(
            TestSite.mission(route.scheduled(route.schedule().withStart(Optional.of(start))))
                .with(SettingGroup.POWER, "needsEarth", true)
                .with(SettingGroup.POWER, "earthGap", gap))
        .routes()
        .get(0);
  }

  @Test
  void aStationThatDriftMissesFailsARouteThatStaysLocalized() {
    Evaluation evaluation = evaluate(TestSite.mission(OUT_AND_BACK));
    RouteResult route = evaluation.routes().get(0);
    List<Visit> visits = route.schedule().visits();

    assertThat(route.grade()).isEqualTo(Grade.LOCALIZED);
    assertThat(visits.get(0).error().p95()).isZero();
    // A drift of 2% over 400 m.
    assertThat(visits.get(1).error().median()).isCloseTo(8, within(1.5));
    assertThat(visits)
        .extracting(visit -> visit.withinTolerance().share())
        .containsExactly(1.0, 0.0, 1.0);
    assertThat(route.allStations().count()).isZero();
    assertThat(evaluation.verdict()).contains("At “Drill”, only 0% of its runs arrive within 3 m.");
  }

  @Test
  void twoStationsAtOnePlaceAreMissedAlike() {
    Route twice =
        TestSite.route("twice", 0, 300, 100, 300, 100, 300, 100, 400)
            .withStations(List.of(DRILL, DRILL.at(2).named("Scan")));
    List<Visit> visits = evaluate(TestSite.mission(twice)).routes().get(0).schedule().visits();
    assertThat(visits.get(1).error()).isEqualTo(visits.get(0).error());
  }

  @Test
  void aRoverThatKnowsWhereItIsDrivesRightUpToStationsOnAStraightLineAndAtOnePlace() {
    Route line =
        TestSite.route("line", 0, 300, 50.4, 300.6, 50.4, 300.6, 53, 300, 120, 300)
            .withStations(
                IntStream.range(1, 5).mapToObj(i -> new Station(i, "S" + i).withDwell(i)).toList());
    Mission exact =
        TestSite.mission(line)
            .withGroup(
                "rover",
                Map.of(
                    "odometryDrift",
                    0,
                    "odometryNoise",
                    0,
                    "headingError",
                    0,
                    "headingBias",
                    0,
                    "dropouts",
                    0,
                    "hazardRange",
                    0));
    List<Visit> visits = evaluate(exact).routes().get(0).schedule().visits();

    assertThat(visits)
        .hasSize(4)
        .allSatisfy(visit -> assertThat(visit.error().p95()).isLessThan(0.05));
    assertThat(visits.get(1).arrives().median()).isEqualTo(visits.get(0).leaves());
  }

  @Test
  void aDwellDrawsItsPowerAndTimesHaveTheRunsDetours() {
    RouteResult route =
        evaluate(TestSite.mission(OUT_AND_BACK).with(SettingGroup.POWER, "heaters", 0))
            .routes()
            .get(0);
    Visit drill = route.schedule().visits().get(1);
    TimeRange end = route.schedule().end();

    assertThat(drill.leaves() - drill.arrives().median()).isCloseTo(12, within(1e-9));
    assertThat(drill.charge()).isCloseTo(1 + 12 * (245 - 90 - 300) / 3000.0, within(1e-6));
    assertThat(3600 * end.median()).isCloseTo(route.timeDriven().median(), within(5.0));
    assertThat(3600 * end.late()).isCloseTo(route.timeDriven().p95(), within(5.0));
    assertThat(end.early()).isLessThan(end.median()).isGreaterThan(12 + 0.8 / 0.5);
  }

  @Test
  void aDwellOutOfTheEarthsSightCountsUnlessItIsAtAHaven() {
    assertThat(needingEarth(OUT_AND_BACK, NO_EARTH, 6).breaches())
        .singleElement()
        .asString()
        .startsWith("spends 13 h");
    assertThat(needingEarth(OUT_AND_BACK.with(DRILL.withHaven(true)), NO_EARTH, 6).breaches())
        .isEmpty();
  }

  @Test
  void theWindowOfStartsEndsWhereTheLimitsDo() {
    RouteResult route = needingEarth(OUT_AND_BACK, NO_EARTH, 0);
    StartWindow window = route.powerAnalysis().window().orElseThrow();
    Instant opens = window.opens().orElseThrow();
    Instant closes = window.closes().orElseThrow();
    RouteResult first = needingEarth(OUT_AND_BACK, opens, 0);

    assertThat(first.breaches()).isEmpty();
    assertThat(needingEarth(OUT_AND_BACK, closes, 0).breaches()).isEmpty();
    assertThat(needingEarth(OUT_AND_BACK, opens.minusSeconds(900), 0).breaches()).hasSize(1);
    assertThat(needingEarth(OUT_AND_BACK, closes.plusSeconds(900), 0).breaches()).hasSize(1);
    assertThat(first.powerAnalysis().slack().get(1).delay())
        .hasValue(Duration.between(opens, closes).toMinutes() / 60.0);
  }
}
