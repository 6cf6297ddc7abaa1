package org.shadownav.localization.relief;

/** The weighted correlation of some cells' slopes with a block of a map, at many places. */
final class Correlator {
  /** A place needs the map under this share of the weight. */
  private static final double LEAST_COVERED = 0.3;

  /** For each place: the correlation, or NaN, and the share of the weight that the map knows. */
  final float[] correlations;

  final float[] covered;

  private final int[] offsets;
  private final float[] weights;
  private final float[] both;
  private final float[] ours;
  private final float[] theirs;
  private final float total;

  /** For cells that lie at some offsets from a place's first cell in the block. */
  Correlator(int[] offsets, float[] weights, int places) {
    this.offsets = offsets;
    this.weights = weights;
    correlations = new float[places];
    covered = new float[places];
    both = new float[places];
    ours = new float[places];
    theirs = new float[places];
    float sum = 0;
    for (float weight : weights) {
      sum += weight;
    }
    total = sum;
  }

  /**
   * Takes in one band.
   *
   * @param slopes of the cells, with a weighted mean of 0
   * @param firsts the first cell in the block of each place
   */
  void add(float[] slopes, float[] block, int[] firsts) {
    float[] weighted = new float[slopes.length];
    float square = 0;
    for (int i = 0; i < slopes.length; i++) {
      weighted[i] = weights[i] * slopes[i];
      square += weighted[i] * slopes[i];
    }
    for (int place = 0; place < firsts.length; place += 2) {
      addPair(weighted, square, block, firsts, place, slopes);
    }
    for (int i = 0; i < correlations.length; i++) {
      correlations[i] =
          covered[i] > LEAST_COVERED && ours[i] > 0 && ours[i] * theirs[i] > 0
              ? (float) Math.max(-1, Math.min(1, both[i] / Math.sqrt(ours[i] * theirs[i])))
              : Float.NaN;
    }
  }

  /** Two places at once are nearly as quick as one, where the map has no hole. */
  private void addPair(
      float[] weighted, float square, float[] block, int[] firsts, int place, float[] slopes) {
    int next = Math.min(place + 1, firsts.length - 1);
    int first = firsts[place];
    int second = firsts[next];
    float sum = 0;
    float power = 0;
    float product = 0;
    float nextSum = 0;
    float nextPower = 0;
    float nextProduct = 0;
    for (int i = 0; i < offsets.length; i++) {
      float value = block[first + offsets[i]];
      float nextValue = block[second + offsets[i]];
      float share = weights[i] * value;
      float nextShare = weights[i] * nextValue;
      sum += share;
      nextSum += nextShare;
      power += share * value;
      nextPower += nextShare * nextValue;
      product += weighted[i] * value;
      nextProduct += weighted[i] * nextValue;
    }
    for (int at = place; at <= next; at++) {
      float own = at == place ? sum : nextSum;
      if (Float.isNaN(own)) {
        addWithHoles(slopes, block, firsts[at], at);
      } else {
        both[at] += at == place ? product : nextProduct;
        ours[at] += square;
        theirs[at] += (at == place ? power : nextPower) - own * own / total;
        covered[at] = 1;
      }
    }
  }

  private void addWithHoles(float[] slopes, float[] block, int first, int place) {
    float known = 0;
    float sum = 0;
    float ownSum = 0;
    for (int i = 0; i < offsets.length; i++) {
      float value = block[first + offsets[i]];
      if (!Float.isNaN(value)) {
        known += weights[i];
        sum += weights[i] * value;
        ownSum += weights[i] * slopes[i];
        both[place] += weights[i] * value * slopes[i];
        ours[place] += weights[i] * slopes[i] * slopes[i];
        theirs[place] += weights[i] * value * value;
      }
    }
    both[place] -= sum * ownSum / known;
    ours[place] -= ownSum * ownSum / known;
    theirs[place] -= sum * sum / known;
    covered[place] = known / total;
  }
}
