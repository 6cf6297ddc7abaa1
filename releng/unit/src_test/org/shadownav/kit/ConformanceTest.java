package org.shadownav.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginRevision;
import org.shadownav.plugins.PluginSet;

/** Each check must be able to fail. That sound plug-ins pass is tested on the built product. */
class ConformanceTest {
  private static final Setting<Integer> BINS = Setting.integer("bins", "Bins", 1, 0, 4);

  private interface Flaw {
    void mar(int[] chosen, double[] weights, Settings settings);
  }

  private record Flawed(String id, String label, Flaw flaw) implements ResamplingStrategy {
    @Override
    public List<Setting<?>> settings() {
      return List.of(BINS);
    }

    @Override
    public int[] resample(double[] weights, Settings settings, RandomGenerator random) {
      int[] chosen = new int[weights.length];
      double offset = random.nextDouble();
      int particle = 0;
      double reached = weights[0];
      for (int i = 0; i < chosen.length; i++) {
        while (reached <= (i + offset) / chosen.length && particle + 1 < chosen.length) {
          reached += weights[++particle];
        }
        chosen[i] = particle;
      }
      flaw.mar(chosen, weights, settings);
      return chosen;
    }
  }

  private static List<String> failures(Flaw flaw) {
    InstalledPlugin<?> plugin =
        new InstalledPlugin<>(
            "resampler",
            new Flawed("flawed", "Flawed", flaw),
            new PluginRevision("test", "1", () -> "", Duration.ofMinutes(1)));
    return Conformance.check(List.of(plugin), new PluginSet(List.of()), List.of(), Progress.SILENT)
        .outcomes()
        .stream()
        .filter(CheckResult::failed)
        .map(CheckResult::check)
        .toList();
  }

  @Test
  void eachFlawFailsItsOwnCheck() {
    AtomicInteger calls = new AtomicInteger();

    assertThat(failures((chosen, weights, settings) -> {})).isEmpty();
    assertThat(failures((chosen, weights, settings) -> Arrays.fill(chosen, chosen[0])))
        .containsExactly("sense");
    assertThat(
            failures(
                (chosen, weights, settings) ->
                    chosen[0] = chosen.length > 99 ? calls.incrementAndGet() : chosen[0]))
        .contains("determinism");
    assertThat(failures((chosen, weights, settings) -> chosen[1] += 0))
        .containsExactly("odd inputs");
    assertThat(failures((chosen, weights, settings) -> chosen[0] += 0 / settings.get(BINS)))
        .containsExactly("settings");
  }

  @Test
  void stateThatThreadsShareIsFound() {
    AtomicInteger inside = new AtomicInteger();

    assertThat(
            failures(
                (chosen, weights, settings) -> {
                  if (chosen.length > 99) {
                    inside.incrementAndGet();
                    LockSupport.parkNanos(30_000_000);
                    chosen[0] = inside.getAndDecrement();
                  }
                }))
        .containsExactly("thread safety");
  }
}
