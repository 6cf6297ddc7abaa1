package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shadownav.acceptance.OnnxModel.FREE;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Networks as plug-ins, through the command line. */
class WrapTest extends ProductTest {
  static final Path HED =
      Shell.ROOT.resolve(
          "bundles/org.shadownav.detector.hed/src/org/shadownav/detector/hed/small-hed.onnx");

  private Path file(String name) {
    return shell.folder().resolve(name);
  }

  @Test
  void aWrappedModelScoresAsHedDoesAndOneThatFailsInUseCostsOnlyItself() throws IOException {
    shell
        .shadownav(
            "render --out scenes/one --crater 10,0,8,1 --set rig.imageWidth=480 --set"
                + " rig.imageHeight=360 --set rig.fieldOfView=60")
        .ok();
    shell.shadownav("plugins wrap {} --id copy --out nets/copy.jar", HED).ok();
    // It fits the picture that a model is tried on, and no other.
    new OnnxModel(1, 3, FREE, FREE)
        .floats("w", new int[] {1, 3, 1, 1}, 1, 1, 1)
        .floats("row", new int[] {192}, new float[192])
        .node("Conv", "x w", "sum")
        .node("Add", "sum row", "y")
        .write(file("nets/narrow.onnx"));
    Files.write(file("nets/cut.onnx"), Arrays.copyOf(Files.readAllBytes(HED), 5000));

    Shell.Result result =
        shell.shadownav("score --scenes scenes --plugins nets --json --out scores");

    Map<String, JsonNode> scores = new HashMap<>();
    result.json().forEach(score -> scores.put(score.get("detector").asText(), score));
    assertThat(scores).containsKeys("copy", "contour").doesNotContainKeys("narrow", "cut");
    assertThat(scores.get("copy").get("arc").asDouble()).isGreaterThan(0.7);
    assertThat(List.of("/arc", "/precision", "/scenes/0/points"))
        .allMatch(field -> scores.get("copy").at(field).equals(scores.get("hed").at(field)));
    assertThat(result.err())
        .hasLineCount(2)
        .contains("cut.onnx: not an ONNX model", "\"narrow\"", "failed on [1, 3, 384, 480]");
    assertThat(shell.read("scores/score.html")).contains("Not scored: the detector plug-in");
  }

  @Test
  void whatDoesNotFitIsRefusedAndLeavesTheEarlierJar() throws IOException {
    OnnxModel.sum(1).write(file("grey.onnx"));
    shell.write("text.onnx", "no model");
    String wrap = "plugins wrap grey.onnx --out net.jar ";
    JsonNode wrapped = shell.shadownav(wrap + "--input picture --mean 10 --json").json();
    assertThat(wrapped.get("id").asText()).isEqualTo("grey");
    assertThat(wrapped.at("/options/mean3").asDouble()).isEqualTo(10);
    byte[] earlier = Files.readAllBytes(file("net.jar"));

    shell.shadownav(wrap).refused("grey.onnx: ", "[1, 1, ?, ?]", "[1, 3, height, width]");
    shell.shadownav(wrap + "--input sonar").refused("\"sonar\"", "picture");
    shell.shadownav(wrap + "--input picture --id hed").refused("\"hed\"", "built-in");
    shell.shadownav(wrap + "--id My/Net").refused("My/Net", "lower-case");
    shell.shadownav(wrap + "--kind filter").refused("detector or finder");
    shell.shadownav(wrap + "--scaling unit --mean 3").refused("not both");
    shell.shadownav(wrap + "--mean 1,2").refused("--mean");
    shell.shadownav(wrap.replace("grey", "text")).refused("text.onnx: not an ONNX model");
    shell.shadownav(wrap.replace("grey", "none")).refused("none.onnx: no such file");
    shell.shadownav("plugins wrap grey.onnx --out grey.onnx").refused(".jar");
    assertThat(file("net.jar")).hasBinaryContent(earlier);
  }

  @Test
  void aModelThatNeverAnswersIsGivenUp() throws IOException {
    OnnxModel.endless().write(file("loop.onnx"));
    shell
        .launch("plugins wrap loop.onnx --input picture --out loop.jar --plugin-timeout 2")
        .refused("loop.onnx", "no answer in 2 s");
    assertThat(file("loop.jar")).doesNotExist();
  }

