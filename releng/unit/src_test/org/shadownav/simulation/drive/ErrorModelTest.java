package org.shadownav.simulation.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.mission.ErrorModel;
import org.shadownav.mission.Mission;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.RoverErrors;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.TestSite;

class ErrorModelTest {
  private static final SettingGroup BELIEVED_ROVER = SettingGroup.BELIEVED.get(0);
  private static final SettingGroup BELIEVED_MAP = SettingGroup.BELIEVED.get(1);
  private static final Route STRAIGHT = TestSite.route("straight", -200, 0, 200, 0);

  private static final Mission RECKONING =
      TestSite.mission()
          .with(SettingGroup.EVALUATION, "filter", "odometry")
          .with(SettingGroup.ROVER, "hazardRange", 0)
          .with(SettingGroup.ROVER, "bursts", 0)
          .with(SettingGroup.ROVER, "startError", 0);

  private static Recording drive(Mission mission, Route route) {
    return Recording.of(
        TestSite.scenario(mission, (x, y) -> 0, List.of()),
        new Course(route, Projection.southPolar()),
        1,
        0,
        List.of());
  }

  @Test
  void burstsGiveShortStretchesManyTimesTheUsualDrift() {
    ToDoubleFunction<Integer> worst =
        rate -> {
          List<DriveStep> steps =
              drive(RECKONING.with(SettingGroup.ROVER, "bursts", rate), STRAIGHT).steps();
          return IntStream.range(5, steps.size())
              .mapToDouble(i -> Math.abs(steps.get(i).error() - steps.get(i - 5).error()) / 5)
              .max()
              .orElseThrow();
        };
    assertThat(worst.applyAsDouble(0)).isLessThan(0.06);
    assertThat(worst.applyAsDouble(30)).isGreaterThan(0.12);
  }

  @Test
  void theOdometersBiasTurnsWithTheRoverAndSoCancelsOnTheWayBack() {
    double onward = drive(RECKONING, STRAIGHT).replay().last().error();
    double back =
        drive(RECKONING, TestSite.route("back", 0, 0, 200, 0, 0, 0)).replay().last().error();
    assertThat(onward).isCloseTo(0.02 * 400, withinPercentage(15));
    assertThat(back).isLessThan(onward / 4);
  }

  @Test
  void aSettingGivesBothTheTruthAndTheBelief() {
    Mission mission = RECKONING.with(SettingGroup.ROVER, "odometryDrift", 0.05);
    assertThat(ErrorModel.believedIn(mission)).isEqualTo(ErrorModel.trueIn(mission));
    assertThat(drive(mission, STRAIGHT).prior().odometryDrift()).isEqualTo(0.05);
  }

  @Test
  void aBeliefThatIsSetApartReachesTheFilterAndLeavesTheWorldAlone() {
    Recording told =
        drive(
            RECKONING
                .with(BELIEVED_ROVER, "odometryDrift", 0.1)
                .with(BELIEVED_ROVER, "startError", 7)
                .with(BELIEVED_MAP, "mapError", 4),
            STRAIGHT);
    assertThat(List.of(told.prior().odometryDrift(), told.prior().sigma(), told.prior().mapError()))
        .containsExactly(0.1, 7.0, 4.0);
    assertThat(told.replay().last().truth())
        .isEqualTo(drive(RECKONING, STRAIGHT).replay().last().truth());
  }

  @Test
  void aMissionStoresOnlyTheBeliefsThatAreSetApart(@TempDir Path folder) throws IOException {
    MissionFile format = new MissionFile(FilterConfiguration.allGroups(TestSite.PLUGINS));
    Path file = folder.resolve("mission.json");
    format.write(RECKONING.with(BELIEVED_ROVER, "slip", 0.5), file);
    Mission read = format.read(file).with(SettingGroup.ROVER, "odometryDrift", 0.07);
    assertThat(ErrorModel.believedIn(read).rover())
        .extracting(RoverErrors::slip, RoverErrors::drift)
        .containsExactly(0.5, 0.07);
    assertThat(ErrorModel.believedIn(read.with(BELIEVED_ROVER, "slip", "")))
        .isEqualTo(ErrorModel.trueIn(read));

    Files.writeString(file, Files.readString(file).replace("believed.rover", "believed.rig"));
    assertThatThrownBy(() -> format.read(file)).hasMessageContaining("believed.rig");
  }

  /** The variances are what the route search plans by. */
  @Test
  void theStatedVariancesAreThoseOfTheSimulatedRuns() {
    Mission mission =
        RECKONING
            .with(SettingGroup.ROVER, "odometryDrift", 0.005)
            .with(SettingGroup.ROVER, "driftTail", 2)
            .with(SettingGroup.ROVER, "headingBias", 0.3)
            .with(SettingGroup.ROVER, "softGround", 0)
            .with(SettingGroup.ROVER, "dropouts", 2);
    Scenario scenario = TestSite.scenario(mission, (x, y) -> 0, List.of());
    ErrorModel errors = scenario.trueErrors();
    int metres = 150;
    double simulated =
        IntStream.rangeClosed(1, 1000)
            .mapToDouble(
                run -> {
                  MapPoint reckoned = new MapPoint(0, 0);
                  MotionModel motion =
                      new MotionModel(
                          scenario.world(1),
                          errors.rover(),
                          errors.rover(),
                          reckoned,
                          scenario.seedOf(run));
                  for (int i = 0; i < metres; i++) {
                    reckoned = motion.drive(1, 30).odometry().from(reckoned, 30);
                  }
                  return Math.pow(reckoned.distanceTo(motion.position()), 2) / 2;
                })
            .average()
            .orElseThrow();
    double stated =
        errors.rover().biasVariance() * metres * metres
            + (errors.variancePerMetre() + errors.rover().slipVariance(0, 0)) * metres;
    assertThat(simulated).isCloseTo(stated, withinPercentage(15));
  }
}
