package org.shadownav.benchmarks.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shadownav.api.Crater;
import org.shadownav.api.Frame;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Prior;
import org.shadownav.api.Resampler;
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
    return Replay.of(
        drive.log(),
        filter,
        FilterConfiguration.stopRule(TestSite.mission()),
        Optional.of(drive.truth()),
        0,
        Progress.SILENT);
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
    // The ellipse cannot hold the truth between a seam and the next crater. So the coverage of a
    // log with seams scatters widely about its mean of 93%, and more logs are needed to measure it.
    List<Replay> late =
        IntStream.range(1000, kind == SyntheticLog.Kind.SEAMS ? 1032 : 1008)
            .mapToObj(seed -> SyntheticLog.of(kind, seed))
            .map(drive -> replay(drive, drive.log().prior()).after(from))
            .toList();
    assertThat(Percentiles.of(late, Replay::medianError).median()).isLessThan(median);
    assertThat(late).filteredOn(drive -> drive.last().error() > 3).hasSizeLessThan(late.size() / 4);
    assertThat(SampleMean.of(late, drive -> drive.shareOf(DriveStep::isCovered)).value())
        .isGreaterThan(0.9);
  }

  @Test
  void itRecoversFromAStartThatIsFarWorseThanStated() {
    MappedLog drive = SyntheticLog.of(SyntheticLog.Kind.CLUTTERED, 1000);
    assertThat(replay(drive, new Prior(new MapPoint(30, -25), 3, 0.02)).after(0.5).medianError())
        .isLessThan(1.5);
  }

  @Property(seed = "2", tries = 6, shrinking = ShrinkingMode.OFF)
  void neitherTheMapsOriginNorTheOrderOfCratersAndEdgesMatters(
      @ForAll long seed,
      @ForAll SyntheticLog.Kind kind,
      @ForAll @DoubleRange(min = -300_000, max = 300_000) double dx,
      @ForAll @DoubleRange(min = -2, max = 2) double dy) {
    MappedLog whole = SyntheticLog.of(kind, seed);
    Prior prior = whole.log().prior();
    List<Frame> frames = whole.log().frames().subList(0, 300);
    Random random = new Random(seed);
    List<Crater> moved = new ArrayList<>();
    whole.map().forEach(one -> moved.add(new Crater(one.centre().plus(dx, dy), one.diameter())));
    Collections.shuffle(moved, random);
    Prior there = new Prior(prior.position().plus(dx, dy), prior.sigma(), prior.odometryDrift());
    List<Frame> shuffled = frames.stream().map(frame -> shuffled(frame, random)).toList();

    List<DriveStep> expected =
        replay(new MappedLog(new DriveLog(prior, frames), whole.map(), whole.truth()), prior)
            .steps();
    List<DriveStep> actual =
        replay(new MappedLog(new DriveLog(there, shuffled), moved, whole.truth()), there).steps();

    for (int i = 0; i < frames.size(); i++) {
      assertThat(actual.get(i).estimate().error(expected.get(i).estimate().mean().plus(dx, dy)))
          .isLessThan(1e-6);
      assertThat(actual.get(i).status()).isEqualTo(expected.get(i).status());
    }
  }

  private static Frame shuffled(Frame frame, Random random) {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, frame.edges().size()).boxed().toList());
    Collections.shuffle(order, random);
    return new Frame(
        frame.odometry(),
        frame.heading(),
        order.stream().map(frame.edges()::get).toList(),
        frame.confidences().isEmpty()
            ? List.of()
            : order.stream().map(frame.confidences()::get).toList(),
        frame.pictured(),
        frame.tilt(),
        frame.odometryError());
  }

  @Test
  void aStatedMapErrorIsUsedWhateverItsValue() {
    MappedLog drive = SyntheticLog.of(SyntheticLog.Kind.CLEAN, 1000);
    Prior usual = drive.log().prior();
    Prior poor = new Prior(usual.position(), usual.sigma(), usual.odometryDrift(), 4);
    Localizer told =
        FilterConfiguration.of(
                TestSite.mission().withGroup("filter.robust", Map.of("mapError", 0.5)),
                TestSite.PLUGINS)
            .start(poor, new CraterCatalogue(drive.map())::near, 1);

    assertThat(
            Replay.of(
                    drive.log(),
                    told,
                    FilterConfiguration.stopRule(TestSite.mission()),
                    Optional.empty(),
                    0,
                    Progress.SILENT)
                .last()
                .estimate())
        .isEqualTo(replay(drive, usual).last().estimate())
        .isNotEqualTo(replay(drive, poor).last().estimate());
  }

  @Test
  void theTuningsLossGrowsWithoutACompensationThatMatters() {
    List<TuningLog> logs =
        IntStream.range(1000, 1003)
            .mapToObj(seed -> new TuningLog(SyntheticLog.of(SyntheticLog.Kind.SLOPES, seed), 0.25))
            .toList();
    Resampler resampler = FilterConfiguration.of(TestSite.mission(), TestSite.PLUGINS).resampling();

    assertThat(SampleMean.of(logs, log -> log.loss(Map.of("slipRate", 0.0), resampler)).value())
        .isGreaterThan(SampleMean.of(logs, log -> log.loss(Map.of(), resampler)).value() + 0.2);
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
            Replay.of(
                    drive.log(),
                    paper,
                    FilterConfiguration.stopRule(TestSite.mission()),
                    Optional.of(drive.truth()),
                    0,
                    Progress.SILENT)
                .calibration())
        .anyMatch(point -> point.real() > 3 * point.claimed());
    assertThat(replay(drive, drive.log().prior()).calibration())
        .allMatch(point -> point.real() < 3 * point.claimed());
  }
}
