package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.file.CachedText;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.localization.DriveLog;
import org.shadownav.mission.FileFingerprint;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.SettingGroup;

class SavingTest extends FolderTest {
  private static final int KILLS = Boolean.getBoolean("shadownav.soak") ? 200 : 12;

  private final MissionFile format = new MissionFile(SettingGroup.CORE);

  private Mission mission(int waypoints) {
    return Mission.on(Site.of("synthetic:south-pole"))
        .plus(
            new Route(
                "a",
                IntStream.range(0, waypoints).mapToObj(i -> new Place(-89, i / 100.0)).toList()));
  }

  private Path saved(String name, int waypoints) {
    format.write(mission(waypoints), folder.resolve(name));
    return folder.resolve(name);
  }

  private static Process saver(String limits, String mode, Path... files) throws IOException {
    String classes =
        Stream.of(Saver.class, OutputFiles.class)
            .map(
                type ->
                    Path.of(
                            URI.create(
                                type.getProtectionDomain()
                                    .getCodeSource()
                                    .getLocation()
                                    .toString()))
                        .toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                limits + "exec \"$@\"",
                "-",
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-Xint",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                classes,
                Saver.class.getName(),
                mode));
    Stream.of(files).map(Path::toString).forEach(command::add);
    return new ProcessBuilder(command).start();
  }

  /** Kills a saver some nanoseconds after its line, and gives what the file then holds. */
  private static String killed(String mode, long delay, Path... files) {
    try {
      Process saver = saver("", mode, files);
      assertThat(saver.getInputStream().read()).as("the first save").isEqualTo('\n');
      LockSupport.parkNanos(delay);
      assertThat(saver.destroyForcibly().onExit().join().exitValue())
          .as("the status of a kill")
          .isEqualTo(137);
      return Files.readString(files[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void killsDuringSavesLoseNothing() throws IOException {
    Path first = saved("first.json", 2000);
    Path second = saved("second.json", 3000);
    List<String> whole = List.of(Files.readString(first), Files.readString(second));

    assertThat(
            IntStream.range(0, KILLS)
                .parallel()
                .mapToObj(
                    kill ->
                        killed(
                            Saver.ENDLESS,
                            new SplittableRandom(kill).nextInt(6_000_000),
                            folder.resolve(kill + "/mission.json"),
                            first,
                            second))
                .map(whole::indexOf))
        .hasSize(KILLS)
        .isSubsetOf(0, 1);
  }

  /** The disk's speed decides where a timed kill falls, so this one is placed. */
  @Test
  void aKillBetweenWritingAndRenamingLeavesTheOldFile() throws IOException {
    Path first = saved("first.json", 2);
    Path file = folder.resolve("held/mission.json");

    assertThat(killed(Saver.HELD, 0, file, first, saved("second.json", 3)))
        .isEqualTo(Files.readString(first));
    assertThat(file.getParent()).isDirectoryContaining("glob:**.part");
  }

  /** SIGTERM ends a process as Ctrl-C does. */
  @Test
  void anInterruptedSaveLeavesNoPart() throws IOException {
    Path file = folder.resolve("held/mission.json");
    Process saver = saver("", Saver.HELD, file, saved("first.json", 2), saved("second.json", 3));
    assertThat(saver.getInputStream().read()).isEqualTo('\n');
    assertThat(file.getParent()).isDirectoryContaining("glob:**.part");
    saver.toHandle().destroy();
    saver.onExit().join();
    assertThat(file.getParent()).isDirectoryNotContaining("glob:**.part");
  }

  /** A limit on the size of files makes a write fail part of the way, as a full disk does. */
  @Test
  void aFullDiskLeavesTheOldFileAndNoLitter() throws IOException {
    Path file = saved("mission.json", 2);
    String before = Files.readString(file);
    Process saver = saver("ulimit -f 16; ", Saver.ENDLESS, file, saved("large.json", 3000));
    assertThat(saver.getErrorStream())
        .asString(StandardCharsets.UTF_8)
        .contains("cannot write " + file);
    assertThat(file).content().isEqualTo(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("mission.json", "large.json");
  }

  @Test
  void aWindowCanTellThatAnotherHasSaved() throws IOException {
    Path file = folder.resolve("mission.json");
    FileFingerprint mine = format.write(mission(2), file);
    assertThat(mine.isOutdatedBy(file)).isFalse();
    FileFingerprint theirs = format.write(mission(3), file);
    assertThat(mine.isOutdatedBy(file)).isTrue();
    assertThat(theirs).isEqualTo(FileFingerprint.of(file));
  }

  @Test
  void aMissionFromANewerVersionIsRefusedUntouched() throws IOException {
    String newer =
        sample("mission/mission.json").replace("\"version\": 1", "\"future\": [], \"version\": 2");
    Path file = write("mission.json", newer);
    assertThatThrownBy(() -> format.read(file))
        .hasMessageContainingAll("mission.json", "version 2 is from a newer");
    assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(newer);
  }

  @Test
  void aRunThatWasSavedAsVersion1StillOpens() {
    Path run = Parser.HOME.resolveSibling("acceptance/fixtures/version-1");
    assertThat(DriveLog.read(run.resolve("drive.jsonl")).frames()).hasSize(25);
    assertThat(CraterFile.read(run.resolve("craters.csv"), Projection.southPolar())).hasSize(261);
  }

  @Test
  void cachedTextWithOneDigitChangedCountsAsMissing() throws IOException {
    CachedText cache = new CachedText(folder.resolve("cache.txt"));
    assertThat(cache.read()).isEmpty();
    cache.keep("{\"recall\": 0.91}\n");
    assertThat(cache.read()).contains("{\"recall\": 0.91}\n");
    write("cache.txt", Files.readString(cache.file()).replace("0.91", "0.11"));
    assertThat(cache.read()).isEmpty();
  }
}
