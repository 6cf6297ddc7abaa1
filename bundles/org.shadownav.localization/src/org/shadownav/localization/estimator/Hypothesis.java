package org.shadownav.localization.estimator;

import java.util.Arrays;
import java.util.List;

/**
 * One history of which observations were of which landmarks, where the wheels slipped and where the
 * map jumped, with the Kalman filter that follows from it. It belongs to one {@link Hypotheses},
 * which changes it.
 */
final class Hypothesis {
  /** Squared standard deviations beyond which a match is not tried. */
  private static final double GATE = 25;

  /** A match with lower odds is weak: one of the many that a wide search finds. */
  private static final double WEAK = 0.05;

  /**
   * The share of a weak match's weight that stays with its parent. A wide hypothesis resembles the
   * sum of its many children, and so it lasts until one of them proves right.
   */
  private static final double DEFERRED = 0.8;

  /** How many of its last landmarks it remembers. */
  private static final int REMEMBERED = 3;

  /** A hypothesis with a smaller share than this of a merged one leaves its state as it is. */
  private static final double UNFELT = 1e-4;

  /** A template gives a fix if it is so many times as likely here as anywhere. */
  private static final double FITS = 2;

  private static final int[] BIASES = {
    ErrorState.BODY_BIAS,
    ErrorState.BODY_BIAS + 1,
    ErrorState.HEADING,
    ErrorState.MAP_BIAS,
    ErrorState.MAP_BIAS + 1
  };

  private final ErrorState state;
  private double weight;
  private NoiseModel model;
  private boolean slipping;

  /** The patches of slip and the seams that it has met, from which it learns their rates. */
  private double patches;

  private double seams;

  /** Metres of driving at which a landmark last corrected it. */
  private double fixedAt;

  /** The latest first. The array is never changed. */
  private long[] landmarks = {};

  /** At the start of a drive, with the position known to so many metres. */
  Hypothesis(double weight, NoiseModel model, double sigma) {
    this.weight = weight;
    this.model = model;
    state = new ErrorState();
    state.widenPosition(sigma * sigma + 1e-9);
    for (int i = ErrorState.BODY_BIAS; i < ErrorState.SIZE; i++) {
      state.reset(i, model.sigmas()[i]);
    }
  }

  private Hypothesis(Hypothesis parent, double weight) {
    this.weight = weight;
    state = parent.state.copy();
    model = parent.model;
    slipping = parent.slipping;
    patches = parent.patches;
    seams = parent.seams;
    landmarks = parent.landmarks;
    fixedAt = parent.fixedAt;
  }

  double weight() {
    return weight;
  }

  void setWeight(double other) {
    weight = other;
  }

  NoiseModel model() {
    return model;
  }

  boolean isSlipping() {
    return slipping;
  }

  double patches() {
    return patches;
  }

  double seams() {
    return seams;
  }

  double fixedAt() {
    return fixedAt;
  }

  /** The correction to dead reckoning. */
  Gaussian2 correction() {
    return state.position();
  }

  Gaussian2 expected(ErrorState.Rows rows) {
    return state.project(rows).value();
  }

  Hypothesis copy() {
    return new Hypothesis(this, weight);
  }

  /** Gives a copy the weight of an event, of which so many are expected. */
  Hypothesis branch(double events) {
    Hypothesis child = new Hypothesis(this, weight * events / (1 + events));
    weight -= child.weight;
    return child;
  }

  /** Takes another noise model, and forgets its biases. */
  Hypothesis switchTo(NoiseModel other) {
    model = other;
    for (int i : BIASES) {
      state.reset(i, other.sigmas()[i]);
    }
    return this;
  }

  /** Becomes less sure of its position, by so many metres on each axis. */
  Hypothesis displace(double sigma) {
    state.widenPosition(sigma * sigma);
    return this;
  }

  /** The map jumps. */
  Hypothesis crossSeam() {
    seams++;
    state.shiftMap(ProcessModel.SEAM * ProcessModel.SEAM);
    return this;
  }

  /**
   * A patch of slip with some standard deviation begins, or the present one ends. The border lies
   * anywhere on the interval to come, and so in its middle on average.
   */
  Hypothesis crossPatchBorder(double sigma, OdometryInterval interval) {
    slipping = !slipping;
    if (slipping) {
      patches++;
      resetSlip(sigma);
      state.move(interval.slipped(-0.5));
    } else {
      state.move(interval.slipped(0.5));
      resetSlip(0);
    }
    return displace(sigma * interval.metres() / Math.sqrt(24));
  }

