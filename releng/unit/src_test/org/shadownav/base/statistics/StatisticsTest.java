package org.shadownav.base.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  @ParameterizedTest
  @CsvSource({"2, 12.706", "3, 4.303", "10, 2.262", "101, 1.984"})
  void theMarginFollowsTheTableOfStudentsT(int count, double tabulated) {
    assertThat(new SampleMean(0, Math.sqrt(count), count).margin())
        .isCloseTo(tabulated, within(5e-4));
  }

  @Test
  void percentilesInterpolateAndKeepInfiniteValues() {
    assertThat(Percentiles.of(List.of(40.0, 0.0, 20.0), value -> value))
        .isEqualTo(new Percentiles(20, 38));
    assertThat(Percentiles.of(List.of(1.0, 2.0, Double.POSITIVE_INFINITY), value -> value))
        .isEqualTo(new Percentiles(2, Double.POSITIVE_INFINITY));
  }

  @Test
  void coefficientsThatTheDataLeaveOpenAreZero() {
    LeastSquares fit = new LeastSquares(3);
    IntStream.range(0, 5).forEach(x -> fit.add(new double[] {1, x, 0}, 2 + 3 * x, 1));
    assertThat(fit.solve()).containsExactly(new double[] {2, 3, 0}, within(1e-6));
  }
}
