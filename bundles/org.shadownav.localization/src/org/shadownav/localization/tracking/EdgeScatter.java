package org.shadownav.localization.tracking;

/**
 * How much more a detector's edges scatter than stereo alone explains, learnt from the arcs of a
 * drive. It is the same in every direction, and in proportion to the range.
 */
final class EdgeScatter {
  /** The number of edges that it remembers, and the most that one arc counts as. */
  private static final double MEMORY = 400;

  private static final double MOST_PER_ARC = 60;

  /** The greatest scatter, as a share of the range. */
  private static final double MOST = 0.12;

  /** A fit is repeated if it raises the variance by more than this share, plus this much. */
  private static final double REFIT_SHARE = 0.4;

  private static final double REFIT_FLOOR = 1e-4;

  /** It may fall below 0, so that the noise of its estimates does not add up to a scatter. */
  private double variance;

  private double count = 10;

  /** The variance in m² for each m² of squared range. */
  double variance() {
    return Math.max(0, variance);
  }

  /** Takes in the variance that so many edges of an arc show, and says whether to fit it again. */
  boolean learn(double shown, int edges) {
    double before = variance();
    double weight = Math.min(MOST_PER_ARC, edges);
    count = Math.min(MEMORY, count + weight);
    variance = Math.min(MOST * MOST, variance + (shown - variance) * weight / count);
    return variance() > (1 + REFIT_SHARE) * before + REFIT_FLOOR;
  }
}
