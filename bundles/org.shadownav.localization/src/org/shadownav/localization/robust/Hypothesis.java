package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.tracking.Gaussian2;

/**
 * One particle: a history of which arcs were which craters, where the wheels slipped and where the
 * map jumped, with the Kalman filter that follows from it. It belongs to one {@link Hypotheses},
 * which changes it.
 */
final class Hypothesis {
  /** The standard deviation of a patch's slip, forwards and to the side, as a share of distance. */
  private static final double SLIP_FORWARD = 0.09;

  private static final double SLIP_SIDE = 0.05;

  /** Metres: the mean length of a patch, and the length over which its slip changes. */
  private static final double PATCH = 50;

  private static final double SLIP_MEMORY = 600;

  /** The slip from tilt at which a patch's slip is doubled. */
  private static final double DOUBLING_SLIP = 0.2;

  /** The standard deviation of the map's jump at a seam, in metres on each axis. */
  static final double SEAM = 4.2;

  /** The standard deviation of a misleading measurement of drift. */
  private static final double OUTLIER = 0.06;

  /** Squared standard deviations beyond which a match is not tried. */
  private static final double GATE = 25;

  /** A crater seen again repeats its map error, so it has so many times the variance. */
  private static final double REPEAT = 4;

  /** The odds beyond which a crater seen again is no news. */
  private static final double REPEAT_ODDS = 2;

  private static final int REMEMBERED = 3;

  /** A hypothesis with a smaller share than this of a merged one leaves its state as it is. */
  private static final double UNFELT = 1e-4;

  private double weight;
  private NoiseModel model;
  private ErrorState state;
  private final Experience experience;
  private boolean slipping;

  /** The centres of the last craters that it took arcs for, the latest first. */
  private List<MapPoint> matched = List.of();

  /** At the start of a drive, with the position known to so many metres. */
  Hypothesis(double weight, NoiseModel model, double sigma) {
    this.weight = weight;
    this.model = model;
    state = new ErrorState();
    experience = new Experience();
    state.widenPosition(sigma * sigma + 1e-9);
    state.decay(ErrorState.SCALE, 0, Leg.SCALE_SIGMA);
    state.decay(ErrorState.RECESSION, 0, Leg.RECESSION_SIGMA);
    switchTo(model);
  }

