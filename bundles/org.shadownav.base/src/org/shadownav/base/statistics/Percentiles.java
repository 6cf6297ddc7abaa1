package org.shadownav.base.statistics;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The median and the 95th percentile of something over the runs. */
public record Percentiles(double median, double p95) {
  /** Of one or more items. */
  public static <T> Percentiles of(List<T> items, ToDoubleFunction<T> value) {
    double[] sorted = items.stream().mapToDouble(value).sorted().toArray();
    return new Percentiles(quantile(sorted, 0.5), quantile(sorted, 0.95));
  }

  /** Interpolates between neighbouring values, as NumPy and R do. */
  private static double quantile(double[] sorted, double share) {
    double position = share * (sorted.length - 1);
    int below = (int) position;
    if (position == below || sorted[below] == sorted[below + 1]) {
      return sorted[below];
    }
    return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }
}
