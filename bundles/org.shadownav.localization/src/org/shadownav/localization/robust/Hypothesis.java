package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.Estimate;

/**
 * One particle: a history of which arcs were which craters, and the Kalman filter that follows from
 * it. Its state is the correction to dead reckoning (x, y), and how fast that grows (x, y).
 *
 * @param covariance row by row
 * @param matched the last craters that it took arcs for, the latest first
 */
record Hypothesis(
    double weight,
    NoiseModel noiseModel,
    double[] state,
    double[] covariance,
    List<Crater> matched) {
  private static final int SIZE = 4;
  private static final int REMEMBERED = 3;

  /** A crater seen again repeats its map error, so that is taken as so many times its variance. */
  private static final double REPEAT = 4;

  /** Metres. A wider crater is taken to be misplaced in proportion. */
  private static final double EXACT_UP_TO = 50;

  /** Arcs with lower odds than this are short or mixed with others, and so further off. */
  private static final double FAIR_ODDS = 300;

  /** The most that their error's variance grows by, as a multiple. */
  private static final double POOR = 4;

  /** The odds beyond which a crater seen again is no news. */
  private static final double REPEAT_ODDS = 3;

  /** Squared standard deviations beyond which a match is not tried. */
  static final double GATE = 25;

  /** The variance that even a perfect map and fit leave, in m². */
  private static final double FLOOR = 0.002;

  static Hypothesis start(double weight, NoiseModel noiseModel, double sigma) {
    return new Hypothesis(weight, noiseModel, new double[SIZE], new double[SIZE * SIZE], List.of())
        .widened(weight, noiseModel, sigma * sigma, noiseModel.bias() * noiseModel.bias());
  }

  Hypothesis weighted(double other) {
    return new Hypothesis(other, noiseModel, state, covariance, matched);
  }

  /** A copy that is less sure, by so much variance of position and of bias. */
  Hypothesis widened(double otherWeight, NoiseModel other, double position, double bias) {
    double[] wider = covariance.clone();
    for (int i = 0; i < SIZE; i++) {
      wider[i * SIZE + i] += i < 2 ? position : bias;
    }
    return new Hypothesis(otherWeight, other, state, wider, matched);
  }

  /** A copy that knows nothing of its bias any more. */
  Hypothesis withNewBias(double otherWeight) {
    double[] next = new double[SIZE * SIZE];
    System.arraycopy(covariance, 0, next, 0, 2);
    System.arraycopy(covariance, SIZE, next, SIZE, 2);
    return new Hypothesis(
            otherWeight, noiseModel, new double[] {state[0], state[1], 0, 0}, next, matched)
        .widened(otherWeight, noiseModel, 0, noiseModel.bias() * noiseModel.bias());
  }

  /** The correction to dead reckoning. */
  Estimate offset() {
    return new Estimate(
        new MapPoint(state[0], state[1]), covariance[0], covariance[1], covariance[SIZE + 1]);
  }

  /** After a turn to the right by an angle, of which it takes the sine and the cosine. */
  Hypothesis turned(double sin, double cos) {
    if (!noiseModel.turns()) {
      return this;
    }
    double[] moved = state.clone();
    double[] next = covariance.clone();
    rotate(moved, 2, 3, sin, cos);
    for (int i = 0; i < SIZE; i++) {
      rotate(next, 2 * SIZE + i, 3 * SIZE + i, sin, cos);
    }
    for (int i = 0; i < SIZE; i++) {
      rotate(next, i * SIZE + 2, i * SIZE + 3, sin, cos);
    }
    return new Hypothesis(weight, noiseModel, moved, next, matched);
  }

  private static void rotate(double[] values, int x, int y, double sin, double cos) {
    double before = values[x];
    values[x] = cos * before + sin * values[y];
    values[y] = cos * values[y] - sin * before;
  }

  /** After more driving, with the bias as an Ornstein-Uhlenbeck process. */
  Hypothesis after(double metres) {
    double memory = noiseModel.memory();
    double lost = -Math.expm1(-metres / memory);
    double kept = 1 - lost;
    double gain = memory * lost;
    double settled = noiseModel.bias() * noiseModel.bias();
    double[] next = new double[SIZE * SIZE];
    for (int row = 0; row < 2; row++) {
      for (int column = 0; column < 2; column++) {
        int at = row * SIZE + column;
        double own = row == column ? 1 : 0;
        double bias = covariance[at + 2 * SIZE + 2];
        next[at] =
            covariance[at]
                + gain * (covariance[at + 2] + covariance[at + 2 * SIZE] + gain * bias)
                + own
                    * (noiseModel.walk() * metres
                        + settled * memory * (2 * metres - gain * (2 + lost)));
        next[at + 2] = kept * (covariance[at + 2] + gain * bias) + own * settled * gain * lost;
        next[(column + 2) * SIZE + row] = next[at + 2];
        next[at + 2 * SIZE + 2] = kept * kept * bias + own * settled * (1 - kept * kept);
      }
    }
    double[] moved = {
      state[0] + gain * state[2], state[1] + gain * state[3], kept * state[2], kept * state[3]
    };
    return new Hypothesis(weight, noiseModel, moved, next, matched);
  }

  /** The hypothesis that also holds a match, weighted against this one, which does not. */
  Optional<Hypothesis> with(CraterAssociation match, double driven) {
    double lag = driven - match.driven();
    Estimate seen = match.offset();
    double dx = seen.mean().x() - state[0] + lag * state[2];
    double dy = seen.mean().y() - state[1] + lag * state[3];
    double[] shared = new double[2 * SIZE];
    for (int i = 0; i < shared.length; i++) {
      shared[i] = covariance[i] - lag * covariance[i + 2 * SIZE];
    }

    boolean again = hasMatched(match.crater());
    double misplaced = noiseModel.mapError() * Math.max(1, match.crater().diameter() / EXACT_UP_TO);
    double noise =
        (again ? REPEAT : 1 + POOR * FAIR_ODDS / (FAIR_ODDS + match.odds()))
            * (misplaced * misplaced + FLOOR);
    double xx = shared[0] - lag * shared[2] + seen.varX() + noise;
    double xy = shared[1] - lag * shared[3] + seen.covXY();
    double yy = shared[SIZE + 1] - lag * shared[SIZE + 3] + seen.varY() + noise;
    double determinant = xx * yy - xy * xy;
    double distance = (yy * dx * dx - 2 * xy * dx * dy + xx * dy * dy) / determinant;
    if (!(distance < GATE && determinant > 0)) {
      return Optional.empty();
    }
    double[] moved = new double[SIZE];
    double[] next = new double[SIZE * SIZE];
    for (int i = 0; i < SIZE; i++) {
      double gainX = (shared[i] * yy - shared[SIZE + i] * xy) / determinant;
      double gainY = (shared[SIZE + i] * xx - shared[i] * xy) / determinant;
      moved[i] = state[i] + gainX * dx + gainY * dy;
      for (int j = 0; j < SIZE; j++) {
        next[i * SIZE + j] =
            covariance[i * SIZE + j] - gainX * shared[j] - gainY * shared[SIZE + j];
      }
    }
    double odds = match.odds() * Math.exp(-distance / 2) / (2 * Math.PI * Math.sqrt(determinant));
    List<Crater> latest = new ArrayList<>(List.of(match.crater()));
    latest.addAll(matched.subList(0, Math.min(matched.size(), REMEMBERED - 1)));
    return Optional.of(
        new Hypothesis(
            weight * (again ? Math.min(REPEAT_ODDS, odds) : odds),
            noiseModel,
            moved,
            next,
            latest));
  }

  private boolean hasMatched(Crater crater) {
    for (Crater other : matched) {
      if (other.centre().x() == crater.centre().x() && other.centre().y() == crater.centre().y()) {
        return true;
      }
    }
    return false;
  }

  /** The Kullback-Leibler divergence of another from this one, with position and bias apart. */
  double divergence(Hypothesis other) {
    double[] own = covariance;
    double[] its = other.covariance;
    double dx = other.state[0] - state[0];
    double dy = other.state[1] - state[1];
    double determinant = own[0] * own[SIZE + 1] - own[1] * own[1];
    double spread =
        (own[SIZE + 1] * (its[0] + dx * dx)
                - 2 * own[1] * (its[1] + dx * dy)
                + own[0] * (its[SIZE + 1] + dy * dy))
            / determinant;
    if (spread > 12) {
      return spread;
    }
    double bias = own[2 * SIZE + 2] + own[3 * SIZE + 3] + 1e-12;
    double ratio = (its[2 * SIZE + 2] + its[3 * SIZE + 3] + 1e-12) / bias;
    double apart =
        (Math.pow(other.state[2] - state[2], 2) + Math.pow(other.state[3] - state[3], 2)) / bias;
    return spread / 2
        + ratio
        + apart
        - 2
        + Math.log(determinant / (its[0] * its[SIZE + 1] - its[1] * its[1]) / (ratio * ratio)) / 2;
  }

  /** One with the weight, mean and covariance of both. */
  Hypothesis merged(Hypothesis other) {
    double share = other.weight / (weight + other.weight);
    double[] mean = new double[SIZE];
    double[] next = new double[SIZE * SIZE];
    for (int i = 0; i < SIZE; i++) {
      double apart = other.state[i] - state[i];
      mean[i] = state[i] + share * apart;
      for (int j = 0; j < SIZE; j++) {
        int at = i * SIZE + j;
        next[at] =
            covariance[at]
                + share
                    * (other.covariance[at]
                        - covariance[at]
                        + (1 - share) * apart * (other.state[j] - state[j]));
      }
    }
    return new Hypothesis(weight + other.weight, noiseModel, mean, next, matched);
  }
}
