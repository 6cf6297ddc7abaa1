package org.shadownav.benchmarks.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shadownav.api.Frame;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Prior;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.kit.logs.MappedLog;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.localization.DriveLog;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Replay;

/** The robust filter on generated logs, with other seeds than it was tuned on. */
class RobustLogsTest {
  private static Replay replay(MappedLog drive, Prior prior) {
    Localizer filter =
        FilterConfiguration.of(TestSite.mission(), TestSite.PLUGINS)
            .start(prior, new CraterCatalogue(drive.map())::near, 1);
    return Replay.of(drive.log(), filter, Optional.of(drive.truth()), 0, Progress.SILENT);
  }

  @ParameterizedTest
  @CsvSource({
    "CLEAN,0.5,0.3",
    "CLUTTERED,0.5,0.9",
    "GAP,0.75,1.5",
    "LOST,0.5,1.5",
    "SLOPES,0.25,1.2",
    "COMPASS,0.25,0.9",
    "SEAMS,0.25,0.9",
    "WORN,0.25,1.6"
  })
  void itIsAccurateAndItsEllipseHonest(SyntheticLog.Kind kind, double from, double median) {
    List<Replay> late =
        IntStream.range(1000, 1006)
            .mapToObj(seed -> SyntheticLog.of(kind, seed))
            .map(drive -> replay(drive, drive.log().prior()).after(from))
            .toList();
    assertThat(Percentiles.of(late, Replay::medianError).median()).isLessThan(median);
    assertThat(late).filteredOn(drive -> drive.last().error() > 3).hasSizeLessThan(2);
    // The coverage of six logs scatters by several points about that of many.
    assertThat(SampleMean.of(late, drive -> drive.shareOf(DriveStep::isCovered)).value())
        .isGreaterThan(0.85);
  }

  @Test
  void itRecoversFromAStartThatIsFarWorseThanStated() {
    MappedLog drive = SyntheticLog.of(SyntheticLog.Kind.CLUTTERED, 1000);
    assertThat(replay(drive, new Prior(new MapPoint(30, -25), 3, 0.02)).after(0.5).medianError())
        .isLessThan(1.5);
  }

  @Test
  void theOrderOfEdgesDoesNotMatter() {
    MappedLog drive = SyntheticLog.of(SyntheticLog.Kind.LOST, 1001);
    List<Frame> shuffled =
        drive.log().frames().stream()
            .map(
                frame -> {
                  List<Offset> edges = new ArrayList<>(frame.edges());
                  Collections.shuffle(edges, new Random(1));
                  return new Frame(frame.odometry(), frame.heading(), edges);
                })
            .toList();
    Prior prior = drive.log().prior();
    assertThat(
            replay(new MappedLog(new DriveLog(prior, shuffled), drive.map(), drive.truth()), prior)
                .last()
                .estimate())
        .isEqualTo(replay(drive, prior).last().estimate());
  }

  @Test
  void theCalibrationPlotShowsThePapersFilterToBeOverconfidentInClutter() {
    MappedLog drive = SyntheticLog.of(SyntheticLog.Kind.LOST, 1002);
    Localizer paper =
        FilterConfiguration.of(
                FilterConfiguration.choose(TestSite.mission(), "shadownav", "systematic"),
                TestSite.PLUGINS)
            .start(drive.log().prior(), new CraterCatalogue(drive.map())::near, 1);
    assertThat(
            Replay.of(drive.log(), paper, Optional.of(drive.truth()), 0, Progress.SILENT)
                .calibration())
        .anyMatch(point -> point.real() > 3 * point.claimed());
    assertThat(replay(drive, drive.log().prior()).calibration())
        .allMatch(point -> point.real() < 3 * point.claimed());
  }
}
