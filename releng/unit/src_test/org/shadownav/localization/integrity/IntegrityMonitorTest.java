package org.shadownav.localization.integrity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Prior;
import org.shadownav.base.Progress;
import org.shadownav.benchmarks.logs.SyntheticLog;
import org.shadownav.kit.logs.MappedLog;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.localization.DriveLog;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Replay;

class IntegrityMonitorTest {
  private static final MapPoint ORIGIN = new MapPoint(0, 0);
  private static final StopRule RULE = FilterConfiguration.stopRule(TestSite.mission());

  private static Replay replay(MappedLog drive, List<Crater> map) {
    Localizer filter =
        FilterConfiguration.of(TestSite.mission(), TestSite.PLUGINS)
            .start(drive.log().prior(), new CraterCatalogue(map)::near, 1);
    return Replay.of(drive.log(), filter, RULE, Optional.of(drive.truth()), 0, Progress.SILENT);
  }

  @Test
  void aCovarianceAloneGivesTheTailOfItsGaussian() {
    assertThat(IntegrityMonitor.riskOf(new Estimate(ORIGIN, 16, 0, 16), 10))
        .isCloseTo(Math.exp(-100 / 32.0), withinPercentage(0.01));
    // All of the variance on one diagonal, with the limit at 2 σ.
    assertThat(IntegrityMonitor.riskOf(new Estimate(ORIGIN, 12.5, 12.5, 12.5), 10))
        .isCloseTo(0.0455, withinPercentage(0.5));
    assertThat(IntegrityMonitor.riskOf(new Estimate(ORIGIN, 0, 0, 0), 10)).isZero();
  }

  @Test
  void aRoverBesideItsLanderCoastsWithNoAlarm() {
    Health first =
        replay(SyntheticLog.of(SyntheticLog.Kind.UNMAPPED, 1), List.of()).steps().get(0).health();
    assertThat(first.condition()).isEqualTo(Condition.COASTING);
    assertThat(first.alarm()).isFalse();
  }

  @Test
  void theMapOfAnotherPlaceIsContradictedAndItsOwnIsNot() {
    MappedLog drive = SyntheticLog.of(SyntheticLog.Kind.CLUTTERED, 1);
    List<Crater> other =
        drive.map().stream()
            .map(
                crater ->
                    new Crater(
                        crater.centre().plus(-crater.centre().y() % 37, crater.centre().x() % 41),
                        crater.diameter()))
            .toList();
    Predicate<DriveStep> contradicted = step -> step.health().condition() == Condition.CONTRADICTED;
    assertThat(replay(drive, other).after(0.5).shareOf(contradicted)).isGreaterThan(0.3);
    assertThat(replay(drive, drive.map()).shareOf(contradicted)).isLessThan(0.02);
  }

  @Test
  void wheelsThatTurnUnderAStillViewDoNotCarryTheEstimateAway() {
    Frame still =
        new Frame(
            new Offset(1, 0),
            90,
            IntStream.rangeClosed(-10, 10)
                .mapToObj(i -> new Offset(14 - 6 * Math.cos(i / 8.0), 6 * Math.sin(i / 8.0)))
                .toList());
    List<Crater> map = List.of(new Crater(new MapPoint(14, 0), 12));
    Replay replay =
        replay(
            new MappedLog(
                new DriveLog(new Prior(ORIGIN, 1, 0.02), Collections.nCopies(40, still)),
                map,
                Collections.nCopies(40, ORIGIN)),
            map);
    assertThat(replay.last().health().condition()).isEqualTo(Condition.STUCK);
    assertThat(replay.last().error()).isLessThan(3);
  }
}
