package org.shadownav.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.simulation.evaluation.RunTotals;

/**
 * The runs of one route under one combination of settings.
 *
 * @param baseline the same runs under the study's first combination
 */
public record StudyCell(
    String route, List<Object> values, List<RunTotals> runs, List<RunTotals> baseline) {
  public Proportion withinLimit() {
    return new Proportion(runs.stream().filter(RunTotals::withinLimit).count(), runs.size());
  }

  public SampleMean mean(ToDoubleFunction<RunTotals> figure) {
    return SampleMean.of(runs, figure);
  }

  /**
   * The mean error less the baseline's, seed by seed, which cancels the random errors that they
   * share.
   */
  public SampleMean change() {
    return SampleMean.of(
        IntStream.range(0, runs.size()).boxed().toList(),
        i -> runs.get(i).meanError() - baseline.get(i).meanError());
  }
}
