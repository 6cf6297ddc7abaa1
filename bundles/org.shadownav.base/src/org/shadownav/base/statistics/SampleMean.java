package org.shadownav.base.statistics;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The mean of something over some runs, with the sample's standard deviation. */
public record SampleMean(double value, double deviation, int count) {
  /** Of one or more items. */
  public static <T> SampleMean of(List<T> items, ToDoubleFunction<T> measure) {
    double mean = items.stream().mapToDouble(measure).average().orElseThrow();
    double squares =
        items.stream().mapToDouble(measure).map(value -> (value - mean) * (value - mean)).sum();
    return new SampleMean(mean, Math.sqrt(squares / Math.max(1, items.size() - 1)), items.size());
  }

  /** Half the width of the mean's 95% interval, with Student's t by the series of Fisher. */
  public double margin() {
    double freedom = Math.max(1, count - 1);
    return (1.96 + 2.372 / freedom + 2.823 / (freedom * freedom) + 2.556 / Math.pow(freedom, 3))
        * deviation
        / Math.sqrt(count);
  }
}
