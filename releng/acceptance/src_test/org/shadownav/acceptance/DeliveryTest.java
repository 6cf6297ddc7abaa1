package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The version, the launchers, and plug-ins from a p2 site. */
class DeliveryTest extends ProductTest {
  /** A site in a folder, with one version of a resampler and of a library that it needs. */
  private void publish(String version) throws Exception {
    Files.createDirectories(shell.folder().resolve("site/plugins"));
    StringBuilder units = new StringBuilder();
    StringBuilder artifacts = new StringBuilder();
    for (String name : List.of("a.user", "library")) {
      boolean needs = name.equals("a.user");
      Path jar =
          Jars.build(
              shell,
              name,
              Jars.resampler(needs ? "third" : "fourth", "", ""),
              "Bundle-Version: " + version,
              needs ? "Require-Bundle: library" : "Bundle-Name: Library");
      byte[] bytes =
          Files.readAllBytes(
              Files.copy(
                  jar, shell.folder().resolve("site/plugins/" + name + "_" + version + ".jar")));
      String key =
          "<artifact classifier='osgi.bundle' id='%s' version='%s'".formatted(name, version);
      units
          .append(
              "<unit id='%1$s' version='%2$s'><provides size='1'><provided namespace='osgi.bundle' name='%1$s' version='%2$s'/></provides>"
                  .formatted(name, version))
          .append(
              needs
                  ? "<requires size='1'><required namespace='osgi.bundle' name='library'"
                      + " range='0.0.0'/></requires>"
                  : "")
          .append("<artifacts size='1'>" + key + "/></artifacts></unit>");
      artifacts.append(
          key
              + "><properties size='1'><property name='download.checksum.sha-256' value='"
              + HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes))
              + "'/></properties></artifact>");
    }
    shell.write(
        "site/content.xml",
        "<?metadataRepository version='1.2.0'?><repository name='s' version='1'"
            + " type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'><units"
            + " size='2'>"
            + units
            + "</units></repository>");
    shell.write(
        "site/artifacts.xml",
        "<?artifactRepository version='1.1.0'?><repository name='s' version='1'"
            + " type='org.eclipse.equinox.p2.artifact.repository.simpleRepository'><mappings"
            + " size='1'><rule filter='(classifier=osgi.bundle)'"
            + " output='${repoUrl}/plugins/${id}_${version}.jar'/></mappings><artifacts size='2'>"
            + artifacts
            + "</artifacts></repository>");
  }

  @Test
  void pluginsAreInstalledFromASiteWithWhatTheyNeedAndUpdatedUnlessAJarIsDamaged()
      throws Exception {
    publish("1.0.0");
    assertThat(
            shell
                .launch("plugins install site --bundle a.user --json")
                .json()
                .findValuesAsText("bundle"))
        .containsExactly("library", "a.user");
    publish("1.1.0");
    Path jar = shell.folder().resolve("site/plugins/a.user_1.1.0.jar");
    byte[] whole = Files.readAllBytes(jar);
    Files.write(jar, Arrays.copyOf(whole, whole.length + 1));
    assertThat(shell.launch("plugins update").err())
        .contains("a.user 1.1.0 cannot be fetched", "SHA-256");
    Files.write(jar, whole);
    assertThat(shell.launch("plugins update --json").json().findValuesAsText("version"))
        .containsExactly("1.1.0", "1.1.0");
    assertThat(shell.launch("plugins update").ok().out()).contains("up to date");
  }

  @Test
  void theVersionInTheRootPomIsThatOfEveryBundleOfTheProductAndOfTheChangelog() throws IOException {
    String version =
        Files.readString(Shell.ROOT.resolve("pom.xml"))
            .replaceFirst("(?s).*?<version>(.*?)-SNAPSHOT.*", "$1");
    assertThat(shell.shadownav("--version").ok().out().strip())
        .isEqualTo("ShadowNav Planner " + version);
    assertThat(
            Shell.PRODUCT
                .resolve("plugins")
                .toFile()
                .list((folder, jar) -> jar.startsWith("org.shadownav.")))
        .as("run releng/version.sh")
        .isNotEmpty()
        .allMatch(jar -> jar.contains("_" + version + "."));
    assertThat(Files.readAllLines(Shell.PRODUCT.resolve("CHANGELOG.md")))
        .filteredOn(line -> line.startsWith("## "))
        .startsWith("## " + version);
  }

  @Test
  void theShortcutNamesTheStartScriptAndTheIcon() throws IOException {
    String entry =
        Files.readString(Path.of(shell.launch("shortcut --json").json().get("file").asText()));
    assertThat(entry)
        .contains("Exec=sh \"" + Shell.PRODUCT.toRealPath().resolve("shadownav") + "\" %f");
    assertThat(Path.of(entry.replaceFirst("(?s).*Icon=([^\n]*).*", "$1"))).isNotEmptyFile();
  }

  @Test
  void theClassThatTheLauncherForWindowsRunsStartsTheProduct() throws IOException {
    String jars =
        Stream.of(
                Shell.PRODUCT
                    .resolve("plugins")
                    .toFile()
                    .listFiles(
                        (folder, jar) ->
                            jar.matches("org.(shadownav.cli|eclipse.equinox.launcher)_.*")))
            .map(File::toString)
            .collect(Collectors.joining(":"));
    assertThat(
            shell
                .run(
                    "java {} -cp {} org.shadownav.cli.WindowLauncher --version",
                    "-Dshadownav.home=" + Shell.PRODUCT,
                    jars)
                .ok()
                .out())
        .startsWith("ShadowNav Planner");
  }
}