  private Hypothesis(Hypothesis parent, double weight, ErrorState state) {
    this.weight = weight;
    this.state = state;
    model = parent.model;
    experience = parent.experience.copy();
    slipping = parent.slipping;
    matched = parent.matched;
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

  /** The correction to dead reckoning. */
  Gaussian2 offset() {
    return state.position();
  }

  /** What it expects of a leg's {@link Leg#end}. */
  Gaussian2 expected(Leg leg) {
    return state.project(leg.end(model)).value();
  }

  Hypothesis copy() {
    return new Hypothesis(this, weight, state.copy());
  }

  /** Gives a share of its weight to a copy. */
  Hypothesis branch(double share) {
    Hypothesis child = new Hypothesis(this, share * weight, state.copy());
    weight -= child.weight;
    return child;
  }

  /** Takes another noise model, and forgets its biases. */
  Hypothesis switchTo(NoiseModel other) {
    model = other;
    state.decay(ErrorState.BIAS, 0, other.bias());
    state.decay(ErrorState.BIAS + 1, 0, other.bias());
    state.decay(ErrorState.HEADING, 0, other.heading());
    state.decay(ErrorState.TILT, 0, other.tilt());
    state.decay(ErrorState.TILT + 1, 0, other.tilt());
    return this;
  }

  /** Becomes less sure of its position, by so many metres on each axis. */
  Hypothesis displace(double sigma) {
    state.widenPosition(sigma * sigma);
    return this;
  }

  /** The branch in which the map jumps during a leg. */
  Hypothesis acrossSeam(Leg leg) {
    Hypothesis child = branch(chance(experience.seamRate() * leg.metres())).displace(SEAM);
    child.experience.crossedSeam();
    return child;
  }

  /** The branch in which the present patch of slip ends, in the middle of the leg to come. */
  Hypothesis leavingPatch(Leg leg) {
    Hypothesis child = branch(chance(leg.metres() / PATCH));
    child.state.move(leg.slipOnly(0.5));
    child.blurTiming(leg);
    child.state.decay(ErrorState.SLIP, 0, 0);
    child.state.decay(ErrorState.SLIP + 1, 0, 0);
    child.slipping = false;
    return child;
  }

  /** The branch in which a patch of slip begins, in the middle of the leg to come. */
  Hypothesis enteringPatch(Leg leg) {
    Hypothesis child = branch(chance(experience.slipRate() * leg.metres()));
    child.decaySlip(leg, 0);
    child.state.move(leg.slipOnly(-0.5));
    child.blurTiming(leg);
    child.slipping = true;
    child.experience.slipped();
    return child;
  }

  /** Nearly the chance of an event of which so many are expected, and always under 1. */
  private static double chance(double expected) {
    return expected / (1 + expected);
  }

  private void decaySlip(Leg leg, double kept) {
    double scale = 1 + (model.tilt() > 0 ? leg.tiltSlip() / DOUBLING_SLIP : 0);
    state.decay(ErrorState.SLIP, kept, scale * SLIP_FORWARD);
    state.decay(ErrorState.SLIP + 1, kept, scale * SLIP_SIDE);
  }

  /** Allows for a patch's border lying anywhere on a leg. */
  private void blurTiming(Leg leg) {
    double square = 0;
    for (int i = ErrorState.SLIP; i < ErrorState.SLIP + 2; i++) {
      square += state.variance(i) + state.mean(i) * state.mean(i);
    }
    state.widenPosition(square * leg.metres() * leg.metres() / 24);
  }

  void advance(Leg leg) {
    if (slipping) {
      decaySlip(leg, leg.kept(SLIP_MEMORY));
    }
    leg.advance(state, model);
    experience.drove(leg);
  }

  /** Takes in the drift that an object showed over a leg, which may mislead. */
  void measureDrift(Leg leg, Gaussian2 measured) {
    ErrorState.Projection expected = state.project(leg.end(model));
    Gaussian2 surprise = measured.minus(expected.value());
    double sound = (1 - experience.outlierChance()) * surprise.densityAtZero();
    // A measurement that no hypothesis expects must leave their weights as they are.
    double misleading =
        experience.outlierChance() * (surprise.widened(OUTLIER * OUTLIER).densityAtZero() + 0.02);
    double misled = misleading / (sound + misleading);
    weight *= sound + misleading;
    experience.measuredDrift(misled);
    if (misled < 0.98) {
      ErrorState before = state;
      state = before.updated(expected, measured);
      if (misled > 0.02) {
        state.mix(before, misled);
      }
    }
  }

  /**
   * Adds the hypotheses that take an arc for one of its candidates, and becomes the one that takes
   * it for none. Those under some least weight are left out.
   */
  void match(Leg leg, Candidates candidates, double least, List<Hypothesis> children) {
    double mapped = candidates.mappable() * experience.mappedShare();
    boolean again =
        !candidates.matches().isEmpty() && addMatches(leg, candidates.matches(), least, children);
    // A second arc of a crater that it has just matched says nothing of the map's gaps.
    if (!again) {
      weight *= 1 - mapped;
      experience.missed((candidates.mappable() - mapped) / (1 - mapped));
    }
  }

  private boolean addMatches(
      Leg leg, List<CraterAssociation> matches, double least, List<Hypothesis> children) {
    boolean repeated = false;
    ErrorState.Projection expected = state.project(leg.end(model));
    double[] odds = new double[MapModel.ALL.size()];
    for (CraterAssociation match : matches) {
      if (!(match.outer().minus(expected.value()).misfit(0, 0) < GATE)) {
        continue;
      }
      double total = 0;
      Gaussian2 offset = match.outer();
      for (int i = 0; i < odds.length; i++) {
        Gaussian2 own = match.offsets().get(i);
        odds[i] =
            experience.mapChance(i) * match.odds()[i] * own.minus(expected.value()).densityAtZero();
        total += odds[i];
        offset = odds[i] > 0 ? offset.mixed(own, odds[i] / total) : offset;
      }
      boolean again = matched.contains(match.crater().centre());
      double gain = total * experience.mappedShare();
      repeated |= again && gain > 1;
      double childWeight = weight * (again ? Math.min(REPEAT_ODDS, gain) : gain);
      if (childWeight > least) {
        Gaussian2 measured =
            again ? offset.widened((REPEAT - 1) * (offset.xx() + offset.yy()) / 2) : offset;
        Hypothesis child = new Hypothesis(this, childWeight, state.updated(expected, measured));
        if (!again) {
          child.experience.matched(odds, total);
          child.matched =
              new ArrayList<>(matched.subList(0, Math.min(matched.size(), REMEMBERED - 1)));
          child.matched.add(0, match.crater().centre());
        }
        children.add(child);
      }
    }
    return repeated;
  }

  boolean resembles(Hypothesis other, double limit) {
    return state.resembles(other.state, limit);
  }

  /** Takes the weight, mean and covariance of both. */
  void absorb(Hypothesis other) {
    weight += other.weight;
    if (other.weight > UNFELT * weight) {
      state.mix(other.state, other.weight / weight);
      experience.mix(other.experience, other.weight / weight);
    }
  }
}
