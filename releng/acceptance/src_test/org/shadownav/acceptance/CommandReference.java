package org.shadownav.acceptance;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the reference of the commands, in Markdown, from picocli's model of them. */
final class CommandReference {
  /** An option that this many commands have is described once, and only named under each. */
  private static final int SHARED_BY = 3;

  private final CommandSpec root;
  private final List<CommandSpec> commands;
  private final List<Argument> shared;

  private record Argument(String name, String usage, String description) {
    static Argument of(ArgSpec spec) {
      String name = spec instanceof OptionSpec option ? option.longestName() : spec.paramLabel();
      boolean takesValue = spec.isOption() && spec.arity().max() > 0;
      return new Argument(
          name,
          takesValue ? name + " " + spec.paramLabel() : name,
          (spec.required() && spec.isOption() ? "Required. " : "")
              + String.join("\n", spec.description()));
    }

    /** Each further line of the description has a row of its own. */
    String rows() {
      return "| `%s` | %s |\n"
          .formatted(usage.replace("|", "\\|"), prose(description).replace("\n", " |\n| | "));
    }
  }

  CommandReference(CommandLine line) {
    root = line.getCommandSpec();
    commands = below(root).toList();
    Map<Argument, Long> uses =
        commands.stream()
            .flatMap(CommandReference::arguments)
            .collect(groupingBy(argument -> argument, LinkedHashMap::new, counting()));
    shared =
        uses.keySet().stream()
            .filter(argument -> uses.get(argument) >= SHARED_BY)
            .sorted(Comparator.comparing(Argument::name))
            .toList();
  }

  static Stream<CommandSpec> below(CommandSpec parent) {
    return parent.subcommands().values().stream()
        .distinct()
        .map(CommandLine::getCommandSpec)
        .filter(command -> !command.usageMessage().hidden())
        .flatMap(command -> Stream.concat(Stream.of(command), below(command)));
  }

  /** In the order of the help, without those that every command has. */
  private static Stream<Argument> arguments(CommandSpec command) {
    return Stream.concat(
            command.positionalParameters().stream(),
            command.options().stream()
                .filter(option -> !option.usageHelp() && !option.versionHelp())
                .sorted(Comparator.comparingInt(OptionSpec::order)))
        .filter(argument -> !argument.hidden() && !argument.inherited())
        .map(Argument::of);
  }

  String markdown() {
    return "| Command | Does |\n|---|---|\n"
        + commands.stream().map(this::summary).collect(joining())
        + "\n## Options of every command\n\n"
        + table(arguments(root).filter(argument -> argument.name().startsWith("-")).toList())
        + "## Shared options\n\nEach command's section names those of these that it takes.\n\n"
        + table(shared)
        + commands.stream().map(this::section).collect(joining()).stripTrailing()
        + "\n";
  }

  private String summary(CommandSpec command) {
    return "| [`%s`](#%s) | %s |\n"
        .formatted(
            name(command),
            name(command).replace(' ', '-'),
            description(command).replaceFirst("(?<=\\.) .*", ""));
  }

  private String section(CommandSpec command) {
    String examples =
        Stream.of(command.usageMessage().footer())
            .filter(line -> line.startsWith("  "))
            .map(line -> line.substring(2).formatted() + "\n")
            .collect(joining());
    String common =
        arguments(command)
            .filter(shared::contains)
            .map(argument -> "`" + argument.name() + "`")
            .collect(joining(", "));
    return "## %s\n\n%s%s\n\n%s%s%s"
        .formatted(
            name(command),
            description(command),
            OutputSchemas.addressOf(List.of(name(command).split(" ")))
                .map(" Its JSON has [this schema](schemas/%s)."::formatted)
                .orElse(""),
            examples.isEmpty() ? "" : "```sh\n" + examples + "```\n\n",
            table(arguments(command).filter(argument -> !shared.contains(argument)).toList()),
            common.isEmpty() ? "" : "[Shared options](#shared-options): " + common + ".\n\n");
  }

  private String name(CommandSpec command) {
    return command.qualifiedName().substring(root.name().length() + 1);
  }

  private static String description(CommandSpec command) {
    return prose(String.join(" ", command.usageMessage().description()));
  }

  private static String table(List<Argument> arguments) {
    return arguments.isEmpty()
        ? ""
        : arguments.stream()
            .map(Argument::rows)
            .collect(joining("", "| Argument | Meaning |\n|---|---|\n", "\n"));
  }

  /** Plain text as Markdown, with its options and quoted commands set as code. */
  static String prose(String text) {
    return text.replaceAll("[|<*]", "\\\\$0")
        .replaceAll("'(shadownav [^']*)'|(--[a-z][a-z-]*)", "`$1$2`");
  }
}
