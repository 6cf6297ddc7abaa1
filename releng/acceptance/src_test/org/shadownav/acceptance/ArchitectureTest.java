package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.service.component.annotations.Component;

class ArchitectureTest {
  /** A bundle may use those that it is said to build on here, and what they may use. */
  private static final Map<String, List<String>> BUILDS_ON =
      Map.ofEntries(
          Map.entry("api", List.of()),
          Map.entry("base", List.of("api")),
          Map.entry("gis", List.of("base")),
          Map.entry("raster", List.of("gis")),
          Map.entry("terrain", List.of("gis")),
          Map.entry("landmarks", List.of("terrain")),
          Map.entry("world", List.of("landmarks")),
          Map.entry("render", List.of("world")),
          Map.entry("illumination", List.of("terrain")),
          Map.entry("mission", List.of("landmarks", "raster")),
          Map.entry("power", List.of("mission", "illumination")),
          Map.entry("localization", List.of("terrain")),
          Map.entry("plugins", List.of("base", "onnx")),
          Map.entry("perception", List.of("plugins", "opencv")),
          Map.entry("camera", List.of("perception", "localization")),
          Map.entry("map.synthetic", List.of("render")),
          Map.entry("imagery", List.of("landmarks", "plugins", "raster")),
          Map.entry(
              "simulation", List.of("power", "localization", "render", "perception", "imagery")),
          Map.entry("planning", List.of("simulation")),
          Map.entry("study", List.of("simulation")),
          Map.entry("kit", List.of("simulation")),
          Map.entry("report", List.of("study")),
          Map.entry("application", List.of("report", "planning", "kit", "camera")),
          Map.entry("cli", List.of("application")),
          Map.entry("ui", List.of("application")),
          Map.entry("ui.*", List.of("ui")),
          Map.entry("layer.*", List.of("application")),
          Map.entry("benchmarks", List.of("cli")),
          Map.entry("opencv", List.of("api")),
          Map.entry("map.*", List.of("raster", "opencv")),
          Map.entry("finder.*", List.of("onnx")),
          Map.entry("onnx", List.of("opencv")),
          Map.entry("detector.*", List.of("onnx")),
          Map.entry("stereo.*", List.of("opencv")));

  private static final int MOST_FILES_IN_A_PACKAGE = 24;

  /** A bundle that is not listed, by its name or its kind, has the API and no more. */
  private static Stream<String> mayUse(String bundle) {
    List<String> ofItsKind =
        BUILDS_ON.getOrDefault(bundle.replaceFirst("\\..*", ".*"), List.of("api"));
    return BUILDS_ON.getOrDefault(bundle, ofItsKind).stream()
        .flatMap(used -> Stream.concat(Stream.of(used), mayUse(used)));
  }

  /** Those of our bundles whose packages a bundle imports. */
  private static List<String> uses(String bundle) throws IOException {
    return header(bundle, "Import-Package").stream()
        .filter(clause -> clause.startsWith("org.shadownav."))
        .map(clause -> clause.split(";")[0] + ".")
        .map(
            imported ->
                bundles()
                    .filter(owner -> imported.startsWith("org.shadownav." + owner + "."))
                    .max(Comparator.comparing(String::length))
                    .orElseThrow())
        .distinct()
        .toList();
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
    assertThat(uses(bundle)).isSubsetOf(mayUse(bundle).toList()).doesNotContain("benchmarks");
    assertThat(header(bundle, "Import-Package"))
        .filteredOn(used -> used.startsWith("org.shadownav"))
        .allMatch(used -> used.contains(";version=\"["));
    // A lower bound that lags would let a bundle resolve against an API that lacks what it calls.
    String api = header("api", "Export-Package").get(0).replaceAll(".*\"(\\d+\\.\\d+).*", "$1");
    assertThat(header(bundle, "Import-Package"))
        .filteredOn(used -> used.startsWith("org.shadownav.api;"))
        .allMatch(used -> used.contains("[" + api + ",2)"));
    assertThat(header(bundle, "Export-Package"))
        .allMatch(exported -> exported.contains("x-internal:=true") != bundle.equals("api"));
    assertThat(header(bundle, "Import-Package").toString().contains("org.eclipse.swt"))
        .isEqualTo(bundle.matches("ui(?!\\.globe).*"));
    assertThat(header(bundle, "Bundle-Activator")).isEmpty();
    assertThat(header(bundle, "Require-Bundle")).isEmpty();
  }

  /** A planner or a filter that could see the truth of a run would score better than a real one. */
  @ParameterizedTest
  @ValueSource(strings = {"planning", "localization"})
  void whatTheRoverKnowsComesFromTheMapAndNotFromTheWorld(String bundle) throws IOException {
    assertThat(uses(bundle)).isNotEmpty().doesNotContain("world");
  }

  @Test
  void theApplicationHasNoWidgetAndNoOptionParser() throws IOException {
    assertThat(header("application", "Import-Package"))
        .noneMatch(
            used -> used.matches("(picocli|javax\\.swing|org\\.eclipse\\.(swt|jface|e4)).*"));
  }

  /** The API is exempt, because its types can never move to another package. */
  @Test
  void noPackageIsOverfull() throws IOException {
    Path all = Shell.ROOT.resolve("bundles");
    try (Stream<Path> files = Files.walk(all)) {
      Map<Path, Long> sizes =
          files
              .map(all::relativize)
              .filter(file -> file.toString().matches("[^/]+/src/.*(?<!package-info)\\.java"))
              .filter(file -> !file.startsWith("org.shadownav.api"))
              .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
      assertThat(sizes.entrySet())
          .isNotEmpty()
          .filteredOn(size -> size.getValue() > MOST_FILES_IN_A_PACKAGE)
          .isEmpty();
    }
  }

  @Test
  void noPackagesNeedEachOther() throws IOException {
    Pattern named = Pattern.compile("(?<!\")(org\\.shadownav(?:\\.[a-z]\\w*)+)(?:;|\\.[A-Z])");
    Map<String, Set<String>> needs = new TreeMap<>();
    for (String bundle : bundles().toList()) {
      try (Stream<Path> files =
          Files.walk(Shell.ROOT.resolve("bundles/org.shadownav." + bundle + "/src"))) {
        for (Path file : files.filter(any -> any.toString().endsWith(".java")).toList()) {
          // The first that a file names is its own.
          List<String> packages =
              named.matcher(Files.readString(file)).results().map(match -> match.group(1)).toList();
          needs.computeIfAbsent(packages.get(0), own -> new TreeSet<>()).addAll(packages);
        }
      }
    }
    needs.forEach((own, others) -> others.remove(own));
    assertThat(needs.get("org.shadownav.cli.launch")).contains("org.shadownav.cli.commands");

    // A package that needs none of the rest, or that none of them needs, is in no cycle.
    boolean pruned = true;
    while (pruned) {
      needs.values().forEach(others -> others.retainAll(needs.keySet()));
      Set<String> needed = needs.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
      pruned = needs.keySet().retainAll(needed) | needs.values().removeIf(Set::isEmpty);
    }
    assertThat(needs).as("packages in a cycle, each with those that it needs").isEmpty();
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
