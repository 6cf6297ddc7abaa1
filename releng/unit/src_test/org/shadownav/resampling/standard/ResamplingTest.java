package org.shadownav.resampling.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;

/** One suite for every strategy. */
class ResamplingTest {
  private static final List<ResamplingStrategy> ALL =
      List.of(new Systematic(), new Multinomial(), new Residual(), new Stratified());

  @Provide
  Arbitrary<double[]> weights() {
    return Arbitraries.frequencyOf(
            net.jqwik.api.Tuple.of(3, Arbitraries.doubles().between(0, 1)),
            net.jqwik.api.Tuple.of(1, Arbitraries.of(0.0, 1e-300)))
        .list()
        .ofMinSize(1)
        .ofMaxSize(30)
        .filter(list -> list.stream().anyMatch(weight -> weight > 0))
        .map(
            list ->
                list.stream()
                    .mapToDouble(weight -> weight / list.stream().mapToDouble(w -> w).sum())
                    .toArray());
  }

  private static int[] draw(ResamplingStrategy strategy, double[] weights, RandomGenerator random) {
    return strategy.resample(weights.clone(), Settings.DEFAULTS, random);
  }

  private static double[] meanCounts(ResamplingStrategy strategy, double[] weights, int rounds) {
    RandomGenerator random = new SplittableRandom(7);
    double[] counts = new double[weights.length];
    for (int round = 0; round < rounds; round++) {
      Arrays.stream(draw(strategy, weights, random))
          .forEach(index -> counts[index] += 1.0 / rounds);
    }
    return counts;
  }

  @Property(seed = "1", tries = 200)
  void drawsAsManyAsThereAreAndOnlyThoseWithWeight(
      @ForAll("weights") double[] weights, @ForAll long seed) {
    for (ResamplingStrategy strategy : ALL) {
      int[] chosen = draw(strategy, weights, new SplittableRandom(seed));
      assertThat(chosen)
          .hasSize(weights.length)
          .isEqualTo(draw(strategy, weights, new SplittableRandom(seed)));
      assertThat(Arrays.stream(chosen)).allMatch(index -> weights[index] > 0);
    }
  }

  @Property(seed = "2", tries = 25)
  void countsAreUnbiased(@ForAll("weights") double[] weights) {
    int rounds = 4000;
    for (ResamplingStrategy strategy : ALL) {
      double[] counts = meanCounts(strategy, weights, rounds);
      for (int i = 0; i < weights.length; i++) {
        double due = weights.length * weights[i];
        assertThat(counts[i])
            .as(strategy.id())
            .isCloseTo(due, within(5 * Math.sqrt(due / rounds) + 1e-3));
      }
    }
  }

  @Test
  void oneParticleWithAllTheWeightIsAllThatSurvives() {
    ALL.forEach(
        strategy ->
            assertThat(draw(strategy, new double[] {0, 0, 1, 0}, new SplittableRandom(1)))
                .containsExactly(2, 2, 2, 2));
  }

  @Test
  void aSumJustShortOfOneStillGivesAnIndexInRange() {
    double[] tenths = new double[10];
    Arrays.fill(tenths, 0.1);
    RandomGenerator justBelowOne = () -> -1L;
    ALL.forEach(
        strategy ->
            assertThat(Arrays.stream(draw(strategy, tenths, justBelowOne)))
                .hasSize(10)
                .allMatch(index -> index >= 0 && index < 10));
  }

  @Test
  void residualResamplingDrawsTheRestByWhatIsLeftOver() {
    double[] weights = {0.4, 0.3, 0.2, 0.1};
    assertThat(draw(new Residual(), weights, new SplittableRandom(1))).startsWith(0, 1);
    assertThat(meanCounts(new Residual(), weights, 50_000))
        .containsExactly(new double[] {1 + 0.6, 1 + 0.2, 0.8, 0.4}, within(0.015));
  }

  @Property(seed = "3", tries = 200)
  void systematicCountsAreWithinOneOfWhatIsDue(@ForAll("weights") double[] weights) {
    double[] counts = meanCounts(new Systematic(), weights, 1);
    IntStream.range(0, weights.length)
        .forEach(
            i -> assertThat(counts[i]).isCloseTo(weights.length * weights[i], within(1 + 1e-9)));
  }
}
