package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shadownav.base.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Each option of each command changes its results, or is named in a warning or a refusal. What is
 * said to have no effect has none. The slow commands are tried only in the long form.
 */
class OptionsTest extends ProductTest {
  private static final CommandLine COMMANDS = ManualTest.commandLine();

  /** It changes the result only for a DEM of over 300 million cells. */
  private static final String EXACT = "--exact";

  /** Keys of a result that repeat what was asked for, or give a time. */
  private static final Set<String> ECHOES =
      Set.of(
          "settings",
          "inputs",
          "versions",
          "pluginHashes",
          "hash",
          "importNotes",
          "caveats",
          "pessimisticSettings",
          "seconds");

  /**
   * @param result what is printed and written; empty after a refusal
   * @param said the warnings, or the refusal
   */
  private record Outcome(String result, List<String> said) {
    boolean callsIdle(String option) {
      return said.stream().anyMatch(line -> line.contains(option + " has no effect"));
    }
  }

  static Stream<String> commands() {
    return Stream.concat(
        OptionSamples.QUICK.stream(), Shell.SOAK ? OptionSamples.SLOW.stream() : Stream.empty());
  }

  static Stream<String> commandsWithSettings() {
    return commands().filter(command -> optionsOf(specOf(command)).contains("--set"));
  }

  private static CommandSpec specOf(String command) {
    CommandLine line = COMMANDS;
    for (String word : command.replaceFirst(" -.*", "").split(" ")) {
      line = line.getSubcommands().getOrDefault(word, line);
    }
    return line.getCommandSpec();
  }

  /** Without those that every command has, which say how to run and not what to work out. */
  private static List<String> optionsOf(CommandSpec command) {
    return command.options().stream()
        .map(OptionSpec::longestName)
        .filter(option -> COMMANDS.getCommandSpec().findOption(option) == null)
        .filter(option -> !option.equals(EXACT))
        .toList();
  }

  /** Options take the place of the command's own of their names, but for settings. */
  private Outcome outcome(String command, String options) throws IOException {
    shell.run("rm -rf out").ok();
    String[] steps = command.split(" && ");
    String line = steps[0];
    for (String word : options.split(" ")) {
      line = word.matches("--(?!set$).+") ? line.replaceFirst(" " + word + " \\S+", "") : line;
    }
    Shell.Result first =
        shell.shadownav(line + " " + options.replaceAll("--\\S+ - ", "") + " --json");
    assertThat(first.status()).as(first.err()).isIn(0, 2);
    if (first.status() != 0) {
      return new Outcome("", List.of(first.err()));
    }
    StringBuilder result = new StringBuilder(steps.length > 1 ? "" : withoutEchoes(first));
    for (int i = 1; i < steps.length; i++) {
      Shell.Result next = shell.shadownav(steps[i] + " --json");
      result.append(next.status() == 0 ? withoutEchoes(next) : next.err());
    }
    // Pages, summaries and archives repeat the options too, so only their names count.
    String files = shell.run("find . -path ./out/* -type f -exec cksum {} +", "{}").out();
    files
        .lines()
        .map(
            file ->
                file.replaceFirst(
                    "^\\d+ \\d+ (?=.*(\\.(html|gpkg|jar)|(?<!/p)\\.json|runs\\.jsonl)$)", ""))
        .sorted()
        .forEach(result::append);
    return new Outcome(
        result.toString(), first.err().lines().filter(said -> said.contains("warning")).toList());
  }

  private static String withoutEchoes(Shell.Result result) throws IOException {
    JsonNode json = result.json();
    ECHOES.forEach(key -> json.findParents(key).forEach(owner -> ((ObjectNode) owner).remove(key)));
    return json.toString();
  }

