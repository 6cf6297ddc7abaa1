package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AidsTest extends ProductTest {
  private static final String SITE = "--dem site.tif --image a.tif ";

  @Test
  void reliefIsForecastAndItsSavedLogLocalizesOnThePicture() throws IOException {
    writeALevelSite();
    SyntheticPicture.write(shell, "a", 480);
    shell.write("a.csv", "x,y\n40,500\n440,500\n");

    JsonNode route =
        shell
            .shadownav(
                "evaluate "
                    + SITE
                    + "--route a.csv --aids relief --runs 4 --save-log median --out out --json")
            .json()
            .at("/routes/0");
    assertThat(route.at("/finalError/median").asDouble()).isLessThan(1.5);
    assertThat(route.get("withAids").findValues("aids"))
        .map(JsonNode::toString)
        .containsExactly("[\"craters\",\"relief\"]", "[\"tilt\",\"relief\"]");

    Path log;
    try (Stream<Path> files = Files.walk(shell.folder().resolve("out"))) {
      log = files.filter(file -> file.toString().endsWith(".jsonl")).findFirst().orElseThrow();
    }
    String localize = "localize --log {} --truth {} --aids relief --out e.csv --json ";
    Path truth = log.resolveSibling("truth.csv");
    assertThat(
            shell
                .shadownav(localize + "--image a.tif", log, truth)
                .json()
                .get("medianError")
                .asDouble())
        .isLessThan(1);
    shell.shadownav(localize + "--dem site.tif", log, truth).refused("\"relief\" needs", "--image");
    shell
        .shadownav(localize.replace("relief", "tilt") + "--image a.tif", log, truth)
        .refused("\"tilt\" needs a DEM");

    JsonNode map =
        shell.shadownav("localizability " + SITE + "--aids relief --out error.tif --json").json();
    assertThat(map.get("withinLimit").asDouble()).isBetween(0.05, 0.25);
    assertThat(shell.run("gdalinfo error.tif").ok().out())
        .contains("relief against the pictures", "Float32");
  }

  @Test
  void aBlankPictureGivesReliefNothing() throws IOException {
    writeALevelSite();
    shell
        .run(
            "gdal_create -outsize 200 200 -ot Byte -burn 90 -a_srs IAU_2015:30135 -a_ullr 100 700"
                + " 500 300 a.tif")
        .ok();

    JsonNode route =
        shell
            .shadownav("evaluate " + SITE + "--route a.csv --aids relief --runs 6 --out out --json")
            .json()
            .at("/routes/0");

    assertThat(route.at("/finalError/median").asDouble())
        .isGreaterThan(0.7 * route.at("/deadReckoning/finalError/median").asDouble());
  }

  @Test
  void trackKeepsTiltTimeAndReliefAndStepsWithNoPicture() throws IOException {
    writeALevelSite();
    shell
        .shadownav(
            "render --out p --set rig.imageWidth=320 --set rig.imageHeight=240 --set"
                + " rig.fieldOfView=60")
        .ok();
    shell.write(
        "p/frames.csv",
        "leftImage;rightImage;heading;forward_m;left_m;pitch_deg;roll (deg);time;yaw\n"
            + "left.png;right.png;90;0;0;1,5;358;2030-01-01T00:00:00Z;0\n"
            + ";;90;2;0;3;0;1893456010;0\n");

    Shell.Result result =
        shell.shadownav(
            "track --frames p/frames.csv --camera p/camera.json --prior 500,500,1 --out d.jsonl"
                + " --json");
    JsonNode track = result.json();

    assertThat(result.err()).contains("\"yaw\" is not used");
    assertThat(track.get("framesWithRelief").asInt()).isOne();
    assertThat(track.get("failed")).isEmpty();
    List<String> lines = shell.read("d.jsonl").lines().toList();
    assertThat(lines.get(1)).contains("\"relief\"", "[1.5,-2");
    assertThat(lines.get(2)).contains("2030-01-01T00:00:10Z").doesNotContain("relief");
    shell.shadownav("localize --log d.jsonl --dem site.tif --aids tilt --out e.csv").ok();
    shell
        .shadownav("localize --log d.jsonl --dem site.tif --aids sonar --out e.csv")
        .refused("--aids", "craters", "tilt", "relief");
  }
}