  private void resetSlip(double sigma) {
    state.reset(ErrorState.SLIP, sigma);
    state.reset(ErrorState.SLIP + 1, ProcessModel.SIDE_SLIP * sigma);
  }

  /**
   * Drives on over an interval.
   *
   * @param noise the variance that it adds to the position on each axis
   * @param kept the share that is left of each element of the state
   * @param remembered the share that is left of its counts of patches and seams
   */
  void advance(ErrorState.Rows end, double noise, double[] kept, double remembered) {
    state.decay(kept, model.sigmas());
    state.move(end);
    state.widenPosition(noise);
    patches *= remembered;
    seams *= remembered;
  }

  /** Takes in a measurement that has some chance of being an outlier with a further variance. */
  void measure(ErrorState.Rows rows, Gaussian2 measured, double outliers, double variance) {
    ErrorState.Projection expected = state.project(rows);
    Gaussian2 innovation = measured.minus(expected.value());
    double sound = (1 - outliers) * innovation.densityAtZero();
    // The last term leaves the weights as they are where no hypothesis expects the measurement.
    double all = sound + outliers * innovation.widened(variance).densityAtZero() + 1e-9;
    weight *= all;
    state.update(expected, innovation, sound / all);
  }

  /**
   * Adds a child for each match that is heavier than some least weight, and becomes the hypothesis
   * that takes the observation for none of them.
   *
   * @param unmatched the likelihood of that
   */
  void match(
      double driven,
      ErrorState.Rows rows,
      List<Match> matches,
      double unmatched,
      double repeatOdds,
      double least,
      List<Hypothesis> children) {
    ErrorState.Projection expected = state.project(rows);
    double own = unmatched;
    for (Match match : matches) {
      Gaussian2 innovation = match.correction().minus(expected.value());
      if (innovation.misfit(0, 0) < GATE) {
        double odds = match.odds() * innovation.densityAtZero();
        boolean again = hasSeen(match.landmark());
        if (again && odds > 1) {
          // It repeats its error on the map, and says nothing new of the map's gaps.
          odds = Math.min(repeatOdds, odds);
          own = Math.max(own, 1);
        } else if (odds < WEAK) {
          own += DEFERRED * odds;
          odds *= 1 - DEFERRED;
        }
        if (weight * odds > least) {
          Hypothesis child = new Hypothesis(this, weight * odds);
          child.state.update(expected, innovation, 1);
          child.fixedAt = driven;
          if (!again) {
            child.landmarks = new long[Math.min(REMEMBERED, landmarks.length + 1)];
            Arrays.setAll(child.landmarks, i -> i == 0 ? match.landmark() : landmarks[i - 1]);
          }
          children.add(child);
        }
      }
    }
    weight *= own;
  }

  /**
   * Takes in a likelihood, and adds a child for each sharp peak of it that is heavier than some
   * least weight.
   */
  void weigh(
      double driven,
      ErrorState.Rows rows,
      List<Likelihood> windows,
      double least,
      List<Hypothesis> children) {
    ErrorState.Projection expected = state.project(rows);
    Likelihood likelihood = Likelihood.bestFor(expected.value(), windows);
    Gaussian2 before = likelihood.widened(expected.value());
    List<Likelihood.Part> parts = likelihood.split(before, weight, least);
    for (Likelihood.Part peak : parts.subList(1, parts.size())) {
      Hypothesis child = new Hypothesis(this, weight * peak.mass());
      child.state.update(expected, before, peak.moments());
      child.fixedAt = driven;
      children.add(child);
    }
    weight *= parts.get(0).mass();
    fixedAt = parts.get(0).mass() > FITS ? driven : fixedAt;
    state.update(expected, before, parts.get(0).moments());
  }

  private boolean hasSeen(long landmark) {
    for (long seen : landmarks) {
      if (seen == landmark) {
        return true;
      }
    }
    return false;
  }

  /** Above some weight, it resembles only those of its own noise model. */
  boolean resembles(Hypothesis other, double distinct, double limit) {
    return slipping == other.slipping
        && (model == other.model || weight < distinct)
        && state.resembles(other.state, limit);
  }

  /** Takes the weight, mean and covariance of both. */
  void absorb(Hypothesis other) {
    weight += other.weight;
    double share = other.weight / weight;
    if (share > UNFELT) {
      state.mix(other.state, share);
      patches += share * (other.patches - patches);
      seams += share * (other.seams - seams);
    }
  }
}
