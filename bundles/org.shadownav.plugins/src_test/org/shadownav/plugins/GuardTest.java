package org.shadownav.plugins;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;

class GuardTest {
  private record Fixed(String id, String label, Supplier<int[]> answer)
      implements ResamplingStrategy {
    @Override
    public int[] resample(double[] weights, Settings settings, RandomGenerator random) {
      return answer.get();
    }
  }

  private static Installed<ResamplingStrategy> installed(Supplier<int[]> answer) {
    return new Installed<>(
        "resampler", new Fixed("odd", "Odd", answer), "com.example", "1.0.0", () -> "");
  }

  @Test
  void aPluginThatBreaksItsContractIsNamed() {
    for (Supplier<int[]> answer :
        List.<Supplier<int[]>>of(
            () -> new int[] {0, 2}, () -> new int[1], () -> null, () -> new int[-1])) {
      assertThatThrownBy(
              () ->
                  Guard.resample(
                      installed(answer),
                      new double[] {0.5, 0.5},
                      Settings.DEFAULTS,
                      new SplittableRandom(1)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("\"odd\" (com.example 1.0.0)");
    }
  }

  @Test
  void aRepeatedIdIsRefused() {
    assertThatThrownBy(
            () ->
                new PluginSet(
                    List.of(),
                    List.of(installed(() -> null), installed(() -> null)),
                    List.of(),
                    List.of()))
        .hasMessageContaining("also used by com.example");
  }
}
