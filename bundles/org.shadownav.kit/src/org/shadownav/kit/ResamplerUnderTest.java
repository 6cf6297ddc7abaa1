package org.shadownav.kit;

import java.nio.IntBuffer;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;
import org.shadownav.base.text.Text;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;

/** A resampler under test. */
record ResamplerUnderTest(InstalledPlugin<ResamplingStrategy> plugin) implements PluginUnderTest {
  private static final int DRAWS = 2000;
  private static final int PARTICLES = 20_000;

  private int[] draw(double[] weights, Settings settings, long seed) {
    int[] chosen =
        PluginGuard.resample(plugin, weights.clone(), settings, new SplittableRandom(seed));
    ConformanceCheck.require(
        IntStream.of(chosen).allMatch(index -> weights[index] > 0),
        "it drew a particle of weight zero");
    return chosen;
  }

  @Override
  public Object answer(int input, Settings settings) {
    double[] raw = new SplittableRandom(input).doubles(PARTICLES).toArray();
    double sum = DoubleStream.of(raw).sum();
    return IntBuffer.wrap(
        draw(DoubleStream.of(raw).map(weight -> weight / sum).toArray(), settings, input));
  }

  @Override
  public Map<String, Runnable> oddCalls() {
    Map<String, Runnable> calls = new TreeMap<>();
    Map.of(
            "one particle",
            new double[] {1},
            "all weight on the first",
            new double[] {1, 0, 0},
            "all weight on the last",
            new double[] {0, 0, 1},
            "a sum just under 1",
            new double[] {0.5, 0.5 - 1e-12, 0},
            "tiny weights",
            new double[] {Double.MIN_VALUE, 1, 1e-300},
            "49 equal weights",
            DoubleStream.generate(() -> 1.0 / 49).limit(49).toArray())
        .forEach(
            (name, weights) ->
                calls.put(
                    name,
                    () ->
                        IntStream.range(0, 20)
                            .forEach(seed -> draw(weights, CommonChecks.defaults(plugin), seed))));
    return calls;
  }

  /** Within five standard errors of independent draws, which are the noisiest that make sense. */
  @Override
  public void requireSense() {
    double[] weights = {0.05, 0, 0.42, 0.13, 0.3, 0.1};
    int[] counts = new int[weights.length];
    IntStream.range(0, DRAWS)
        .flatMap(seed -> IntStream.of(draw(weights, CommonChecks.defaults(plugin), seed)))
        .forEach(index -> counts[index]++);
    double total = DRAWS * weights.length;
    for (int i = 0; i < weights.length; i++) {
      ConformanceCheck.require(
          Math.abs(counts[i] / total - weights[i])
              <= 5 * Math.sqrt(weights[i] * (1 - weights[i]) / total),
          Text.format(
              "it is biased: a particle of weight %.2f got %.3f of the draws",
              weights[i], counts[i] / total));
    }
  }
}
