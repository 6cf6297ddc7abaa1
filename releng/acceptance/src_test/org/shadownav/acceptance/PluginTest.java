package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PluginTest extends ProductTest {
  private static final String FOREVER =
      "while (System.nanoTime() != 0) java.util.concurrent.locks.LockSupport.parkNanos(9000000);";
  private static final String QUICK =
      "evaluate " + LEVEL + " --sensing ideal --filter shadownav --runs 1 ";

  private Path drop(String name, String source, String... headers) throws IOException {
    return Jars.drop(shell, Jars.build(shell, name, source, headers));
  }

  /**
   * Runs a command in which a plug-in hangs. A slow machine can make a sound plug-in miss a short
   * timeout too. If any other is blamed, the command runs again with a long timeout.
   */
  private Shell.Result withOneHanging(String name, String command) throws IOException {
    Shell.Result result = shell.shadownav(command + " --plugin-timeout 2");
    boolean othersWereInTime =
        result
            .err()
            .lines()
            .filter(line -> line.contains("no answer in"))
            .allMatch(line -> line.contains(name));
    return othersWereInTime ? result : shell.shadownav(command + " --plugin-timeout 40");
  }

  @Test
  void eachBadJarIsNamedOnceAndTheRestCarryOn() throws IOException {
    drop("sound", Jars.resampler("sound", "", ""));
    drop(
        "throws",
        Jars.resampler(
            "a", "public Third() { throw new IllegalStateException(\"no licence\"); }", ""));
    drop("hangs", Jars.resampler("b", "public Third() { " + FOREVER + " }", ""));
    drop("lacks", Jars.resampler("c", "", ""), "Import-Package: " + Jars.API + ",org.absent");
    drop(
        "newer",
        Jars.resampler("d", "", ""),
        "Import-Package: org.shadownav.api;version=\"[1.99,2)\"");
    drop("repeats", Jars.resampler("systematic", "", ""));
    drop("misnamed", Jars.resampler("Not An Id", "", ""));
    Path cut = drop("cut", Jars.resampler("e", "", ""));
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 700));
    shell.write("data/shadownav/plugins/text.onnx", "no model");

    Shell.Result result = withOneHanging("hangs.jar", "plugins list --json");

    assertThat(result.json().findValuesAsText("id"))
        .containsOnlyOnce(
            "sound",
            "systematic",
            "disparity",
            "canny",
            "contour",
            "hybrid",
            "hed",
            "sgbm",
            "block",
            "geotiff",
            "synthetic",
            "multinomial",
            "residual",
            "stratified")
        .doesNotContain("a", "b", "c", "d", "e", "text");
    assertThat(result.err())
        .hasLineCount(8)
        .containsPattern("throws.jar: .*no licence")
        .containsPattern("hangs.jar: it gave no answer in (2|40) s")
        .contains(
            "lacks.jar: it needs the package org.absent",
            "newer.jar: it needs version 1.99.0 of the plug-in API",
            "\"systematic\", is also used by a built-in",
            "misnamed.jar: the id",
            "cut.jar: not a whole jar",
            "text.onnx: not an ONNX model");
  }

  @Test
  void aPluginThatFailsInUseIsNamed() throws IOException {
    writeALevelSite();
    Path wild =
        Jars.build(shell, "wild", Jars.resampler("wild", "", "if (true) return new int[3];"));
    drop("stuck", Jars.resampler("stuck", "", FOREVER));

    shell
        .shadownav(QUICK + "--plugins {} --resampler wild", wild.getParent())
        .refused("\"wild\"", "drew 3 particles");
    withOneHanging("\"stuck\"", QUICK + "--resampler stuck").refused("\"stuck\"");
    Shell.Result checked = shell.shadownav("plugins check {}", wild);
    assertThat(checked.status()).isEqualTo(2);
    assertThat(checked.out()).containsPattern("odd inputs +failed");
  }

  @Test
  void aMissionKeepsTheSettingsOfAMissingPluginAndInstallsNothingItself() throws IOException {
    writeALevelSite();
    Path jar =
        Jars.build(
            shell,
            "mine",
            Jars.resampler(
                "mine",
                "static { new java.io.File(\"ran\").mkdir(); } public List<Setting<?>> settings() {"
                    + " return List.of(Setting.integer(\"bins\", \"Bins\", 1, 1, 9)); }",
                ""));
    shell.shadownav(QUICK + "--save-mission m.json").ok();
    shell.write(
        "m.json",
        shell
            .read("m.json")
            .replace("\"systematic\"", "\"mine\"")
            .replace(
                "\"settings\": {",
                "\"settings\": {\"resampler.mine\": {\"bins\": 7, \"older\": true},"));
    Files.copy(jar, shell.folder().resolve("mine.jar"));
    Files.copy(jar, Files.createDirectory(shell.folder().resolve("plugins")).resolve("mine.jar"));

    shell.shadownav("evaluate m.json").refused("\"mine\"", "install");
    shell.shadownav("evaluate m.json --resampler residual --save-mission kept.json").ok();
    assertThat(shell.folder().resolve("ran")).doesNotExist();

    shell.shadownav("plugins install mine.jar").ok();
    Shell.Result result = shell.shadownav("evaluate kept.json --resampler mine --json");
    assertThat(result.json().at("/settings/resampler.mine/bins").asInt()).isEqualTo(7);
    assertThat(result.json().at("/pluginHashes/resampler.mine").asText()).hasSize(64);
    assertThat(result.err()).contains("no setting \"older\"");
    assertThat(shell.folder().resolve("ran")).exists();
  }

  @Test
  void aThirdPartysFilterStandsBesideTheBuiltInOnesAndABadOneIsNamed() throws IOException {
    writeALevelSite();
    drop("sums", Jars.filter("sums", ""));
    drop("stuck", Jars.filter("stuck", FOREVER));
    drop("wild", Jars.filter("wild", "if (at[0].x() > 400) return new Estimate(at[0], -1, 0, 1);"));
    String site = LEVEL + " --sensing ideal --runs 2 ";

    JsonNode study =
        shell
            .shadownav(
                "study " + site + "--vary evaluation.filter=odometry,sums --out study --json")
            .json();
    JsonNode replay =
        shell
            .shadownav(
                "localize --log {} --craters {} --out e.csv --filter sums --set filter.sums.sigma=7"
                    + " --json",
                DataTest.VERSION_1.resolve("drive.jsonl"),
                DataTest.VERSION_1.resolve("craters.csv"))
            .json();

    assertThat(study.at("/results/1/settings/evaluation.filter").asText()).isEqualTo("sums");
    assertThat(study.at("/results/1/meanError")).isEqualTo(study.at("/results/0/meanError"));
    assertThat(replay.get("finalUncertainty").asDouble()).isEqualTo(7);
    shell
        .shadownav("evaluate " + site + "--filter wild")
        .refused("\"wild\"", "in frame", "varX = -1");
    withOneHanging("\"stuck\"", "evaluate " + site + "--filter stuck")
        .refused("\"stuck\"", "no answer");
  }
}
