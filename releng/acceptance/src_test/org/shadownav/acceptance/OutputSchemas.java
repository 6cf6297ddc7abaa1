package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Holds what commands print with {@code --json} to the schemas that the manual publishes. */
final class OutputSchemas {
  static final Path FOLDER = Shell.ROOT.resolve("docs/schemas");
  private static final String SUFFIX = ".schema.json";
  private static final Map<String, String> SHARED =
      Map.of(
          "demo",
          "evaluate",
          "margins",
          "evaluate",
          "plugins",
          "plugins-list",
          "benchmark-finder",
          "benchmark");

  /** The published schemas allow more fields, since later releases add some. */
  static final OutputSchemas PUBLISHED = new OutputSchemas(UnaryOperator.identity());

  /** The same, but refusing any field that they do not describe. */
  static final OutputSchemas CLOSED =
      new OutputSchemas(
          text ->
              text.replace(
                  "\"properties\": {", "\"additionalProperties\": false, \"properties\": {"));

  private final SchemaRegistry registry;

  private OutputSchemas(UnaryOperator<String> change) {
    registry =
        SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            builder ->
                builder.schemas(
                    address ->
                        change.apply(read(address.substring(address.lastIndexOf('/') + 1)))));
  }

  private static String read(String file) {
    try {
      return Files.readString(FOLDER.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The schema of a command line: a file's name, and for a benchmark the part of that file. */
  static Optional<String> addressOf(List<String> arguments) {
    String command = arguments.get(0);
    String name = arguments.size() > 1 ? arguments.get(1) : "";
    String part = command.startsWith("benchmark") && !name.isEmpty() ? "#/$defs/" + name : "";
    return Stream.of(command + "-" + name, SHARED.getOrDefault(command, command))
        .filter(stem -> stem.matches("[a-z-]+") && Files.exists(FOLDER.resolve(stem + SUFFIX)))
        .findFirst()
        .map(stem -> stem + SUFFIX + part);
  }

  /** What is wrong with the output of a command line. */
  List<String> faults(List<String> arguments, String output) {
    return addressOf(arguments)
        .map(
            address ->
                registry
                    .getSchema(SchemaLocation.of("schemas:/" + address))
                    .validate(output, InputFormat.JSON)
                    .stream()
                    .map(Object::toString)
                    .toList())
        .orElse(List.of("docs/schemas has no schema for it"));
  }

  /** Passes over a command line that prints no JSON, or that does not begin with its command. */
  void check(List<String> arguments, String output) {
    if (arguments.contains("--json")
        && !arguments.contains("--help")
        && !output.isEmpty()
        && arguments.get(0).matches("[a-z][a-z-]*")) {
      assertThat(faults(arguments, output))
          .as("how the output of %s departs from its schema", arguments)
          .isEmpty();
    }
  }
}
