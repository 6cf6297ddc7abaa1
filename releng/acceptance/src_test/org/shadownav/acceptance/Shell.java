package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  /** Short runs on few cores end sooner if only the hottest code gets the optimizing compiler. */
  private static final String JAVA_OPTIONS =
      "-XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=6000"
          + " -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000";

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

  /** Each {@code {}} in the words is replaced by the next value, as one argument. */
  Result shadownav(String words, Object... values) throws IOException {
    return run(
        "sh {} " + words,
        Stream.concat(Stream.of(PRODUCT.resolve("shadownav")), Stream.of(values)).toArray());
  }

  Result run(String words, Object... values) throws IOException {
    Iterator<Object> next = List.of(values).iterator();
    File out = File.createTempFile("out", ".txt");
    File err = File.createTempFile("err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.of(words.split(" +"))
                .map(word -> word.equals("{}") ? next.next().toString() : word)
                .toList());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
    builder.environment().putAll(variables());
    try {
      int status =
          builder
              .directory(folder.toFile())
              .redirectOutput(out)
              .redirectError(err)
              .start()
              .onExit()
              .orTimeout(5, TimeUnit.MINUTES)
              .join()
              .exitValue();
      return new Result(status, Files.readString(out.toPath()), Files.readString(err.toPath()));
    } finally {
      Files.delete(out.toPath());
      Files.delete(err.toPath());
    }
  }

  /** For every process of a test: its plug-ins and caches stay in the folder. */
  Map<String, String> variables() {
    return Map.of(
        "XDG_DATA_HOME", folder.resolve("data").toString(),
        "XDG_CACHE_HOME", folder.resolve("cache").toString(),
        "SHADOWNAV_JAVA_OPTIONS", JAVA_OPTIONS);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
