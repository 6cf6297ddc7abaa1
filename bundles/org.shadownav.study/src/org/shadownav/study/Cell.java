package org.shadownav.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shadownav.simulation.Chance;
import org.shadownav.simulation.Mean;
import org.shadownav.simulation.Totals;

/**
 * The runs of one route under one combination of settings.
 *
 * @param baseline the same runs under the study's first combination
 */
public record Cell(String route, List<Object> values, List<Totals> runs, List<Totals> baseline) {
  public Chance withinLimit() {
    return new Chance(runs.stream().filter(Totals::withinLimit).count(), runs.size());
  }

  public Mean mean(ToDoubleFunction<Totals> figure) {
    return Mean.of(runs, figure);
  }

  /** The mean error less the baseline's, seed by seed, which takes out the luck that they share. */
  public Mean change() {
    return Mean.of(
        IntStream.range(0, runs.size()).boxed().toList(),
        i -> runs.get(i).meanError() - baseline.get(i).meanError());
  }
}
