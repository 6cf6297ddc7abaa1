package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StudyTest extends ProductTest {
  private static final Path SPARK = Shell.ROOT.resolve("releng/spark/target/home");
  private static final String STUDY =
      LEVEL
          + " --sensing ideal --filter shadownav --plugins mine --vary"
          + " evaluation.resampler=systematic,mine --vary rover.odometryDrift=0.01,0.05 ";

  /** The plug-in waits while a file exists, so that a test can act in the middle of a run. */
  @BeforeEach
  void writeASiteAndAPlugin() throws IOException {
    writeALevelSite();
    String waiting =
        "java.io.File hold = new java.io.File(\"%s\"); while (hold.exists()) { new java.io.File(hold + \"-\" + ProcessHandle.current().pid()).mkdir(); java.util.concurrent.locks.LockSupport.parkNanos(50000000); }"
            .formatted(shell.folder().resolve("hold"));
    Files.copy(
        Jars.build(shell, "mine", Jars.resampler("mine", "", waiting)),
        Files.createDirectory(shell.folder().resolve("mine")).resolve("mine.jar"));
  }

  private Process start(List<String> command, String arguments) throws IOException {
    ProcessBuilder builder =
        shell
            .process(Stream.concat(command.stream(), Stream.of(arguments.split(" +"))).toList())
            .redirectErrorStream(true)
            .redirectOutput(shell.folder().resolve("log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                SPARK.toString(),
                "SPARK_SCALA_VERSION",
                "2.12",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "localhost"));
    return builder.start();
  }

  /** The first process of the product that is waiting inside the plug-in. */
  private ProcessHandle awaitHeld(Process started) throws IOException {
    Instant end = Instant.now().plus(Shell.PATIENCE);
    while (started.isAlive() && Instant.now().isBefore(end)) {
      for (String name : shell.folder().toFile().list((folder, file) -> file.startsWith("hold-"))) {
        return ProcessHandle.of(Long.parseLong(name.substring("hold-".length()))).orElseThrow();
      }
      LockSupport.parkNanos(100_000_000);
    }
    started.descendants().forEach(ProcessHandle::destroyForcibly);
    started.destroyForcibly();
    throw new AssertionError(shell.read("log"));
  }

  private List<String> journal(String folder) throws IOException {
    return shell
        .read(folder + "/study-runs.jsonl")
        .lines()
        .filter(line -> line.endsWith("}"))
        .toList();
  }

  @Test
  void aKilledStudyResumesWithoutRepeatingAndAgreesWithEvaluate() throws IOException {
    Path hold = shell.write("hold", "");
    Process first =
        start(
            List.of("sh", Shell.PRODUCT.resolve("shadownav").toString(), "study"),
            STUDY + "--runs 4 --out out");
    awaitHeld(first);
    shell.shadownav("study " + STUDY + "--out out").refused("another study");
    first.destroyForcibly().onExit().join();
    Files.delete(hold);
    List<String> kept = journal("out");
    Files.writeString(
        shell.folder().resolve("out/study-runs.jsonl"),
        "\n{\"key\":\"cut sh",
        StandardOpenOption.APPEND);

    JsonNode study = shell.shadownav("study " + STUDY + "--runs 5 --out out --json").json();

    assertThat(kept).hasSizeBetween(8, 15);
    assertThat(journal("out")).hasSize(20).doesNotHaveDuplicates().containsAll(kept);
    JsonNode route =
        shell
            .shadownav(
                "evaluate "
                    + LEVEL
                    + " --sensing ideal --filter shadownav --runs 5"
                    + " --set rover.odometryDrift=0.05 --json")
            .json()
            .at("/routes/0");
    assertThat(study.at("/results/1/withinLimit").asDouble())
        .isEqualTo(route.get("withinLimit").asDouble());
    assertThat(study.at("/results/1/landmarksSeen").asDouble())
        .isPositive()
        .isCloseTo(
            Stream.of("catalogued", "extracted", "statistical")
                .mapToDouble(kind -> route.at("/landmarksSeen/" + kind).asDouble())
                .sum(),
            within(0.02));
    assertThat(study.at("/results/1/change").asDouble()).isPositive();

    // Runs of other inputs are not taken for these.
    shell.write("a.csv", "x,y\n200,500\n600,500\n");
    shell.shadownav("study " + STUDY + "--runs 1 --out out").ok();
    assertThat(journal("out")).hasSize(24);
    shell
        .shadownav("study " + LEVEL + " --vary rig.nearRange=2,30 --out out")
        .refused("rig.nearRange = 30 m", "farRange");
  }

  @Test
  void sparkGivesTheLocalResultsThoughAnExecutorIsKilled() throws IOException {
    shell.shadownav("study " + STUDY + "--runs 4 --out local").ok();
    Path hold = shell.write("hold", "");
    Process driver =
        start(
            List.of(
                "java",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                SPARK.resolve("jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[2,1,1024]",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.shadownav.runsPerTask=4",
                "--conf",
                "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                Shell.PRODUCT.resolve("cluster/shadownav-spark.jar").toString()),
            STUDY + "--runs 4 --out spread");
    ProcessHandle executor = awaitHeld(driver).parent().orElseThrow();
    assertThat(driver.children().filter(child -> child.info().commandLine().isPresent()))
        .hasSize(2)
        .contains(executor);

    assertThat(executor.destroyForcibly()).isTrue();
    executor.onExit().join();
    Files.delete(hold);

    assertThat(
            driver
                .onExit()
                .orTimeout(Shell.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue())
        .as(shell.read("log"))
        .isZero();
    assertThat(shell.read("log")).contains("16 of 16 runs are finished already");
    assertThat(journal("spread")).containsExactlyInAnyOrderElementsOf(journal("local"));
    assertThat(shell.read("spread/study.html")).isEqualTo(shell.read("local/study.html"));
  }
}
