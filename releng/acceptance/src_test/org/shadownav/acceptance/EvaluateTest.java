package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluateTest extends ProductTest {
  private static final String SHORT = "evaluate " + LEVEL + " --runs 4 --out out";

  @BeforeEach
  void writeASite() throws IOException {
    writeALevelSite();
  }

  @Test
  void withoutADisplayItRunsTheDemoToItsTwoVerdictsAndSaysThatItIsSynthetic() throws IOException {
    Shell.Result result = shell.shadownav("--json");
    assertThat(result.err()).contains("there is no display");
    JsonNode summary = result.json();
    assertThat(summary.get("routes"))
        .extracting(route -> route.get("grade").asText())
        .containsExactly("localized", "lost");
    // The page has every sentence of the verdict, but its first as the heading.
    assertThat(shell.read("shadownav-out/report.html").replace("&#39;", "'"))
        .contains(summary.get("verdict").asText().split("(?<=\\.) "))
        .contains("Synthetic terrain", "No landmark")
        .doesNotContain("<script", "http:", "https:", "NaN,", "NaN ", "NaN°");
    // The sortie leads from a sunlit lander into permanent shadow, and back.
    assertThat(summary.at("/routes/0/light/stretches").findValuesAsText("light")).contains("psr");
    assertThat(summary.at("/routes/0/stations").findValuesAsText("sunlit"))
        .containsExactly("true", "false", "false", "false", "true");
    assertThat(summary.at("/routes/0/landmarksSeen/imaged").asDouble()).isGreaterThan(20);
    assertThat(summary.at("/routes/1/withAids/1/allStations").asDouble()).isGreaterThan(0.9);
    assertThat(shell.read("shadownav-out/handover.html").split("<section")).hasSize(3);
    assertThat(shell.read("shadownav-out/report-stations.csv")).hasLineCount(11);
    assertThat(shell.read("shadownav-out/report-routes.csv")).hasLineCount(3);
    assertThat(shell.run("ogrinfo -al -so shadownav-out/report.geojson").ok().out())
        .contains("Feature Count", "Moon");
  }

  @Test
  void comparesTwoRoutesOnRealTerrain() throws IOException {
    JsonNode routes =
        shell
            .shadownav(
                "evaluate --dem {} --route {} --route {} --runs 20 --json",
                Shell.data("dem/npc-5m.tif"),
                Shell.data("routes/npc-through-the-crater.geojson"),
                Shell.data("routes/npc-around-the-crater.geojson"))
            .json()
            .get("routes");
    assertThat(routes.findValuesAsText("name"))
        .containsExactly("Through the crater", "Around the crater");
    assertThat(routes.findValuesAsText("overSlopeLimit")).containsExactly("true", "false");
    assertThat(routes.findValuesAsText("rank")).containsExactly("2", "1");
  }

  /** Every run drifts by the same 2% here, so that dead reckoning has a known error. */
  @Test
  void aChainOfCratersKeepsTheRoverLocalizedAndWithoutItTheRoverDrifts() throws IOException {
    Path dem = Shell.data("dem/npb-5m.tif");
    JsonNode bounds = shell.shadownav("inspect {} --json", dem).json().get("bounds");
    double x = bounds.get("minX").asDouble() + 200;
    double y = bounds.get("minY").asDouble() + 1000;
    shell.write(
        "chain.csv",
        IntStream.range(0, 29)
            .mapToObj(i -> (x + 30 + 55 * i + i * 7 % 11) + "," + (y + 12) + ",12\n")
            .collect(Collectors.joining("", "x,y,diameter\n", "")));
    shell.write("beside.csv", "x,y\n" + x + "," + y + "\n" + (x + 1600) + "," + y);
    shell.write("away.csv", "x,y\n" + x + "," + (y - 400) + "\n" + (x + 1600) + "," + (y - 400));
    JsonNode routes =
        shell
            .shadownav(
                "evaluate --dem {} --craters chain.csv --route beside.csv --route away.csv"
                    + " --landmarks catalogued --set rover.driftTail=1 --set rover.bursts=0 --runs"
                    + " 30 --json",
                dem)
            .json()
            .get("routes");
    // Of 150 runs, 93% keep within the limit. At that rate, 30 runs fall short of 0.9 for one seed
    // in six, and of 0.8 for one in three hundred.
    assertThat(routes.at("/0/withinLimit").asDouble()).isGreaterThanOrEqualTo(0.8);
    // Unmapped craters stand still, and so show the filter some of its drift, though they give no
    // fix. Of 150 runs, the median ends with 89% of dead reckoning's error, and 1 keeps within 10
    // m.
    assertThat(routes.at("/1/withinLimit").asDouble()).isLessThan(0.1);
    double reckoned = routes.at("/1/deadReckoning/finalError/median").asDouble();
    assertThat(reckoned).isCloseTo(32, within(4.0));
    assertThat(routes.at("/1/finalError/median").asDouble()).isGreaterThan(0.8 * reckoned);
  }

  @Test
  void theSeedDecidesTheResultAndTheThreadsDoNot() throws IOException {
    String one =
        shell.shadownav(SHORT + " --json --seed 5 --threads 1").ok().out()
            + shell.read("out/report.html");
    assertThat(
            shell.launch(SHORT + " --json --seed 5 --threads 3").ok().out()
                + shell.read("out/report.html"))
        .isEqualTo(one);
    assertThat(one)
        .doesNotContain(
            shell
                    .shadownav(SHORT + " --json --seed 6")
                    .json()
                    .at("/routes/0/finalError/median")
                    .asText()
                + ",");
  }

  @Test
  void aSavedMissionFitsTheSchemaAndGivesTheSameResult() throws IOException {
    JsonNode first =
        shell
            .shadownav(
                SHORT
                    + " --json --rover viper --filter shadownav --set"
                    + " filter.shadownav.score=gaussian --resampler residual --save-mission"
                    + " plans/m.json")
            .json();
    assertThat(shell.shadownav("evaluate plans/m.json --json").json().get("routes"))
        .isEqualTo(first.get("routes"));
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(
                Files.readString(Shell.ROOT.resolve("docs/mission.schema.json")), InputFormat.JSON);
    assertThat(schema.validate(shell.read("plans/m.json"), InputFormat.JSON)).isEmpty();
    assertThat(
            schema.validate(
                shell.read("plans/m.json").replace("\"speed\"", "\"sped\""), InputFormat.JSON))
        .isNotEmpty();
  }

  @Test
  void aMissionOfFormatVersion1StillOpens() throws IOException {
    JsonNode summary =
        shell
            .shadownav("evaluate {} --json", Shell.ROOT.resolve("examples/synthetic-mission.json"))
            .json();
    assertThat(summary.at("/routes/0/length").asDouble()).isCloseTo(748.3, within(1.0));
    assertThat(summary.at("/settings/rig/cameraHeight").asDouble()).isEqualTo(2.5);
  }

  @Test
  void aVerdictSaysWhenTheRoverIsToldOtherErrorsThanTheTrueOnes() throws IOException {
    String caveat = "told other errors than the true ones";
    assertThat(shell.shadownav(SHORT + " --set rover.odometryDrift=0.01").ok().out())
        .doesNotContain(caveat);
    assertThat(shell.shadownav(SHORT + " --set believed.rover.odometryDrift=0.01").ok().out())
        .contains(caveat);
  }

  @Test
  void aSavedRunReplays() throws IOException {
    JsonNode driven =
        shell.shadownav("evaluate " + LEVEL + " --runs 1 --save-log 1 --out out --json").json();
    String run = "out/logs/1-a-run-1/";
    JsonNode replay =
        shell
            .shadownav(
                "localize --log {} --craters {} --truth {} --out e.csv --json",
                run + "drive.jsonl",
                run + "craters.csv",
                run + "truth.csv")
            .json();
    assertThat(replay.get("frames").asInt()).isBetween(485, 520);
    assertThat(replay.get("finalError").asDouble())
        .isCloseTo(driven.at("/routes/0/finalError/median").asDouble(), within(0.1))
        .isLessThan(driven.at("/routes/0/deadReckoning/finalError/median").asDouble());
  }

  @Test
  void aRoutesNameStaysText() throws IOException {
    shell.write(
        "n.json",
        "{\"type\": \"Feature\", \"properties\": {\"name\": \"=<b>100%s</b> é\"}, \"geometry\":"
            + " {\"type\": \"LineString\", \"coordinates\": [[45, -89.98], [45, -89.979]]}}");
    assertThat(shell.launch(SHORT + " --route n.json").ok().out()).contains("=<b>100%s</b> é");
    assertThat(shell.read("out/report.html"))
        .contains("=&lt;b&gt;100%s&lt;/b&gt; é")
        .doesNotContain("<b>100%s");
    assertThat(shell.read("out/report-routes.csv")).contains("\n'=<b>");
  }

  @Test
  void badInputGetsOneMessageAndLeavesTheLastReportAlone() throws IOException {
    shell.shadownav(SHORT).ok();
    String good = shell.read("out/report.html");
    shell.write("off.csv", "x,y\n900,500\n2000,500\n");
    shell.write("c.csv", "x,y,diameter\n1,2,n/a\n");
    shell.shadownav(SHORT + " --route off.csv").refused("off.csv", "leaves", "° S");
    shell.shadownav(SHORT + " --craters c.csv").refused("c.csv, line 2", "diameter");
    shell.shadownav(SHORT + " --route gone.csv").refused("gone.csv: no such file");
    shell.shadownav(SHORT + " --resampler best").refused("\"best\"", "systematic");
    shell.shadownav(SHORT + " --landmarks rocks").refused("--landmarks", "rocks");
    shell.shadownav(SHORT + " --set rig.cameraHeight=0").refused("cameraHeight", "0.2 to 10 m");
    shell.shadownav(SHORT + " --seed 9 --save-mission out").refused("cannot write out");
    // Equinox has an option of this name, which must not reach it.
    shell.launch(SHORT + " -debug").refused("-debug");
    assertThat(shell.read("out/report.html")).isEqualTo(good);
    assertThat(shell.folder().resolve("out").toFile().list())
        .allMatch(name -> name.startsWith("report") || name.equals("handover.html"));
  }

  @Test
  void aCommandFromAnotherBundleForgetsItsOptionsBetweenRuns() throws IOException {
    shell.shadownav("benchmark swap --jar gone.jar").refused("gone.jar");
    shell.shadownav("benchmark-finder swap").refused("needs a detector's jar");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demo",
        "evaluate",
        "inspect",
        "detect",
        "render",
        "profile",
        "scenes",
        "localize",
        "settings",
        "plan",
        "illumination",
        "plugins list",
        "benchmark"
      })
  void everyCommandHasHelpWithAnExample(String command) throws IOException {
    assertThat(shell.shadownav(command + " --help").ok().out())
        .containsPattern("Examples?:\n  shadownav " + command);
  }
}
