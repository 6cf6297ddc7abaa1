package org.shadownav.localization.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Settings;
import org.shadownav.resampling.standard.Systematic;

class OptimalResamplingTest {
  private static OptimalResampling to(int most, long seed) {
    return new OptimalResampling(
        most,
        (weights, random) -> new Systematic().resample(weights, Settings.DEFAULTS, random),
        new SplittableRandom(seed));
  }

  @Test
  void heavyOnesStayAndTheSurvivorsOfTheRestShareOneWeight() {
    // With three survivors the threshold is 0.2, as 1 + 1 + (0.1 + 0.06 + 0.04) / 0.2 = 3.
    double[] thinned = to(3, 1).thin(new double[] {0.5, 0.3, 0.1, 0.06, 0.04}, 0);

    assertThat(thinned).startsWith(0.5, 0.3);
    assertThat(Arrays.stream(thinned).skip(2).sorted().toArray())
        .containsExactly(new double[] {0, 0, 0.2}, within(1e-12));
  }

  @Test
  void oneSurvivesWhateverTheResamplerDraws() {
    OptimalResampling unlucky =
        new OptimalResampling(
            2,
            (weights, random) ->
                Arrays.stream(weights).mapToInt(any -> weights.length - 1).toArray(),
            new SplittableRandom(1));

    assertThat(unlucky.thin(new double[] {0.25, 0.25, 0.25, 0.25}, 0))
        .containsExactly(0.25, 0, 0, 0);
  }

  @Property(seed = "1", tries = 20)
  void soManySurviveAndEachKeepsItsWeightOnAverage(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 11) int most) {
    double[] weights =
        new SplittableRandom(seed).doubles(12).sorted().map(u -> Math.exp(-6 * u)).toArray();
    OptimalResampling resampling = to(most, seed);
    int draws = 4000;
    double[] mean = new double[weights.length];
    for (int draw = 0; draw < draws; draw++) {
      double[] thinned = resampling.thin(weights, 0);
      assertThat(Arrays.stream(thinned).filter(weight -> weight > 0).count()).isEqualTo(most);
      Arrays.setAll(mean, i -> mean[i] + thinned[i] / draws);
    }
    // Four standard errors of a draw at the greatest threshold.
    double margin = 2 * Arrays.stream(weights).sum() / most / Math.sqrt(draws);
    assertThat(mean).containsExactly(weights, within(margin));
  }
}
