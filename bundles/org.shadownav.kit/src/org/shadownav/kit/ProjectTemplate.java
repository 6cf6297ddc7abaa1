package org.shadownav.kit;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.shadownav.api.Plugin;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.text.Text;
import org.shadownav.plugins.PluginKind;

/** Writes a new plug-in's project, which builds with Maven alone. */
public final class ProjectTemplate {
  private static final int LONGEST_ID = 60;

  private ProjectTemplate() {}

  /**
   * Writes into a folder that is new or empty. The API's jar goes with it, as no registry has it.
   */
  public static void write(PluginKind kind, String id, Path folder) {
    if (!id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*") || id.length() > LONGEST_ID) {
      throw new InputException(
          "--id is "
              + Text.quote(id)
              + "; expected up to 60 lower-case letters, digits and hyphens, such as my-edges");
    }
    OutputFiles.requireFolder(folder);
    if (Stream.ofNullable(folder.toFile().list())
        .flatMap(Stream::of)
        .anyMatch(name -> !name.startsWith("."))) {
      throw new InputException(folder, "the folder is not empty; name a new one");
    }
    String word =
        Map.of(PluginKind.STEREO, "Matcher", PluginKind.MAP, "Terrain")
            .getOrDefault(kind, capital(kind.id()));
    String type =
        Stream.of(id.split("-")).map(ProjectTemplate::capital).collect(Collectors.joining()) + word;
    // With the kind after it, no id can be a keyword of Java.
    String pack = "com.example." + id.replace("-", "") + kind.id();
    Map<String, String> words =
        Map.of(
            "ID",
            id,
            "TYPE",
            type,
            "PACKAGE",
            pack,
            "KIND",
            kind.id(),
            "LIBRARIES",
            switch (kind) {
              case DETECTOR, STEREO -> template("opencv.xml");
              case VIEW -> template("swt.xml");
              default -> "";
            },
            "HEADERS",
            kind == PluginKind.VIEW ? "            Model-Fragment: fragment.e4xmi\n" : "",
            "USE",
            (" " + firstUse(kind, id)).stripTrailing());
    UnaryOperator<String> filled =
        name ->
            Pattern.compile("@@([A-Z]+)@@")
                .matcher(template(name))
                .replaceAll(
                    match -> Matcher.quoteReplacement(words.getOrDefault(match.group(1), "")));
    String path = "java/" + pack.replace('.', '/') + "/" + type;
    try (OutputFiles files = new OutputFiles(List.of())) {
      files.add(folder.resolve("pom.xml"), filled.apply("pom.xml"));
      files.add(folder.resolve("README.md"), filled.apply("README.md"));
      files.add(folder.resolve("src/main/" + path + ".java"), filled.apply(kind.id() + ".java"));
      files.add(
          folder.resolve("src/test/" + path + "Test.java"), filled.apply(kind.id() + "-test.java"));
      if (kind == PluginKind.VIEW) {
        files.add(
            folder.resolve("src/main/resources/fragment.e4xmi"), filled.apply("fragment.e4xmi"));
      }
      files.add(folder.resolve("lib/shadownav-api.jar"), api());
      files.commit();
    }
  }

  /** The arguments of a command that shows the new plug-in at work. */
  private static String firstUse(PluginKind kind, String id) {
    return switch (kind) {
      case MAP -> "inspect " + id + ":sample";
      case FINDER ->
          "craters --image synthetic:south-pole-picture --finder "
              + id
              + " --out craters.csv --picture craters.png";
      case LAYER ->
          "plan --dem synthetic:south-pole --from -89.4332,214.7626 --to -89.4768,211.3356"
              + " --objective shortest --layer hollows="
              + id
              + " --require 'hollows<1' --out route.geojson";
      case VIEW -> "";
      default -> "demo --" + kind.id() + " " + id;
    };
  }

  private static String capital(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  private static byte[] api() {
    Path jar = FrameworkUtil.getBundle(Plugin.class).adapt(File.class).toPath();
    try {
      return Files.readAllBytes(jar);
    } catch (IOException e) {
      throw InputException.of(jar, e);
    }
  }

  private static String template(String name) {
    try (InputStream in =
        Objects.requireNonNull(
            ProjectTemplate.class.getResourceAsStream("templates/" + name + ".txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
