package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** What a third party does: outside the checkout, with the system's own Maven. */
class KitTest extends ProductTest {
  private static final List<String> KINDS =
      List.of("detector", "stereo", "resampler", "map", "finder", "filter", "layer", "view");
  private static final List<String> RELEASES = List.of("version-1", "version-2");

  /** Each kind's template, the example, and the projects that the releases wrote. */
  private void buildTheProjects() throws IOException {
    for (String kind : KINDS) {
      shell.shadownav("plugins new {} --id {} --out {}", kind, "my-" + kind, kind).ok();
    }
    shell.run("cp -r {} example", Shell.ROOT.resolve("examples/net-lips")).ok();
    shell.run("cp -r map/lib example").ok();
    // Each release's project, against its own API and against today's.
    for (String release : RELEASES) {
      shell.run("cp -r {} {}", DataTest.FIXTURES.resolve(release + "/plug-in"), release).ok();
      compileAgainstTodaysApi(
          shell.run("find {} -name *.java", release + "/src/main").ok().out().strip());
    }
    // One start of Maven for all; each project stands alone.
    shell.write(
        "pom.xml",
        "<project><modelVersion>4.0.0</modelVersion><groupId>all</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging><modules><module>example</module>"
            + Stream.concat(KINDS.stream(), RELEASES.stream())
                .map(kind -> "<module>" + kind + "</module>")
                .collect(Collectors.joining())
            + "</modules></project>");
    Shell.Result built =
        shell.run(
            "env {} mvn -B -ntp -DforkCount=0 package",
            "JAVA_TOOL_OPTIONS=-XX:+UseSerialGC " + Shell.QUICK_START);
    assertThat(built.status()).as(built.out().replaceAll("(?m)^\\[INFO].*\n", "")).isZero();
    assertThat(
            built
                .out()
                .lines()
                .filter(line -> line.endsWith("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0")))
        .hasSize(KINDS.size() + RELEASES.size() + 1);
  }

  @Test
  void theTemplatesAndTheExampleBuildWithPlainMavenAndConformAsTheBuiltInsDo() throws IOException {
    buildTheProjects();
    Path example = shell.folder().resolve("example/target/net-lips.jar");

    JsonNode swaps =
        shell
            .launch("benchmark swap --json --runs {} --jar {}", Shell.SOAK ? 100 : 2, example)
            .json();
    assertThat(swaps.get("oldLoadersAlive").asInt(-1)).isZero();

    for (String kind : KINDS) {
      Jars.drop(shell, shell.folder().resolve(kind + "/target/my-" + kind + ".jar"));
    }
    Jars.drop(shell, example);
    Jars.drop(shell, shell.folder().resolve("version-1/target/stored.jar"));
    Jars.drop(shell, shell.folder().resolve("version-2/target/second.jar"));
    Jars.drop(
        shell, shell.folder().resolve("example/src/main/resources/com/example/netlips/edges.onnx"));
    shell
        .run(
            "gdal_create -outsize 300 200 -ot Float32 -burn 5 -a_srs IAU_2015:30135 -a_ullr 0 200"
                + " 300 0 level.tif")
        .ok();
    JsonNode checked = shell.shadownav("plugins check --sample level.tif --json").json();
    assertThat(checked.get("checks"))
        .filteredOn(
            check ->
                check.get("check").asText().equals("thread safety")
                    && check.get("result").asText().equals("passed"))
        .extracting(check -> check.get("plugin").asText())
        .contains(
            "detector.my-detector",
            "stereo.my-stereo",
            "resampler.my-resampler",
            "map.my-map",
            "layer.my-layer",
            "layer.psr",
            "finder.my-finder",
            "finder.network",
            "filter.my-filter",
            "filter.robust",
            "filter.shadownav",
            "filter.odometry",
            "resampler.stored",
            "filter.second",
            "detector.net-lips",
            "detector.edges",
            "detector.hybrid",
            "stereo.block",
            "resampler.residual",
            "map.geotiff",
            "map.synthetic");
    assertThat(checked.get("checks").findValuesAsText("plugin")).contains("view.my-view");
    assertThat(checked.get("filters"))
        .filteredOn(
            score ->
                score.get("id").asText().equals("my-filter")
                    && score.get("kind").asText().equals("cluttered"))
        .singleElement()
        .satisfies(
            score -> assertThat(score.get("medianError").asDouble()).isLessThan(2.5),
            score -> assertThat(score.get("coverage95").asDouble()).isGreaterThan(0.85));
    assertThat(checked.get("detectors"))
        .hasSizeGreaterThan(6)
        .allSatisfy(
            score ->
                assertThat(score.get("recall").asDouble()).as(score.toString()).isGreaterThan(0.2));
  }

  private void compileAgainstTodaysApi(String source) {
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-d",
                shell.folder().resolve("classes").toString(),
                shell.folder().resolve(source).toString());
    assertThat(status).isZero();
  }

  @Test
  void theFeaturesAreInAP2RepositoryAndTheApiHasItsPages() {
    Path repository = Shell.ROOT.resolve("releng/product/target/repository");

    assertThat(repository.resolve("content.jar")).isNotEmptyFile();
    assertThat(repository.resolve("features"))
        .isDirectoryContaining("glob:**/org.shadownav.feature_*.jar")
        .isDirectoryContaining("glob:**/org.shadownav.benchmarks.feature_*.jar")
        .isDirectoryContaining("glob:**/org.shadownav.api.feature.source_*.jar");
    assertThat(Shell.PRODUCT.resolve("sdk/plugins"))
        .isDirectoryContaining("glob:**/org.shadownav.api.source_*.jar");
    assertThat(Shell.PRODUCT.resolve("api/org/shadownav/api/CraterDetector.html"))
        .content()
        .contains("leading edges");
  }
}
