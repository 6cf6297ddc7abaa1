package org.shadownav.base.statistics;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.descriptive.rank.Percentile.EstimationType;
import org.hipparchus.stat.ranking.NaNStrategy;

/** The median and the 95th percentile of a quantity over the runs. */
public record Percentiles(double median, double p95) {
  /** Of one or more items. */
  public static <T> Percentiles of(List<T> items, ToDoubleFunction<T> value) {
    double[] sorted = items.stream().mapToDouble(value).sorted().toArray();
    return new Percentiles(quantile(sorted, 0.5), quantile(sorted, 0.95));
  }

  /**
   * The value under which a share of some sorted ones lie. It interpolates between neighbouring
   * values, as NumPy and R do by default.
   */
  public static double quantile(double[] sorted, double share) {
    double value =
        new Percentile()
            .withEstimationType(EstimationType.R_7)
            .withNaNStrategy(NaNStrategy.FIXED)
            .evaluate(sorted, 100 * share);
    // Interpolation next to an infinite value gives NaN.
    return Double.isNaN(value) ? sorted[(int) Math.ceil(share * (sorted.length - 1))] : value;
  }
}
