package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the built product, and other programs, in a folder. */
record Shell(Path folder) {
  static final Path ROOT = Path.of(System.getProperty("shadownav.root"));
  static final Path PRODUCT =
      ROOT.resolve("releng/product/target/products/shadownav/linux/gtk/x86_64");

  /** Whether tests that repeat something many times run in their long form. */
  static final boolean SOAK = Boolean.getBoolean("shadownav.soak");

  /** How long anything may take before it counts as hung. It allows for a very slow machine. */
  static final Duration PATIENCE = Duration.ofMinutes(10);

  /** Short runs on few cores end sooner if only the hottest code gets the optimizing compiler. */
  static final String JAVA_OPTIONS =
      "-XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=6000"
          + " -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"
          + " -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=9";

  /**
   * For a process that spends its short life loading classes, and so repays neither the optimizing
   * compiler nor the verifier. {@link ReleaseTest} runs the window with its classes verified.
   */
  static final String QUICK_START =
      "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

  record Result(int status, String out, String err) {
    Result ok() {
      assertThat(status).as(err).isZero();
      return this;
    }

    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(ok().out);
    }

    /** Status 2, and one line that holds these words. */
    void refused(String... words) {
      assertThat(status).as(err).isEqualTo(2);
      assertThat(out).isEmpty();
      assertThat(err).hasLineCount(1).contains(words);
    }
  }

  /** A file of the real data beside the checkout. The test is skipped where that is absent. */
  static Path data(String name) {
    Path file = ROOT.resolveSibling("shared/data").resolve(name);
    assumeTrue(Files.exists(file), "skipped, because the test data is absent: " + name);
    return file;
  }

  /**
   * Runs a command of the product. Each {@code {}} in the words is replaced by the next value, as
   * one argument. The {@link ResidentProduct} runs it, unless it loads users' plug-ins, which stay
   * in a process for good.
   */
  Result shadownav(String words, Object... values) throws IOException {
    List<String> arguments = arguments(words, values);
    boolean loadsPlugins =
        arguments.contains("--plugins") || Files.exists(folder.resolve("data/shadownav/plugins"));
    return folder.equals(ResidentProduct.FOLDER) && !loadsPlugins
        ? checked(arguments, ResidentProduct.run(arguments))
        : launch(words, values);
  }

  /** Runs a command in a new process of the product, through the start script. */
  Result launch(String words, Object... values) throws IOException {
    return checked(
        arguments(words, values),
        run(
            "sh {} " + words,
            Stream.concat(Stream.of(PRODUCT.resolve("shadownav")), Stream.of(values)).toArray()));
  }

  /** Whatever any test has the product print as JSON must fit its published schema. */
  private static Result checked(List<String> arguments, Result result) {
    OutputSchemas.PUBLISHED.check(arguments, result.out());
    return result;
  }

  Result run(String words, Object... values) throws IOException {
    File out = File.createTempFile("out", ".txt");
    File err = File.createTempFile("err", ".txt");
    Process process =
        process(arguments(words, values)).redirectOutput(out).redirectError(err).start();
    try {
      int status =
          process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
      return new Result(status, Files.readString(out.toPath()), Files.readString(err.toPath()));
    } finally {
      process.destroyForcibly();
      Files.delete(out.toPath());
      Files.delete(err.toPath());
    }
  }

  private static List<String> arguments(String words, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    return Stream.of(words.split(" +"))
        .map(word -> word.equals("{}") ? next.next().toString() : word)
        .toList();
  }

  /** A process in the folder, with no display. Its plug-ins, caches and preferences stay there. */
  ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Map<String, String> variables = builder.environment();
    variables.keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
    variables.putAll(variables());
    return builder;
  }

  Map<String, String> variables() {
    return Map.of(
        "XDG_DATA_HOME", folder.resolve("data").toString(),
        "XDG_CACHE_HOME", folder.resolve("cache").toString(),
        "XDG_CONFIG_HOME", folder.resolve("config").toString(),
        "SHADOWNAV_JAVA_OPTIONS", JAVA_OPTIONS);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
