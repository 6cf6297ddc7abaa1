package org.shadownav.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the API to its promise. Each line of the baseline is something that a plug-in may rely on.
 */
class BaselineTest {
  private static final Path BUNDLE =
      Path.of(System.getProperty("shadownav.root"), "bundles/org.shadownav.api");

  private static List<String> current() throws ClassNotFoundException {
    List<String> lines = new ArrayList<>();
    for (String file : BUNDLE.resolve("src/org/shadownav/api").toFile().list()) {
      if (!file.startsWith("package-info")) {
        describe(Class.forName("org.shadownav.api." + file.replace(".java", "")), lines);
      }
    }
    return lines.stream()
        .map(line -> line.replaceAll("org\\.shadownav\\.api\\.|java\\.lang\\.|public ", ""))
        .sorted()
        .toList();
  }

  /** A type's line holds what may not grow: a record's components, and the methods to implement. */
  private static void describe(Class<?> type, List<String> lines) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    lines.add(
        type.toGenericString()
            + Stream.ofNullable(type.getRecordComponents())
                .flatMap(Stream::of)
                .map(part -> " " + part.getName())
                .collect(Collectors.joining())
            + Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> " " + method.getName() + "/" + method.getParameterCount())
                .sorted()
                .collect(Collectors.joining()));
    Stream.of(type.getGenericInterfaces())
        .forEach(parent -> lines.add(type.getName() + " extends " + parent.getTypeName()));
    Stream.<Executable[]>of(type.getConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(
            member ->
                Modifier.isPublic(member.getModifiers())
                    && !member.isSynthetic()
                    && !List.of("equals", "hashCode", "toString").contains(member.getName()))
        .forEach(member -> lines.add(member.toGenericString()));
    Stream.of(type.getFields()).forEach(field -> lines.add(field.toGenericString()));
    Stream.of(type.getDeclaredClasses()).forEach(inner -> describe(inner, lines));
  }

  @Test
  void theApiKeepsAllOfItsBaselineAndTheBaselineHasAllOfTheApi() throws Exception {
    List<String> baseline = Files.readAllLines(BUNDLE.resolve("baseline.txt"));

    assertThat(current())
        .as("an incompatible change: no line of the baseline may go or change")
        .containsAll(baseline);
    assertThat(
            current().stream()
                .filter(line -> !baseline.contains(line))
                .collect(Collectors.joining("\n")))
        .as("new API: add these lines to baseline.txt, and raise the package's minor version")
        .isEmpty();
  }

  @Test
  void everyPublicMemberHasCompleteJavadoc(@TempDir Path pages) throws Exception {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Path annotations =
        Path.of(
            Class.forName("org.jspecify.annotations.NullMarked")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());

    int status =
        ToolProvider.getSystemDocumentationTool()
            .run(
                null,
                said,
                said,
                "-quiet",
                "-Xdoclint:all",
                "-Werror",
                "-encoding",
                "UTF-8",
                "-d",
                pages.toString(),
                "-classpath",
                annotations.toString(),
                "-sourcepath",
                BUNDLE.resolve("src").toString(),
                "org.shadownav.api");

    assertThat(status).as(said.toString(StandardCharsets.UTF_8)).isZero();
  }
}
