package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.service.component.annotations.Component;

class ArchitectureTest {
  /** A bundle may use those that it is said to build on here, and what they may use. */
  private static final Map<String, List<String>> BUILDS_ON =
      Map.ofEntries(
          Map.entry("api", List.of()),
          Map.entry("gis", List.of("api")),
          Map.entry("raster", List.of("gis")),
          Map.entry("map.geotiff", List.of("raster")),
          Map.entry("map.pds", List.of("raster")),
          Map.entry("map.ascii", List.of("raster")),
          Map.entry("base", List.of("gis")),
          Map.entry("terrain", List.of("base")),
          Map.entry("localization", List.of("base")),
          Map.entry("plugins", List.of("base")),
          Map.entry("mission", List.of("terrain")),
          Map.entry("render", List.of("terrain")),
          Map.entry("perception", List.of("plugins")),
          Map.entry("stereo.sgbm", List.of("opencv")),
          Map.entry("stereo.block", List.of("opencv")),
          Map.entry("detector.canny", List.of("opencv")),
          Map.entry(
              "simulation",
              List.of("mission", "illumination", "localization", "render", "perception")),
          Map.entry("illumination", List.of("terrain")),
          Map.entry("planning", List.of("simulation")),
          Map.entry("study", List.of("simulation")),
          Map.entry("report", List.of("study")),
          Map.entry("kit", List.of("simulation")),
          Map.entry("cli", List.of("report", "planning", "kit")),
          Map.entry("ui", List.of("report", "planning", "kit")),
          Map.entry("ui.globe", List.of("ui")));

  /** Anything not listed is a plug-in, which has the API and no more. */
  private static Stream<String> mayUse(String bundle) {
    return BUILDS_ON.getOrDefault(bundle, List.of("api")).stream()
        .flatMap(used -> Stream.concat(Stream.of(used), mayUse(used)));
  }

  static Stream<String> bundles() {
    return Stream.of(Shell.ROOT.resolve("bundles").toFile().list())
        .filter(name -> name.startsWith("org.shadownav."))
        .map(name -> name.substring("org.shadownav.".length()));
  }

  private static List<String> header(String bundle, String name) throws IOException {
    try (InputStream in =
        Files.newInputStream(
            Shell.ROOT.resolve("bundles/org.shadownav." + bundle + "/META-INF/MANIFEST.MF"))) {
      String value = new Manifest(in).getMainAttributes().getValue(name);
      return value == null ? List.of() : List.of(value.split(",(?=[a-z])"));
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void dependenciesPointOneWayAndOnlyTheApiIsPublic(String bundle) throws IOException {
    List<String> allowed = mayUse(bundle).map(used -> "org.shadownav." + used).toList();
    assertThat(header(bundle, "Import-Package"))
        .filteredOn(used -> used.startsWith("org.shadownav"))
        .allMatch(
            used -> used.contains(";version=\"[") && allowed.stream().anyMatch(used::startsWith));
    assertThat(header(bundle, "Export-Package"))
        .allMatch(exported -> exported.contains("x-internal:=true") != bundle.equals("api"));
    assertThat(header(bundle, "Import-Package").toString().contains("org.eclipse.swt"))
        .isEqualTo(bundle.equals("ui"));
    assertThat(header(bundle, "Bundle-Activator")).isEmpty();
    assertThat(header(bundle, "Require-Bundle")).isEmpty();
  }

  /** Tycho does this for the bundles. */
  @Test
  void theSourceOutsideBundlesPassesTheSameNullAnalysis() throws Exception {
    Path annotations =
        Path.of(Nullable.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path components =
        Path.of(Component.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String classes =
        Stream.concat(
                Stream.of(annotations.toFile(), components.toFile()),
                Stream.of(
                        Shell.PRODUCT.resolve("plugins"),
                        Shell.ROOT.resolve("releng/spark/target/home/jars"))
                    .flatMap(folder -> Stream.of(folder.toFile().listFiles())))
            .map(File::toString)
            .collect(Collectors.joining(File.pathSeparator));
    StringWriter said = new StringWriter();

    boolean clean =
        BatchCompiler.compile(
            new String[] {
              "-17",
              "-d",
              "none",
              "-proc:none",
              "-failOnWarning",
              "-encoding",
              "UTF-8",
              "-properties",
              Shell.ROOT.resolve("releng/checks/compiler.properties").toString(),
              "-cp",
              classes,
              Shell.ROOT.resolve("cluster/src").toString(),
              Shell.ROOT.resolve("examples/net-lips/src/main/java").toString()
            },
            new PrintWriter(said),
            new PrintWriter(said),
            null);

    assertThat(clean).as(said.toString()).isTrue();
  }
}
