package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** Builds plug-in jars with the compiler alone. */
final class Jars {
  static final String API = "org.shadownav.api;version=\"[1.0,2)\"";

  private Jars() {}

  /** A resampler that draws evenly, with more members, and a statement that comes first. */
  static String resampler(String id, String members, String statement) {
    return """
    implements ResamplingStrategy {
      public String id() { return "%s"; }
      public String label() { return "Third"; }
      %s
      public int[] resample(double[] w, Settings s, java.util.random.RandomGenerator r) {
        %s
        return java.util.stream.IntStream.range(0, w.length).toArray();
      }
    }
    """
        .formatted(id, members, statement);
  }

  /** A filter that adds up the odometry, with a statement that comes first in each frame. */
  static String filter(String id, String statement) {
    return """
    implements LocalizationFilter {
      public String id() { return "%s"; }
      public String label() { return "Third"; }
      static final Setting<Double> SIGMA = Setting.number("sigma", "Sigma", 3, 0.1, 99);
      public List<Setting<?>> settings() { return List.of(SIGMA); }
      public Localizer start(Prior p, OrbitalMap m, Settings s, Resampler r, java.util.random.RandomGenerator g) {
        MapPoint[] at = {p.position()};
        double variance = s.get(SIGMA) * s.get(SIGMA);
        return frame -> {
          %s
          at[0] = frame.odometry().from(at[0], frame.heading());
          return new Estimate(at[0], variance, 0, variance);
        };
      }
    }
    """
        .formatted(id, statement);
  }

  /**
   * A bundle whose one component is a class, given from its {@code implements} on.
   *
   * @param headers beside the usual, or in their place
   */
  static Path build(Shell shell, String name, String source, String... headers) throws IOException {
    Path classes = Files.createTempDirectory(shell.folder(), "classes");
    Path file =
        Files.writeString(
            classes.resolve("Third.java"),
            "package third; import java.nio.file.*; import java.util.*; import org.shadownav.api.*;"
                + " public class Third "
                + source);
    File api =
        Shell.PRODUCT
            .resolve("plugins")
            .toFile()
            .listFiles((folder, jar) -> jar.startsWith("org.shadownav.api_"))[0];
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-nowarn",
                    "-cp",
                    api.toString(),
                    "-d",
                    classes.toString(),
                    file.toString()))
        .isZero();
    String services =
        Stream.of(source.substring("implements ".length(), source.indexOf(" {")).split(", "))
            .map(type -> "<provide interface='org.shadownav.api." + type + "'/>")
            .collect(Collectors.joining());
    Manifest manifest = new Manifest();
    Stream.concat(
            Stream.of(
                "Manifest-Version: 1.0",
                "Bundle-ManifestVersion: 2",
                "Bundle-SymbolicName: " + name,
                "Import-Package: " + API,
                "Service-Component: third.xml"),
            Stream.of(headers))
        .map(header -> header.split(": "))
        .forEach(header -> manifest.getMainAttributes().putValue(header[0], header[1]));
    Path jar = classes.resolve(name + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new ZipEntry("third.xml"));
      out.write(
          ("<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0'><implementation"
                  + " class='third.Third'/><service>"
                  + services
                  + "</service></scr:component>")
              .getBytes(StandardCharsets.UTF_8));
      for (File compiled : classes.resolve("third").toFile().listFiles()) {
        out.putNextEntry(new ZipEntry("third/" + compiled.getName()));
        Files.copy(compiled.toPath(), out);
      }
    }
    return jar;
  }

  /**
   * A bundle with one view, which is a plain composite. Some statements are run at each change of
   * the planner's state.
   */
  static Path view(Shell shell, String statements) throws IOException {
    Path classes = Files.createTempDirectory(shell.folder(), "classes");
    Path file =
        Files.writeString(
            classes.resolve("Panel.java"),
            """
            package third; import jakarta.inject.Inject; import org.eclipse.swt.graphics.Color;
            public class Panel {
              @Inject org.eclipse.swt.widgets.Composite area;
              @Inject void show(org.shadownav.api.PlannerState state) { %s }
            }
            """
                .formatted(statements));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), file.toString()))
        .isZero();
    Files.writeString(
        classes.resolve("fragment.e4xmi"),
        Files.readString(
                Shell.ROOT.resolve(
                    "bundles/org.shadownav.kit/src/org/shadownav/kit/templates/fragment.e4xmi.txt"))
            .replace("@@ID@@", "panel")
            .replace("@@PACKAGE@@", "third")
            .replace("@@TYPE@@", "Panel"));
    Path manifest =
        Files.writeString(
            classes.resolve("manifest"),
            """
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: third
            Model-Fragment: fragment.e4xmi
            Import-Package: jakarta.inject,org.eclipse.swt.graphics,org.eclipse.swt.widgets,org.shadownav.api
            """);
    Path jar = classes.resolve("panel.jar");
    assertThat(
            java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cfm",
                    jar.toString(),
                    manifest.toString(),
                    "-C",
                    classes.toString(),
                    "third",
                    "-C",
                    classes.toString(),
                    "fragment.e4xmi"))
        .isZero();
    return jar;
  }

  /** Copies a jar into the user's plug-ins folder. */
  static Path drop(Shell shell, Path jar) throws IOException {
    return Files.write(
        Files.createDirectories(shell.folder().resolve("data/shadownav/plugins"))
            .resolve(jar.getFileName()),
        Files.readAllBytes(jar));
  }
}
