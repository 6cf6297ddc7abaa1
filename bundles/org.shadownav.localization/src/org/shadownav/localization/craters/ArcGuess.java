package org.shadownav.localization.craters;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.shadownav.localization.estimator.Vector2;

/**
 * Finds the circle from which an {@link ArcFit} starts.
 *
 * @param driven metres of driving at which the circle holds
 * @param drift the expected drift of dead reckoning
 */
record ArcGuess(List<EdgePoint> edges, double driven, Vector2 drift) {
  /** Squared standard deviations within which an edge supports a guess. */
  private static final double GATE = 4;

  private static final int GUESSES = 16;
  private static final int MOST_SCORED = 32;

  /** The best of some circles through three edges. It depends on the edges alone, not on a seed. */
  LocalCircle best(double excessVariance) {
    RandomGenerator random = new SplittableRandom(edges.size());
    LocalCircle[] circles = new LocalCircle[GUESSES];
    Arrays.setAll(circles, i -> LocalCircle.through(pick(random), pick(random), pick(random)));
    double[] scores = new double[GUESSES];
    for (int j = 0; j < edges.size(); j += 1 + edges.size() / MOST_SCORED) {
      EdgePoint edge = edges.get(j);
      double lag = edge.driven() - driven;
      double x = edge.x() + lag * drift.x();
      double y = edge.y() + lag * drift.y();
      double variance =
          (edge.rangeVariance() + edge.sideVariance()) / 2
              + excessVariance * edge.range() * edge.range();
      double weight = 1 / (variance * Math.sqrt(variance));
      for (int i = 0; i < GUESSES; i++) {
        double miss = circles[i].nearMiss(x, y);
        double support = GATE * variance - miss * miss;
        scores[i] += weight * (support + Math.abs(support));
      }
    }
    LocalCircle best = new LocalCircle(0, 0, 1, 0, 0);
    double bestScore = -1;
    for (int i = 0; i < GUESSES; i++) {
      if (scores[i] > bestScore) {
        best = circles[i];
        bestScore = scores[i];
      }
    }
    return best;
  }

  private Vector2 pick(RandomGenerator random) {
    EdgePoint edge = edges.get(random.nextInt(edges.size()));
    double lag = edge.driven() - driven;
    return new Vector2(edge.x() + lag * drift.x(), edge.y() + lag * drift.y());
  }
}
