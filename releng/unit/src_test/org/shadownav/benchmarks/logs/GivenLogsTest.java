package org.shadownav.benchmarks.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shadownav.api.Projection;
import org.shadownav.base.Progress;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.Status;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Replay;

/** The robust filter on synthetic logs from a generator that is not ours. */
class GivenLogsTest {
  @ParameterizedTest
  @CsvSource({
    "clean-1,0.3",
    "cluttered-1,0.8",
    "gap-1,0.9",
    "lost-1,0.8",
    "slopes-1,1.2",
    "compass-1,0.9",
    "seams-1,0.9",
    "worn-1,1.6",
    "far-1,0.9",
    "field-1,1.9",
    "field-2,1.9"
  })
  void itIsAccurateAndNeverFarOffUnawares(String name, double median) {
    Path folder =
        Path.of(System.getProperty("shadownav.root"))
            .resolveSibling("shared/data/drive-logs/" + name);
    assumeTrue(Files.exists(folder), "skipped, because the test data is absent: " + name);
    DriveLog log = DriveLog.read(folder.resolve("drive.jsonl"));
    Projection projection = Projection.southPolar();
    CraterCatalogue map =
        new CraterCatalogue(CraterFile.read(folder.resolve("craters.csv"), projection));
    SyntheticLog.Kind kind = SyntheticLog.Kind.valueOf(name.split("-")[0].toUpperCase(Locale.ROOT));
    Replay late =
        Replay.of(
                log,
                FilterConfiguration.of(TestSite.mission(), TestSite.PLUGINS)
                    .start(log.prior(), map::near, 1),
                FilterConfiguration.stopRule(TestSite.mission()),
                Optional.of(
                    Replay.readTruth(folder.resolve("truth.csv"), log, projection, any -> {})),
                0,
                Progress.SILENT)
            .after(kind.scoredFrom());
    assertThat(late.medianError()).isLessThan(median);
    assertThat(late.shareOf(DriveStep::isCovered)).isGreaterThan(0.85);
    assertThat(late.steps()).noneMatch(step -> step.error() > 10 && step.status() != Status.LOST);
  }
}
