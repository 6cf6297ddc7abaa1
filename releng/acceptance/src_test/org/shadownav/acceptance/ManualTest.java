package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shadownav.benchmarks.BenchmarkCommand;
import org.shadownav.cli.Main;
import org.shadownav.cli.launch.Commands;
import picocli.CommandLine;

/** Holds the manual to the code. With SHADOWNAV_REFRESH set, it writes the generated parts. */
class ManualTest extends ProductTest {
  private static final Path DOCS = Shell.ROOT.resolve("docs");
  private static final String GENERATED = "is generated from the code.\n\n";

  /** Every command that the manual describes. */
  static CommandLine commandLine() {
    CommandLine line = new CommandLine(Main.class);
    Commands.COMMANDS.forEach(line::addSubcommand);
    CommandLine benchmark = new CommandLine(BenchmarkCommand.class);
    benchmark.getCommandSpec().usageMessage().hidden(false);
    return line.addSubcommand(benchmark);
  }

  @Test
  void theReferenceOfCommandsIsCurrent() throws IOException {
    assertEndsWith("commands.md", GENERATED, new CommandReference(commandLine()).markdown());
  }

  @Test
  void theReferenceAndTheSchemaOfSettingsAreCurrent() throws IOException {
    SettingReference settings = new SettingReference(shell.shadownav("settings --json").json());

    assertEndsWith("settings.md", GENERATED, settings.markdown());
    assertEndsWith("mission.schema.json", "\"$ref\": \"#/$defs/edits\"},\n", settings.schema());
  }

  /** A file is written by hand up to a marker, and generated from there on. */
  private static void assertEndsWith(String name, String marker, String generated)
      throws IOException {
    Path file = DOCS.resolve(name);
    String text = Files.readString(file);
    assertThat(text).containsOnlyOnce(marker);
    String current = text.substring(0, text.indexOf(marker)) + marker + generated;
    if (System.getenv("SHADOWNAV_REFRESH") != null) {
      Files.writeString(file, current);
    }
    assertThat(file)
        .as("to refresh docs/%s: SHADOWNAV_REFRESH=1 releng/test.sh ManualTest", name)
        .usingCharset("UTF-8")
        .hasContent(current);
  }

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (String link : matches("]\\((?!https?:)([^)]+)\\)", page)) {
        String[] parts = link.split("#");
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(target) || parts.length > 1 && !anchors(target).contains(parts[1])) {
          broken.add(Shell.ROOT.relativize(page) + ": " + link);
        }
      }
    }

    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    assertThat(matches("\\(docs/([a-z-]+\\.md)\\)", Shell.ROOT.resolve("README.md")))
        .contains(DOCS.toFile().list((folder, name) -> name.endsWith(".md")));
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(DOCS);
        Stream<Path> examples = Files.walk(Shell.ROOT.resolve("examples"), 2)) {
      return Stream.concat(
              Stream.of(Shell.ROOT.resolve("README.md")), Stream.concat(docs, examples))
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return matches("(?m)^#+ (.+)", page).stream()
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static List<String> matches(String pattern, Path page) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
