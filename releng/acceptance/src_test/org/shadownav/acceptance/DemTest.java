package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemTest extends ProductTest {
  @ParameterizedTest
  @ValueSource(strings = {"npc-5m", "lacus-mortis-nac"})
  void plantedCratersAreFoundInRealGround(String name) throws IOException {
    JsonNode result =
        shell
            .shadownav(
                "craters --dem {} --out c.csv --picture c.png --check --json",
                Shell.data("dem/" + name + ".tif"))
            .json();
    assertThat(result.get("recall").asDouble()).isGreaterThan(0.9);
    assertThat(result.get("precision").asDouble()).isGreaterThan(0.9);
    assertThat(result.get("craters").asInt()).isBetween(3, 30);
    assertThat(shell.read("c.csv")).hasLineCount(result.get("craters").asInt() + 1);
    assertThat(shell.folder().resolve("c.png")).isNotEmptyFile();
  }

  private static final String MOON = "+proj=longlat +R=1737400";

  /** Has GDAL find the place and the height of some cells' centres, and asks us for the same. */
  private void agreesWithGdal(Path dem) throws IOException {
    JsonNode info = shell.run("gdalinfo -json -mm {}", dem).json();
    RandomGenerator random = new SplittableRandom(1);
    shell.write(
        "cells",
        Stream.generate(
                () ->
                    (random.nextInt(info.at("/size/0").asInt()) + 0.5)
                        + " "
                        + (random.nextInt(info.at("/size/1").asInt()) + 0.5)
                        + "\n")
            .limit(25)
            .collect(Collectors.joining()));
    List<String> places =
        shell
            .run("sh -c {} - {} {}", "gdaltransform -t_srs \"$1\" \"$2\" <cells", MOON, dem)
            .ok()
            .out()
            .lines()
            .toList();
    List<String> heights =
        shell
            .run("sh -c {} - {}", "gdallocationinfo -valonly \"$1\" <cells", dem)
            .ok()
            .out()
            .lines()
            .toList();
    JsonNode ours =
        shell
            .shadownav(
                "inspect {} --json"
                    + places.stream()
                        .map(line -> line.split(" "))
                        .map(place -> " --at " + place[1] + "," + place[0])
                        .collect(Collectors.joining()),
                dem)
            .json();
    assertThat(heights).hasSize(25);
    for (int i = 0; i < heights.size(); i++) {
      assertThat(ours.at("/samples/" + i + "/height").asDouble())
          .isCloseTo(Double.parseDouble(heights.get(i)), within(0.002));
    }
    assertThat(ours.get("minHeight").asDouble())
        .isCloseTo(info.at("/bands/0/computedMin").asDouble(), within(0.002));
    assertThat(ours.get("maxHeight").asDouble())
        .isCloseTo(info.at("/bands/0/computedMax").asDouble(), within(0.002));
  }

  @ParameterizedTest
  @ValueSource(strings = {"npc-5m", "shackleton-200m"})
  void realHeightsAgreeWithGdal(String name) throws IOException {
    agreesWithGdal(Shell.data("dem/" + name + ".tif"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pixel-is-point.tif", "hole-lowest-float.tif", "pds3-int16.lbl"})
  void everyFormGivesTheSameHeights(String name) throws IOException {
    List<String[]> rows =
        Files.readAllLines(Shell.data("awkward-dems/expected.csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    JsonNode samples =
        shell
            .shadownav(
                "inspect {} --json"
                    + rows.stream()
                        .map(row -> " --at=" + row[0] + "," + row[1])
                        .collect(Collectors.joining()),
                Shell.data("awkward-dems/" + name))
            .json()
            .get("samples");
    for (int i = 0; i < 3; i++) {
      assertThat(samples.get(i).get("height").asDouble())
          .isCloseTo(Double.parseDouble(rows.get(i)[2]), within(0.3));
    }
    assertThat(samples.get(3).get("height").isNull()).isEqualTo(name.startsWith("hole"));
  }

  @ParameterizedTest
  @CsvSource({
    "cut-short,cut short",
    "earth,Earth",
    "no-georeferencing,no georeferencing",
    "web-page,web page"
  })
  void whatIsNoLunarDemIsRefused(String name, String cause) throws IOException {
    shell
        .shadownav("inspect {}", Shell.data("awkward-dems/refuse-" + name + ".tif"))
        .refused(name + ".tif", cause);
  }
}