  @Test
  void weightsInASecondFileTravelAndANewVersionReplacesTheOld() throws IOException {
    new OnnxModel(1, 3, FREE, FREE)
        .external("w", new int[] {1, 3, 1, 1}, "weights.bin")
        .node("Conv", "x w", "y")
        .write(file("split.onnx"));
    shell.shadownav("plugins wrap split.onnx --out a.jar").refused("split.onnx", "weights.bin");
    Files.write(file("weights.bin"), OnnxModel.bytes(1, 2, 3));
    shell.shadownav("plugins wrap split.onnx --out newer.jar --label Newer --threshold 0.3").ok();

    String first = shell.shadownav("plugins install split.onnx --json").json().get("file").asText();
    Files.delete(file("weights.bin"));

    assertThat(shell.shadownav("plugins install newer.jar --json").json().get("file").asText())
        .isEqualTo(first);
    assertThat(shell.shadownav("settings").ok().out())
        .contains("detector.split.threshold = 0.3")
        .doesNotContain("detector.split.scaling");
  }

  @Test
  void aWrappedFinderFindsCratersInAPicture() throws IOException {
    BufferedImage picture = new BufferedImage(256, 256, BufferedImage.TYPE_BYTE_GRAY);
    Random random = new Random(1);
    for (int i = 0; i < 256 * 256; i++) {
      boolean inside = Math.hypot(i % 256 - 99.5, Math.floorDiv(i, 256) - 149.5) < 15;
      picture.getRaster().setSample(i % 256, i / 256, 0, (inside ? 220 : 60) + random.nextInt(20));
    }
    ImageIO.write(picture, "png", file("discs.png").toFile());
    OnnxModel.identity(1, 1, FREE, FREE).write(file("bright.onnx"));
    shell
        .shadownav("plugins wrap bright.onnx --kind finder --threshold 0.7 --out nets/bright.jar")
        .ok();

    shell
        .shadownav(
            "craters --image discs.png --resolution 2 --sun 90,20 --finder bright --plugins nets"
                + " --out found.csv")
        .ok();

    List<String> lines =
        shell.read("found.csv").lines().filter(line -> !line.startsWith("#")).toList();
    assertThat(lines).hasSize(2);
    List<String> header = List.of(lines.get(0).split(","));
    Map.of("x", 200.0, "y", -300.0, "diameter", 60.0)
        .forEach(
            (column, metres) ->
                assertThat(Double.parseDouble(lines.get(1).split(",")[header.indexOf(column)]))
                    .isBetween(metres - 3, metres + 3));
  }

  /** In Python's place is a script that notes its arguments, and fails. */
  @Test
  void theExampleRunsUpToItsTraining() throws IOException {
    Path example = Shell.ROOT.resolve("examples/own-network");
    shell
        .write("python", "#!/bin/sh\nprintf '%s\\n' \"$@\" >asked\nexit 7\n")
        .toFile()
        .setExecutable(true);

    Shell.Result result =
        shell.run(
            "env SCENES=3 PYTHON=./python {} sh {}",
            "SHADOWNAV=" + Shell.PRODUCT.resolve("shadownav"),
            example.resolve("run.sh"));

    assertThat(result.status()).as(result.err()).isEqualTo(7);
    List<String> asked = shell.read("asked").lines().toList();
    assertThat(asked)
        .containsExactly(example.resolve("train.py").toString(), "scenes", "my-net.onnx");
    List<String> read =
        Pattern.compile("\\w+\\.png")
            .matcher(Files.readString(example.resolve("train.py")))
            .results()
            .map(match -> match.group())
            .toList();
    assertThat(read).isNotEmpty();
    for (String name : read) {
      BufferedImage picture = ImageIO.read(file("scenes/0002/" + name).toFile());
      assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(320, 192);
    }
    assertThat(
            shell.shadownav("score --scenes scenes --detector canny --json").json().at("/0/scenes"))
        .isNotEmpty();
  }
}
