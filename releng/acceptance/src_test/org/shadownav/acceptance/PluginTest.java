package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class PluginTest extends ProductTest {
  @Test
  void theBuiltInsAreServices() throws IOException {
    assertThat(shell.shadownav("plugins list --json").json().findValuesAsText("id"))
        .contains(
            "disparity",
            "canny",
            "hybrid",
            "hed",
            "sgbm",
            "block",
            "geotiff",
            "synthetic",
            "systematic",
            "multinomial",
            "residual",
            "stratified");
  }

  @Test
  void aThirdPartysJarIsListedAndUsed() throws IOException {
    Path source =
        shell.write(
            "Wild.java",
            """
            package third;
            public class Wild implements org.shadownav.api.ResamplingStrategy {
              public String id() { return "wild"; }
              public String label() { return "Wild"; }
              public int[] resample(double[] w, org.shadownav.api.Settings s, java.util.random.RandomGenerator r) {
                return new int[3];
              }
            }
            """);
    File api =
        Shell.PRODUCT
            .resolve("plugins")
            .toFile()
            .listFiles((folder, name) -> name.startsWith("org.shadownav.api_"))[0];
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-cp",
                    api.toString(),
                    "-d",
                    shell.folder().toString(),
                    source.toString()))
        .isZero();
    shell.write(
        "wild.xml",
        "<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0'><implementation"
            + " class='third.Wild'/><service><provide"
            + " interface='org.shadownav.api.ResamplingStrategy'/></service></scr:component>");
    shell.write(
        "manifest",
        "Bundle-ManifestVersion: 2\n"
            + "Bundle-SymbolicName: third\n"
            + "Import-Package: org.shadownav.api;version=\"[1.0,2)\"\n"
            + "Service-Component: wild.xml\n");
    shell.run("jar cfm wild.jar manifest third wild.xml").ok();
    assertThat(shell.shadownav("plugins list --plugins . --json").json().findValuesAsText("id"))
        .contains("wild");
    shell.shadownav("demo --plugins . --resampler wild").refused("\"wild\"", "drew 3 particles");
  }
}
