package org.shadownav.kit;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.plugins.InstalledPlugin;

/** The checks that every kind of plug-in gets. */
final class CommonChecks {
  private static final int THREADS = 4;
  private static final int ROUNDS = 2;

  private CommonChecks() {}

  static List<ConformanceCheck> of(InstalledPlugin<?> plugin, PluginUnderTest subject) {
    return List.of(
        ConformanceCheck.of(plugin, "sense", subject::requireSense),
        ConformanceCheck.of(
            plugin,
            "determinism",
            () ->
                ConformanceCheck.require(
                    answers(plugin, subject, 0).equals(answers(plugin, subject, 1)),
                    "the same input gave two answers; use no clock, no chance of your own, and"
                        + " nothing from earlier calls")),
        ConformanceCheck.of(plugin, "thread safety", () -> concurrently(plugin, subject)),
        ConformanceCheck.of(
            plugin, "odd inputs", () -> subject.oddCalls().forEach(InputException::within)),
        ConformanceCheck.of(plugin, "settings", () -> settings(plugin, subject)));
  }

  static Settings defaults(InstalledPlugin<?> plugin) {
    return Settings.of(plugin.settings(), Map.of());
  }

  /** To each input, starting with any of them. */
  private static Map<Integer, Object> answers(
      InstalledPlugin<?> plugin, PluginUnderTest subject, int first) {
    Map<Integer, Object> answers = new HashMap<>();
    IntStream.range(first, first + PluginUnderTest.INPUTS)
        .map(i -> i % PluginUnderTest.INPUTS)
        .forEach(input -> answers.put(input, subject.answer(input, defaults(plugin))));
    return answers;
  }

  private static void concurrently(InstalledPlugin<?> plugin, PluginUnderTest subject) {
    Map<Integer, Object> alone = answers(plugin, subject, 0);
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      List<CompletableFuture<Map<Integer, Object>>> together =
          IntStream.range(0, THREADS * ROUNDS)
              .mapToObj(
                  first ->
                      CompletableFuture.supplyAsync(() -> answers(plugin, subject, first), threads))
              .toList();
      ConformanceCheck.require(
          together.stream().map(CompletableFuture::join).toList().stream().allMatch(alone::equals),
          "its answers changed when it was called from "
              + THREADS
              + " threads at once; keep no working state in fields");
    } catch (CompletionException e) {
      throw new InputException(
          "called from " + THREADS + " threads at once",
          Objects.requireNonNull(e.getCause()).getMessage());
    } finally {
      threads.shutdown();
    }
  }

  /** Each value at the edge of what it declares must work, or be refused in words for the user. */
  private static void settings(InstalledPlugin<?> plugin, PluginUnderTest subject) {
    ConformanceCheck.require(!plugin.label().isBlank(), "its label is empty");
    for (Setting<?> setting : plugin.settings()) {
      ConformanceCheck.require(
          !setting.label().isBlank(), "the label of its setting " + setting.key() + " is empty");
      for (Object value : extremes(setting)) {
        try {
          subject.trySettings(Settings.of(plugin.settings(), Map.of(setting.key(), value)));
        } catch (InputException e) {
          ConformanceCheck.require(
              e.getCause() instanceof IllegalArgumentException
                  || e.getCause() instanceof IOException,
              "with " + setting.key() + " = " + value + ", " + e.getMessage());
        }
      }
    }
  }

  private static List<?> extremes(Setting<?> setting) {
    if (setting.defaultValue() instanceof Number) {
      return List.of(setting.minimum(), setting.maximum());
    }
    return setting.defaultValue() instanceof Boolean ? List.of(false, true) : setting.choices();
  }
}
