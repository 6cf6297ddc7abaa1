package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScoreTest extends ProductTest {
  private static final String SMALL =
      " --set rig.imageWidth=400 --set rig.imageHeight=300 --set rig.fieldOfView=70";

  @Test
  void ranksDetectorsByTheLabelsAndDrawsTheirErrors() throws IOException {
    for (String name : List.of("a<b>", "moved", "unlabelled")) {
      shell.shadownav("render --crater 11,0,8,1 --out {}" + SMALL, "scenes/" + name).ok();
    }
    shell.write(
        "scenes/moved/truth.json",
        "{\"craters\": [{\"forward\": 20, \"left\": 0, \"diameter\": 8}]}");
    Files.delete(shell.folder().resolve("scenes/unlabelled/truth.json"));

    Shell.Result result =
        shell.shadownav(
            "score --scenes scenes --detector hed --detector contour --set"
                + " detector.hed.threshold=1 --json --out out");

    JsonNode scores = result.json();
    assertThat(scores.findValuesAsText("detector")).containsExactly("contour", "hed");
    assertThat(scores.get(0).findValuesAsText("scene")).containsExactly("a<b>", "moved");
    assertThat(scores.at("/0/scenes/0/arc").asDouble()).isGreaterThan(0.85);
    assertThat(scores.at("/0/scenes/1/falsePoints").asInt()).isGreaterThan(20);
    assertThat(scores.at("/0/precision").asDouble()).isBetween(0.45, 0.5);
    assertThat(scores.at("/1/arc").asDouble()).isZero();
    assertThat(result.err()).contains("unlabelled: not scored");
    assertThat(shell.read("out/score.html"))
        .contains("a&lt;b&gt;", "class=\"miss\" d=\"M", "class=\"false\" d=\"M", "image/jpeg")
        .doesNotContain("a<b>");
  }

  @Test
  void withNoFolderTheStandardSetIsRendered() throws IOException {
    JsonNode score =
        shell.shadownav("score --detector canny --json --out page.html" + SMALL).json().get(0);
    assertThat(score.get("scenes")).hasSize(12);
    assertThat(score.get("scenes")).filteredOn(scene -> scene.get("arc").isNull()).hasSize(2);
    assertThat(score.at("/scenes/0/arc").asDouble()).isGreaterThan(0.7);
    assertThat(shell.read("page.html")).contains("12 synthetic scenes");
  }

  @Test
  void aRawPairIsScoredWithItsOwnCalibration() throws IOException {
    Path real = Shell.data("real-stereo");
    for (String name : real.toFile().list()) {
      Files.createSymbolicLink(shell.folder().resolve(name), real.resolve(name));
    }
    shell.write(
        "truth.json", "{\"craters\": [{\"forward\": 3.42, \"left\": -0.1, \"diameter\": 1.25}]}");
    JsonNode score =
        shell
            .shadownav(
                "score --scenes . --detector contour --set perception.smallestBowl=0.8 --json")
            .json()
            .get(0);
    assertThat(score.get("f1").asDouble()).isGreaterThan(0.6);
  }

  @Test
  void theWidestCraterOfARealDemIsFoundOnceItIsShrunk() throws IOException {
    JsonNode score =
        shell
            .shadownav("benchmark shapes --dem {} --runs 1 --json", Shell.data("dem/npc-5m.tif"))
            .json();
    assertThat(score.get("found").asInt()).isOne();
  }

  @Test
  void badInputIsNamed() throws IOException {
    String score = "score --scenes scenes --detector ";
    shell.shadownav(score + "canny").refused("scenes: no such folder");
    shell.shadownav("score --scenes .").refused("no scene was found", "truth.json");
    shell.shadownav("render --out scenes/a" + SMALL).ok();
    shell.shadownav(score + "none").refused("no detector \"none\"");
    shell
        .shadownav(score + "hed --set detector.hed.model=none.onnx")
        .refused("\"hed\"", "none.onnx: no such file");
    shell.write("scenes/a/left.png", "no picture");
    shell.shadownav(score + "canny").refused("left.png");
    shell.write(
        "scenes/a/truth.json",
        "{\"craters\": [\n{\"forward\": 9, \"left\": 0, \"diameter\": -1}]}");
    shell.shadownav(score + "canny").refused("truth.json, line 2", "diameter");
  }
}
