package org.shadownav.simulation.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shadownav.base.statistics.Proportion;

class WeakStretchTest {
  private static WeakStretch losing(int lost, int runs) {
    return new WeakStretch(
        lost, lost + 1, WeakStretch.Cause.SLIP, "", lost, Optional.of(new Proportion(lost, runs)));
  }

  @Test
  void oneLostRunMakesNoneUnlessItIsOneOfVeryFew() {
    assertThat(
            Stream.of(losing(1, 100), losing(1, 10), losing(5, 1000), losing(2, 100), losing(1, 2)))
        .extracting(WeakStretch::matters)
        .containsExactly(false, false, false, true, true);
  }

  @Test
  void theThreeWorstAreShown() {
    assertThat(
            WeakStretch.mainOf(
                IntStream.of(3, 1, 20, 2, 7).mapToObj(lost -> losing(lost, 100)).toList()))
        .extracting(WeakStretch::lostRuns)
        .containsExactly(20, 7, 3);
  }
}
