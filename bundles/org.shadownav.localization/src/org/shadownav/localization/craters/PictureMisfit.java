package org.shadownav.localization.craters;

import java.util.OptionalDouble;

/**
 * Measures how far single pictures misplace and turn an arc as a whole. The edges of a detector
 * that fits a curve to each picture err together, so their number overstates what they tell.
 */
final class PictureMisfit {
  private static final int LEAST_EDGES = 5;

  /** Each picture is tested for a shift and a turn. */
  private static final int MODES = 2;

  private int pictures;
  private int modes;
  private double explained;

  /** The weighted sums of the present picture. */
  private double driven = -1;

  private int count;
  private double weights;
  private double alongs;
  private double alongsSquared;
  private double misses;
  private double alongMisses;

  /**
   * Takes in an edge that misses the curve, some metres along it. A picture's edges come together.
   */
  void add(EdgePoint edge, double weight, double along, double miss) {
    if (edge.driven() != driven) {
      endPicture();
      driven = edge.driven();
      pictures++;
    }
    count++;
    weights += weight;
    alongs += weight * along;
    alongsSquared += weight * along * along;
    misses += weight * miss;
    alongMisses += weight * along * miss;
  }

  private void endPicture() {
    if (count >= LEAST_EDGES) {
      double spread = alongsSquared - alongs * alongs / weights + 1e-9;
      double turn = alongMisses - alongs * misses / weights;
      explained += misses * misses / weights + turn * turn / spread;
      modes += MODES;
    }
    count = 0;
    weights = 0;
    alongs = 0;
    alongsSquared = 0;
    misses = 0;
    alongMisses = 0;
  }

  int pictures() {
    return pictures;
  }

  /**
   * The misfit that the pictures' shifts and turns explain, beyond what they would by chance. Empty
   * if fewer than two pictures have enough edges.
   */
  OptionalDouble beyondChance(double misfitPerEdge) {
    endPicture();
    return modes < 2 * MODES
        ? OptionalDouble.empty()
        : OptionalDouble.of(explained - modes * misfitPerEdge);
  }
}
