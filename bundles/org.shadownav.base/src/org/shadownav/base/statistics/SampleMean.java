package org.shadownav.base.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/** The mean of a quantity over some runs, with the sample's standard deviation. */
public record SampleMean(double value, double deviation, int count) {
  /** Of one or more items. */
  public static <T> SampleMean of(List<T> items, ToDoubleFunction<T> measure) {
    double[] values = items.stream().mapToDouble(measure).toArray();
    return new SampleMean(
        Arrays.stream(values).average().orElseThrow(),
        Math.sqrt(StatUtils.variance(values)),
        values.length);
  }

  /** Half the width of the mean's 95% confidence interval, by Student's t. */
  public double margin() {
    return new TDistribution(Math.max(1, count - 1)).inverseCumulativeProbability(0.975)
        * deviation
        / Math.sqrt(count);
  }
}
