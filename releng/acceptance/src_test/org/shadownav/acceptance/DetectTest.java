package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DetectTest extends ProductTest {
  private static final String PAIR =
      "detect --left p/left.png --right p/right.png --camera p/camera.json --json";
  private static final String SMALL =
      " --set rig.imageWidth=320 --set rig.imageHeight=240 --set rig.fieldOfView=60";

  /**
   * The share of a rim's near half that has an edge close by, and the share of edges that are so.
   */
  private record Score(double arc, double precision) {
    static Score of(JsonNode found, JsonNode crater) {
      double forward = crater.get("forward").asDouble();
      double left = crater.get("left").asDouble();
      double radius = crater.get("diameter").asDouble() / 2;
      double tolerance = radius < 1 ? 0.2 : 0.5 + 0.025 * (Math.hypot(forward, left) - radius);
      List<JsonNode> edges = StreamSupport.stream(found.get("edges").spliterator(), false).toList();
      List<Double> angles =
          IntStream.rangeClosed(-90, 90)
              .mapToObj(degrees -> Math.atan2(-left, -forward) + Math.toRadians(degrees))
              .toList();
      BiPredicate<JsonNode, Double> near =
          (edge, angle) ->
              Math.hypot(
                      edge.get(0).asDouble() - forward - radius * Math.cos(angle),
                      edge.get(1).asDouble() - left - radius * Math.sin(angle))
                  < tolerance;
      return new Score(
          angles.stream()
                  .filter(angle -> edges.stream().anyMatch(edge -> near.test(edge, angle)))
                  .count()
              / 181.0,
          edges.stream()
                  .filter(edge -> angles.stream().anyMatch(angle -> near.test(edge, angle)))
                  .count()
              / (double) edges.size());
    }

    void isGood() {
      assertThat(arc).isGreaterThanOrEqualTo(0.7);
      assertThat(precision).isGreaterThanOrEqualTo(0.9);
    }
  }

  private JsonNode detect(Path folder) throws IOException {
    return shell
        .shadownav(
            "detect --left {} --right {} --camera {} --json",
            folder.resolve("left.png"),
            folder.resolve("right.png"),
            folder.resolve("camera.json"))
        .json();
  }

  private JsonNode crater(Path folder) throws IOException {
    return new ObjectMapper().readTree(folder.resolve("truth.json").toFile()).at("/craters/0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"07m", "10m", "17m"})
  void findsTheRimInPairsFromAnotherRenderer(String range) throws IOException {
    Path folder = Shell.data("stereo/blender-crater-" + range);
    Score.of(detect(folder), crater(folder)).isGood();
  }

  @Test
  void findsRealCraterShapesFromAnotherRenderer() throws IOException {
    List<Score> scores = new ArrayList<>();
    for (String name :
        List.of(
            "mortis-soft-10m",
            "npc-fresh-08m",
            "npc-soft-10m",
            "pole-worn-14m",
            "ridge-pair-09m")) {
      Path folder = Shell.data("stereo/shape-" + name);
      scores.add(Score.of(detect(folder), crater(folder)));
    }
    assertThat(scores).allMatch(score -> score.arc() >= 0.3);
    assertThat(scores.stream().mapToDouble(Score::arc).average().orElseThrow()).isGreaterThan(0.55);
    assertThat(scores.stream().mapToDouble(Score::precision).average().orElseThrow())
        .isGreaterThan(0.55);
  }

  @Test
  void findsTheGroundAndTheCraterInARawRealPair() throws IOException {
    Path folder = Shell.data("real-stereo");
    JsonNode found =
        shell
            .shadownav(
                "detect --left {} --right {} --camera {} --camera {} --camera {} --set"
                    + " perception.smallestBowl=0.8 --json",
                Stream.of(
                        "img_9m_cam0_25ms.png",
                        "img_9m_cam1_25ms.png",
                        "left_intrinsics.yml",
                        "right_intrinsics.yml",
                        "extrinsics.yml")
                    .map(folder::resolve)
                    .toArray())
            .json();
    Score.of(
            found,
            new ObjectMapper().readTree("{\"forward\": 3.42, \"left\": -0.1, \"diameter\": 1.25}"))
        .isGood();
    assertThat(found.at("/ground/height").asDouble()).isBetween(1.15, 1.21);
    assertThat(found.at("/ground/pitch").asDouble()).isBetween(25.0, 27.0);
    assertThat(found.at("/craters/0/diameter").asDouble()).isBetween(1.1, 1.4);
    assertThat(found.at("/craters/0/confidence").asDouble()).isGreaterThan(0.8);
  }

  @Test
  void tracksADrivePastAMissingPairAndLocalizesIt() throws IOException {
    Path folder = Shell.data("stereo-drive");
    shell.write(
        "frames.csv",
        Files.readString(folder.resolve("frames.csv"))
            .replace("05-left", "lost")
            .replaceAll("\\d\\d-\\w+\\.png", Matcher.quoteReplacement(folder + "/") + "$0"));
    JsonNode track =
        shell
            .shadownav(
                "track --frames frames.csv --camera {} --prior 3,-1,3 --out drive.jsonl --json",
                folder.resolve("camera.json"))
            .json();
    assertThat(track.get("failed").toString()).isEqualTo("[6]");
    assertThat(track.get("bridged")).isEmpty();
    assertThat(track.get("distance").asDouble()).isBetween(9.9, 10.3);
    assertThat(
            shell
                .shadownav(
                    "localize --log drive.jsonl --craters {} --truth {} --out e.csv --json",
                    folder.resolve("craters.csv"),
                    folder.resolve("truth.csv"))
                .json()
                .get("finalError")
                .asDouble())
        .isLessThan(1.2);
  }

  @Test
  void givenOdometryIsKeptAndAStepThatIsUnknownIsGuessed() throws IOException {
    shell.shadownav("render --out p" + SMALL).ok();
    shell.write(
        "p/frames.csv",
        "leftImage,rightImage,heading,forward,left\n"
            + "left.png,right.png,90,,\n"
            + "left.png,right.png,90,1.5,0.25\n"
            + "none.png,none.png,90,,\n");
    String track =
        "track --frames p/frames.csv --camera p/camera.json --out drive.jsonl --json --prior ";
    assertThat(shell.shadownav(track + "0,0,1").json().get("bridged").toString()).isEqualTo("[3]");
    assertThat(
            shell
                .read("drive.jsonl")
                .lines()
                .skip(1)
                .map(
                    line -> line.replaceAll(".*\"odometry\": ?\\[(.*?)].*", "$1").replace(" ", "")))
        .containsExactly("0,0", "1.5,0.25", "1.5,0");
    shell.shadownav(track + "0,0").refused("--prior");
  }

  @Test
  void rocksAreNoCraters() throws IOException {
    assertThat(detect(Shell.data("stereo/blender-rocks-only")).get("edges").size())
        .isLessThanOrEqualTo(40);
  }

  @Test
  void worksWithAnotherRigOnSlopingGround() throws IOException {
    shell.write(
        "in.asc", "ncols 2\nnrows 2\nxllcorner -100\nyllcorner -100\ncellsize 100\n15 5\n0 -10\n");
    shell
        .run(
            "gdal_translate -q -ot Float32 -a_srs {} in.asc slope.tif",
            "+proj=stere +lat_0=-90 +R=1737400")
        .ok();
    shell.write("c.csv", "x,y,diameter,depth\n1,16,10,1.1\n");
    shell
        .shadownav(
            "render --dem slope.tif --craters c.csv --set landmarks.density=0 --set"
                + " rig.cameraHeight=2.5 --set rig.baseline=0.26 --set rig.fieldOfView=60 --out p")
        .ok();
    Score.of(shell.shadownav(PAIR).json(), crater(shell.folder().resolve("p"))).isGood();
  }

  @Test
  void everyDetectorFindsARimInSixteenBitColour() throws IOException {
    shell
        .shadownav(
            "render --crater 13,0,9,1.1 --rover viper --out p --set rig.imageWidth=640 --set"
                + " rig.imageHeight=640")
        .ok();
    for (String side : List.of("left", "right")) {
      shell
          .run(
              "gdal_translate -q -ot UInt16 -scale 0 255 0 4095 -b 1 -b 1 -b 1 -of PNG p/"
                  + side
                  + ".png wide.png")
          .ok();
      Files.move(
          shell.folder().resolve("wide.png"),
          shell.folder().resolve("p/" + side + ".png"),
          StandardCopyOption.REPLACE_EXISTING);
    }
    Path model =
        Shell.ROOT.resolve(
            "bundles/org.shadownav.detector.hed/src/org/shadownav/detector/hed/small-hed.onnx");
    for (String options :
        List.of("disparity --stereo block", "canny --out found", "hed", "hed --set {}")) {
      Score.of(
              shell
                  .shadownav(PAIR + " --detector " + options, "detector.hed.model=" + model)
                  .json(),
              crater(shell.folder().resolve("p")))
          .isGood();
    }
    assertThat(shell.folder().resolve("found").toFile().list())
        .containsExactlyInAnyOrder("overlay.png", "disparity.png");
  }

  @Test
  void badInputIsNamedAndABlackFrameIsNoError() throws IOException {
    shell.shadownav("render --out p" + SMALL).ok();
    shell
        .run(
            "gdal_translate -q -ot UInt16 -scale 0 255 0 65535 -co COMPRESS=LZW -co PREDICTOR=2"
                + " p/right.png right.tif")
        .ok();
    shell
        .shadownav("detect --left right.tif --right p/left.png --camera p/camera.json")
        .refused("swapped");
    shell
        .shadownav(PAIR + " --detector hed --set detector.hed.model=p/camera.json")
        .refused("camera.json", "not an ONNX model");
    shell.write("bad.json", shell.read("p/camera.json").replace("0.3", "-0.3"));
    shell.shadownav(PAIR.replace("p/camera", "bad")).refused("bad.json", "baseline");
    ImageIO.write(
        new BufferedImage(300, 240, BufferedImage.TYPE_BYTE_GRAY),
        "png",
        shell.folder().resolve("p/right.png").toFile());
    shell.shadownav(PAIR).refused("320 by 240", "300 by 240");
    assertThat(shell.shadownav(PAIR.replace("p/left", "p/right")).json().get("edges")).isEmpty();
  }

  @Test
  void aNewRigIsMeasuredOnceAndDecidesWhatTheRoverSees() throws IOException {
    shell.write("r.csv", "x,y\n-10300,-13600\n-10300,-13580\n");
    shell.write("c.csv", "x,y,diameter,depth\n-10300,-13572,10,1.3\n");
    String drive =
        "evaluate --dem synthetic:south-pole --craters c.csv --route r.csv --runs 10 --json";
    String seen = "/routes/0/landmarksSeen/catalogued";
    assertThat(shell.shadownav(drive).json().at(seen).asDouble()).isGreaterThan(0.7);
    // A narrow view leaves few circles to be fitted to its noise.
    String blind =
        drive
            + " --set rig.imageWidth=128 --set rig.imageHeight=128 --set rig.exposure=-8 --set"
            + " rig.imageNoise=30 --set rig.fieldOfView=25";
    JsonNode first = shell.shadownav(blind).json();
    assertThat(first.at(seen).asDouble()).isLessThan(0.3);
    assertThat(shell.shadownav(blind).json()).isEqualTo(first);
    assertThat(shell.folder().resolve("cache/shadownav/profiles").toFile().list()).hasSize(1);
  }

  @Test
  void renderedSensingGivesOneResultOnAnyNumberOfThreads() throws IOException {
    shell.write("r.csv", "x,y\n-10300,-13586\n-10300,-13583\n");
    shell.write("c.csv", "x,y,diameter,depth\n-10300,-13572,10,1.3\n");
    String drive =
        "evaluate --dem synthetic:south-pole --craters c.csv --route r.csv --sensing rendered"
            + " --runs 1 --json --threads ";
    JsonNode alone = shell.shadownav(drive + 1).json().get("routes");
    assertThat(alone.at("/0/landmarksSeen/catalogued").asDouble()).isEqualTo(1);
    assertThat(shell.shadownav(drive + 3).json().get("routes")).isEqualTo(alone);
  }

  @ParameterizedTest
  @ValueSource(strings = {"endurance", "viper"})
  void thePresetsNeedNoMeasuring(String rover) throws IOException {
    writeALevelSite();
    assertThat(
            shell
                .shadownav("evaluate " + LEVEL + " --runs 1 --json --rover " + rover)
                .json()
                .at("/settings/evaluation/sensing")
                .asText())
        .isEqualTo("modelled");
    assertThat(shell.folder().resolve("cache")).doesNotExist();
  }
}
