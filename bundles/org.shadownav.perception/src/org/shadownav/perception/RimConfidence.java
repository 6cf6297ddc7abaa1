package org.shadownav.perception;

import java.util.List;
import org.shadownav.base.statistics.LeastSquares;

/**
 * The chance that a circle is a crater's rim: a logistic regression on its evidence. The weights
 * were fitted to the circles in 284 of our synthetic scenes, level and hilly, by lamp and by Sun.
 */
final class RimConfidence {
  /** The score of the circle of this rank stands for what the scene's other ground achieves. */
  private static final int CLUTTER_RANK = 11;

  private static final double[] WEIGHTS = {
    -9.99, 1.98, 0.86, 2.98, 5.79, 8.35, -1.05, -6.22, 1.79, -5.17
  };

  private RimConfidence() {}

  /** For one of a scene's circles, which are all given with the best first. */
  static double of(RimEvidence evidence, RimSearch.Candidate one, List<RimSearch.Candidate> all) {
    return 1 / (1 + Math.exp(-LeastSquares.dot(WEIGHTS, terms(evidence, one, all))));
  }

  static double[] terms(
      RimEvidence evidence, RimSearch.Candidate one, List<RimSearch.Candidate> all) {
    RimEvidence.Support support = one.support();
    RimEvidence.Hollow hollow = evidence.hollow(one.circle());
    return new double[] {
      1,
      support.relief(),
      support.weakest(),
      support.agreement(),
      support.edge(),
      Math.sqrt(Math.max(0, Math.min(0.3, hollow.depth()))),
      Math.log(hollow.roughness() + 0.005),
      Math.min(0.4, hollow.tilt()),
      hollow.seen(),
      all.size() > CLUTTER_RANK ? all.get(CLUTTER_RANK).score() : RimSearch.LEAST_SCORE
    };
  }
}
