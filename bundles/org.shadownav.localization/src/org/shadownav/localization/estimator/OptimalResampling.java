package org.shadownav.localization.estimator;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.shadownav.api.Resampler;

/**
 * Thins a weighted set without bias, after Fearnhead and Clifford (2003). Members above a threshold
 * keep their weights. Each of the others survives with the chance of its weight over the threshold,
 * and then has the threshold as its weight.
 *
 * @param most the number of survivors, which sets the threshold
 */
public record OptimalResampling(int most, Resampler resampler, RandomGenerator random) {
  /**
   * The new weights, of which those that did not survive are 0. The heaviest always stays, as a
   * resampler that draws independently may draw none.
   *
   * @param weights in falling order
   * @param lowest the least threshold, which thins a set that is small enough already
   */
  double[] thin(double[] weights, double lowest) {
    int heavy = 1;
    double threshold = lowest;
    if (weights.length > most) {
      double rest = Arrays.stream(weights, 1, weights.length).sum();
      while (heavy < most - 1 && weights[heavy] * (most - heavy) >= rest) {
        rest -= weights[heavy++];
      }
      threshold = Math.max(lowest, rest / (most - heavy));
    }
    heavy = 1;
    while (heavy < weights.length && weights[heavy] >= threshold) {
      heavy++;
    }
    double[] thinned = weights.clone();
    if (heavy < weights.length) {
      // A resampler draws once for each weight, so a last one takes the draws that are not wanted.
      double[] chances = new double[weights.length - heavy + 1];
      int spare = chances.length - 1;
      chances[spare] = 1;
      for (int i = 0; i < spare; i++) {
        chances[i] = weights[heavy + i] / threshold / chances.length;
        chances[spare] -= chances[i];
        thinned[heavy + i] = 0;
      }
      for (int drawn : resampler.resample(chances, random)) {
        if (drawn != spare) {
          thinned[heavy + drawn] += threshold;
        }
      }
    }
    return thinned;
  }
}