  @Test
  void everyOptionOfEveryCommandHasASample() {
    Map<CommandSpec, String> uses = new HashMap<>();
    Stream.concat(OptionSamples.QUICK.stream(), OptionSamples.SLOW.stream())
        .forEach(command -> uses.put(specOf(command), command));
    assertThat(CommandReference.below(COMMANDS.getCommandSpec()))
        .allSatisfy(
            command ->
                assertThat(optionsOf(command))
                    .as(command.name())
                    .allMatch(
                        option ->
                            uses.containsKey(command)
                                && OptionSamples.of(uses.get(command), option).isPresent()));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void noOptionIsAcceptedAndIgnored(String command) throws IOException {
    OptionSamples.writeInputs(shell, command);
    Outcome plain = outcome(command, "");
    assertThat(plain.result())
        .as("%s", plain.said())
        .isNotEmpty()
        .isEqualTo(outcome(command, "").result());
    Map<String, Outcome> without = new HashMap<>(Map.of("", plain));
    List<String> faults = new ArrayList<>();
    for (String option : optionsOf(specOf(command))) {
      String sample = OptionSamples.of(command, option).orElseThrow();
      String needed = sample.substring(0, sample.lastIndexOf(option));
      if (!without.containsKey(needed)) {
        without.put(needed, outcome(command, needed));
      }
      fault(option, outcome(command, sample), without.get(needed))
          .ifPresent(fault -> faults.add(option + " " + fault));
    }
    assertThat(faults).as(command).isEmpty();
  }

  private static Optional<String> fault(String option, Outcome with, Outcome without) {
    String word = option.replaceAll("^--|-.*", "");
    boolean named =
        with.said().stream()
            .anyMatch(line -> !without.said().contains(line) && line.contains(word));
    boolean changes = !with.result().isEmpty() && !with.result().equals(without.result());
    if (changes && !without.result().isEmpty() && with.callsIdle(option)) {
      return Optional.of("has an effect, and is said to have none");
    }
    return changes || named
        ? Optional.empty()
        : Optional.of("is ignored, or refused for another cause: " + with.said());
  }

  @ParameterizedTest
  @MethodSource("commandsWithSettings")
  void aSettingThatIsSaidToHaveNoEffectHasNone(String command) throws IOException {
    OptionSamples.writeInputs(shell, command);
    Map<String, String> usual = new HashMap<>();
    Map<String, String> other = new HashMap<>();
    for (JsonNode setting : shell.shadownav("settings --json").json()) {
      String name = "--set " + setting.get("group").asText() + "." + setting.get("key").asText();
      if (!command.contains(name + "=")) {
        usual.put(name, name + "=" + setting.get("default").asText());
        other.put(name, name + "=" + otherValue(setting));
      }
    }
    Outcome all = outcome(command, String.join(" ", usual.values()));
    assertThat(all.result()).as("%s", all.said()).isNotEmpty();
    other.keySet().removeIf(name -> !all.callsIdle(name));
    assertThat(other.isEmpty()).isEqualTo(command.startsWith("benchmark"));

    assertThat(outcome(command, String.join(" ", other.values())).result())
        .isEqualTo(outcome(command, "").result());
  }

  private static String otherValue(JsonNode setting) {
    JsonNode usual = setting.get("default");
    if (usual.isNumber()) {
      double step =
          Math.max(
              setting.get("integer").asBoolean() ? 1 : 0.01,
              Math.floor(Math.abs(usual.asDouble()) / 5));
      double more = usual.asDouble() + step;
      return Text.plain(
          more <= setting.get("maximum").asDouble() ? more : usual.asDouble() - step, 6);
    }
    for (JsonNode choice : setting.get("choices")) {
      if (!choice.equals(usual)) {
        return choice.asText();
      }
    }
    return usual.isBoolean() ? String.valueOf(!usual.asBoolean()) : usual.asText();
  }

  @Test
  void whatAnotherChoiceMakesIdleIsNamed() throws IOException {
    String localize = OptionSamples.QUICK.get(0);
    OptionSamples.writeInputs(shell, localize);
    String paper = "--set filter.shadownav.particles=50";

    assertThat(outcome(localize, paper).said())
        .singleElement()
        .asString()
        .contains("while filter.shadownav is not in use");
    assertThat(outcome(localize, paper + " --filter shadownav").said()).isEmpty();
    assertThat(outcome(localize, "--filter odometry --resampler residual").callsIdle("--resampler"))
        .isTrue();
    assertThat(
            outcome(localize, "--set rover.odometryDrift=0.1")
                .callsIdle("--set rover.odometryDrift"))
        .isTrue();
    assertThat(outcome(localize, "--set evaluation.filter=odometry --filter robust").said())
        .singleElement()
        .asString()
        .contains("another option sets it");
    assertThat(outcome("inspect site.asc", "--crater-unit km").callsIdle("--crater-unit")).isTrue();
  }

  @Test
  void aRouteThatIsNotDrivenHasNoUseForWhatWouldDriveIt() throws IOException {
    OptionSamples.writeInputs(shell, OptionSamples.QUICK.get(0));
    String plan =
        "plan --dem site.asc --from -89.984,3 --to -89.9825,13 --objective shortest --out"
            + " out/p.csv";
    Outcome given =
        outcome(
            plan,
            "--filter shadownav --particles 20 --resampler residual --limit 3 --sensing ideal");

    assertThat(given.result()).isNotEmpty().isEqualTo(outcome(plan, "").result());
    assertThat(List.of("--filter", "--particles", "--resampler", "--limit", "--sensing"))
        .allMatch(given::callsIdle);
  }

  @Test
  void aStopPastTheEndOfARouteIsMadeThereAndNamed() throws IOException {
    writeALevelSite();
    String evaluate =
        "evaluate " + LEVEL + " --runs 1 --sensing ideal --filter odometry --json --stop ";
    Shell.Result past = shell.shadownav(evaluate + "9000:2");

    assertThat(past.err()).contains("its stop at 9.00 km is made at its end");
    assertThat(past.json().at("/routes/0/light"))
        .isNotEmpty()
        .isEqualTo(shell.shadownav(evaluate + "500:2").json().at("/routes/0/light"));
  }
}
