package org.shadownav.simulation.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.Progress;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.power.Retreat;
import org.shadownav.power.Retreats;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.evaluation.Evaluator;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.results.AlarmCost;

class ContingencyTest {
  private static final Route OUT_AND_BACK =
      TestSite.route("sortie", -200, 300, 200, 300)
          .with(new Station(0, "Lander").withHaven(true))
          .with(new Station(1, "Drill").withDwell(2))
          .closed();

  private static RouteResult evaluate(Mission mission) {
    Mission quick =
        mission
            .with(SettingGroup.EVALUATION, "runs", 4)
            .with(SettingGroup.EVALUATION, "filter", "odometry")
            .with(SettingGroup.ROVER, "pictureTime", 0)
            .with(SettingGroup.ROVER, "hazardRange", 0);
    return Evaluator.expected(TestSite.scenario(quick, (x, y) -> 0, List.of()), 2, Progress.SILENT)
        .routes()
        .get(0);
  }

  /** The Earth is under the horizon then, and the rover drives 400 m in 0.8 h. */
  private static Retreats withoutEarth(double gap) {
    Route route =
        OUT_AND_BACK.scheduled(
            Schedule.OPEN.withStart(Optional.of(Instant.parse("2030-01-22T00:00:00Z"))));
    return evaluate(
            TestSite.mission(route)
                .with(SettingGroup.POWER, "needsEarth", true)
                .with(SettingGroup.POWER, "earthGap", gap))
        .powerAnalysis()
        .retreats();
  }

  @Test
  void thePointOfNoReturnIsWhereTheWayBackUsesUpTheLimit() {
    assertThat(withoutEarth(1).noReturn().orElseThrow().along()).isCloseTo(250, within(25.0));
    assertThat(withoutEarth(10).noReturn()).isEmpty();
  }

  @Test
  void theLatestTimeToTurnBackLeavesTheWayHome() {
    Retreats retreats = withoutEarth(10);
    Retreat way = retreats.best(retreats.after(0.4));
    assertThat(way.haven()).isEqualTo("Lander");
    assertThat(way.onward()).isFalse();
    assertThat(way.hours()).isCloseTo(0.4, within(0.03));
    assertThat(retreats.latest(0.4).orElseThrow()).isCloseTo(9.6, within(0.07));
    assertThat(retreats.best(retreats.after(3.4)).onward()).isTrue();
    assertThat(withoutEarth(1).latest(0.8)).isEmpty();
  }

  @Test
  void aRoverThatStopsAtTheAlarmTakesAsMuchLongerAsTheHaltsCost() {
    Mission mission =
        TestSite.mission(OUT_AND_BACK)
            .with(SettingGroup.EVALUATION, "errorLimit", 200)
            .with(SettingGroup.ROVER, "startError", 60)
            .with(SettingGroup.EVALUATION, "alarmRisk", 0.001);
    RouteResult counted = evaluate(mission);
    RouteResult obeyed = evaluate(mission.with(SettingGroup.EVALUATION, "stopAtAlarm", true));
    AlarmCost cost = counted.alarms().cost();
    assertThat(cost.halts()).isBetween(7.0, 10.0);
    assertThat(obeyed.schedule().end().median() - counted.schedule().end().median())
        .isCloseTo(cost.hours(), within(0.2));
    assertThat(
            evaluate(mission.with(SettingGroup.EVALUATION, "alarmRisk", 0.5))
                .alarms()
                .cost()
                .halts())
        .isZero();
  }

  @Test
  void aTrackIsPlacedOnTheRightPassOfARouteThatReturnsOnItself() {
    Course course = new Course(OUT_AND_BACK, Projection.southPolar());
    for (int metres : List.of(30, 390, 410, 770)) {
      List<MapPoint> track =
          IntStream.rangeClosed(0, metres)
              .mapToObj(i -> course.pointAt(i).plus(0, 3 * Math.sin(i / 7.0)))
              .toList();
      assertThat(TrackAlignment.along(course, track)[metres]).isCloseTo(metres, within(1.0));
    }
  }

  @Test
  void theStartOfARouteThatOnlyEndsAtAHavenIsNone() {
    Route home =
        TestSite.route("home", 200, 300, -200, 300).with(new Station(1, "Lander").withHaven(true));
    Retreats retreats = evaluate(TestSite.mission(home)).powerAnalysis().retreats();
    assertThat(retreats.best(retreats.after(0.01)).haven()).isEqualTo("Lander");
    assertThat(retreats.noReturn().orElseThrow().along()).isZero();
  }
}
