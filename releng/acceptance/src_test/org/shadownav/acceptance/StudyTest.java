package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StudyTest extends ProductTest {
  private static final String STUDY =
      LEVEL
          + " --sensing ideal --plugins mine --vary evaluation.filter=robust,mine --vary"
          + " rover.odometryDrift=0.01,0.05 ";

  private static final String PLAIN =
      LEVEL + " --sensing ideal --vary rover.odometryDrift=0.01,0.05 ";

  private List<String> journal(String folder) throws IOException {
    return shell
        .read(folder + "/study-runs.jsonl")
        .lines()
        .filter(line -> line.endsWith("}"))
        .toList();
  }

  @Test
  void aKilledStudyResumesWithoutRepeatingAndAgreesWithEvaluate() throws IOException {
    writeALevelSite();
    HeldFilter.install(shell);
    Path hold = shell.write("hold", "");
    Process first =
        shell
            .process(
                Stream.concat(
                        Stream.of("sh", Shell.PRODUCT.resolve("shadownav").toString(), "study"),
                        Stream.of((STUDY + "--runs 4 --out out").split(" +")))
                    .toList())
            .redirectErrorStream(true)
            .redirectOutput(shell.folder().resolve("log").toFile())
            .start();
    HeldFilter.awaitHeld(shell, first, "log");
    shell.shadownav("study " + PLAIN + "--out out").refused("another study");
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
                    + " --sensing ideal --runs 5"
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
    shell.shadownav("study " + PLAIN + "--runs 1 --out out").ok();
    assertThat(journal("out")).hasSize(22);
    shell
        .shadownav("study " + LEVEL + " --vary rig.nearRange=2,30 --out out")
        .refused("rig.nearRange = 30 m", "farRange");
  }

  @Test
  void stopsForAFixCountAndATimetableIsSaidNotTo() throws IOException {
    writeALevelSite();
    String study = "study " + PLAIN + "--runs 3 --out out --json";
    JsonNode without = shell.shadownav(study).json();
    String stops = " --stop 100:0.1:fix --stop 200:0.1:fix --stop 300:0.1:fix";
    JsonNode with = shell.shadownav(study + stops).json();

    assertThat(journal("out")).hasSize(12);
    assertThat(with.at("/results/0/meanError")).isNotEqualTo(without.at("/results/0/meanError"));
    assertThat(shell.shadownav(study + " --speed 0.5").ok().err())
        .contains("only light and energy");
    shell.shadownav(study + " --start soon").refused("--start");
  }
}
