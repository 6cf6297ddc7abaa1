package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictCommandTest extends ProductTest {

  @ParameterizedTest
  @CsvSource({"near,1", "bilinear,1", "cubic,1", "bilinear,2.5", "lanczos,1"})
  void aResampledDemResolvesNoMoreThanItsSource(String kernel, double cell) throws IOException {
    Path source = Shell.data("dem/shoemaker-5m.tif");
    shell
        .run("gdalwarp -q -overwrite -r {} -tr {} {} {} fine.tif", kernel, cell, cell, source)
        .ok();

    assertThat(shell.shadownav("inspect {} --json", source).json().get("resolves").asDouble())
        .isEqualTo(5);
    assertThat(shell.shadownav("inspect fine.tif --json").json().get("resolves").asDouble())
        .isBetween(4.0, 6.5);
  }

  @Test
  void theShippedProfilesAreCurrent() throws IOException {
    assertThat(shell.shadownav("profile --check-shipped --json").json().get("stale"))
        .as("measure them again; see docs/contributing.md")
        .isEmpty();
  }

  @Test
  void aMissionOfTheFirstReleaseKeepsItsValuesAndIsToldOnceOfNewDefaults() throws IOException {
    Path stored = Shell.ROOT.resolve("releng/acceptance/fixtures/version-1/mission.json");
    Shell.Result first =
        shell.shadownav(
            "evaluate {} --runs 1 --sensing ideal --save-mission saved.json --json", stored);

    assertThat(first.err()).containsOnlyOnce("this release's defaults");
    assertThat(first.json().at("/settings/rover/odometry").asText()).isEqualTo("visual");
    assertThat(shell.shadownav("evaluate saved.json").ok().err()).doesNotContain("defaults");
  }

  @Test
  void marginsAreListedTightestFirstAndCharted() throws IOException {
    shell.write("short.csv", "x,y\n-10450,-13300\n-10350,-13300\n");
    JsonNode route =
        shell
            .shadownav(
                "margins --dem synthetic:south-pole --route short.csv --runs 5 --sensing ideal"
                    + " --out out --json")
            .json()
            .at("/routes/0");

    assertThat(route.get("margins")).hasSize(8);
    assertThat(route.at("/margins/0/breaksAt").isNumber()).isTrue();
    assertThat(route.at("/margins/7/breaksAt").isNull()).isTrue();
    assertThat(route.at("/pessimistic/grade").isTextual()).isTrue();
    assertThat(shell.read("out/report.html")).contains("aria-label=\"Margins\"");
  }
}
