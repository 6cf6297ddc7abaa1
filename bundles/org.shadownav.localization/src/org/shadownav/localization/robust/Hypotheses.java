package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.shadownav.api.Resampler;
import org.shadownav.localization.tracking.FittedArc;
import org.shadownav.localization.tracking.Gaussian2;
import org.shadownav.localization.tracking.PathPoint;

/** The particles of the robust filter at one point of the path, with weights that sum to 1. */
final class Hypotheses {
  /** Hypotheses that diverge by less than this are merged. */
  private static final double ALIKE = 1.4;

  /** The chance that the start is off by a seam of the map. */
  private static final double SHIFTED_START = 0.02;

  /** The chance that the start is far worse than stated, and by how many times. */
  private static final double POOR_START = 1e-3;

  private static final double POOR_START_TIMES = 3;

  /** Metres. From a start less well known, one noise model is tried until the place is found. */
  private static final double WIDE_START = 40;

  /** The chance for each metre that all before went wrong, and by about how many metres. */
  private static final double ASTRAY = 2e-6;

  private static final double ASTRAY_SIGMA = 20;

  /** The chance for each metre that another noise model takes over. */
  private static final double CHANGE = 5e-4;

  /** Lighter hypotheses do not branch at a patch of slip, at a seam, or to another noise model. */
  private static final double SLIPS_FROM = 0.004;

  private static final double SEAMS_FROM = 0.02;

  private static final double CHANGES_FROM = 0.02;

  /** Metres. No crater is sought further from where it is expected. */
  private static final double FARTHEST = 1000;

  /** A hypothesis is dropped if it is lighter than this, and near to one that is far heavier. */
  private static final double NEGLIGIBLE = 3e-3;

  /**
   * A summary merges those that diverge by so many times more, and drops those lighter than this.
   */
  private static final double SUMMARY = 1.1;

  private static final double UNSHOWN = 1e-5;

  private List<Hypothesis> all;
  private PathPoint at;

  private Hypotheses(List<Hypothesis> all, PathPoint at) {
    this.all = all;
    this.at = at;
  }

  static Hypotheses start(List<NoiseModel> models, double sigma, PathPoint at) {
    List<Hypothesis> all = new ArrayList<>();
    for (NoiseModel model : sigma > WIDE_START ? models.subList(0, 1) : models) {
      all.add(new Hypothesis(model.chance(), model, sigma));
    }
    all.add(new Hypothesis(SHIFTED_START, models.get(0), Math.hypot(sigma, Hypothesis.SEAM)));
    all.add(new Hypothesis(POOR_START, models.get(0), POOR_START_TIMES * sigma + ASTRAY_SIGMA));
    Hypotheses start = new Hypotheses(all, at);
    start.normalise(0);
    return start;
  }

  /** The heaviest first. */
  List<Hypothesis> all() {
    return all;
  }

  /** The point at which their states hold. */
  PathPoint at() {
    return at;
  }

  Hypotheses copy() {
    List<Hypothesis> copies = new ArrayList<>();
    all.forEach(one -> copies.add(one.copy()));
    return new Hypotheses(copies, at);
  }

  /** Sorts and normalises, without those whose weight is then under some least. */
  private void normalise(double least) {
    double total = 0;
    for (Hypothesis one : all) {
      total += one.weight();
    }
    for (Hypothesis one : all) {
      one.setWeight(one.weight() / total);
    }
    all.sort((first, second) -> Double.compare(second.weight(), first.weight()));
    while (all.size() > 1 && !(all.get(all.size() - 1).weight() > least)) {
      all.remove(all.size() - 1);
    }
  }

  /** Drives on to a point, with branches for the patches of slip and the seams on the way. */
  void advance(PathPoint to) {
    if (to.driven() <= at.driven()) {
      return;
    }
    Leg leg = new Leg(at, to);
    for (int i = 0, count = all.size(); i < count; i++) {
      if (all.get(i).isSlipping() && all.get(i).weight() > SLIPS_FROM / 10) {
        all.add(all.get(i).leavingPatch(leg));
      }
    }
    for (int i = 0, count = all.size(); i < count; i++) {
      if (!all.get(i).isSlipping() && all.get(i).weight() > SLIPS_FROM) {
        all.add(all.get(i).enteringPatch(leg));
      }
    }
    for (int i = 0, count = all.size(); i < count; i++) {
      all.get(i).advance(leg);
      if (all.get(i).weight() > SEAMS_FROM) {
        all.add(all.get(i).acrossSeam(leg));
      }
    }
    at = to;
    normalise(0);
  }

  /** Weighs and corrects each by the drift that an object showed between two points. */
  void measureDrift(PathPoint from, PathPoint to, Gaussian2 drift, Optional<FittedArc> arc) {
    Leg leg = new Leg(from, to, at).asDrift();
    arc.ifPresent(seen -> leg.receding(seen.curve()));
    Gaussian2 measured = drift.widened(leg.driftNoise());
    all.forEach(one -> one.measureDrift(leg, measured));
    normalise(0);
  }

  /** Metres from the leader within which any hypothesis may be. */
  double reach() {
    Gaussian2 best = all.get(0).offset();
    double reach = 0;
    for (Hypothesis one : all) {
      Gaussian2 offset = one.offset();
      reach =
          Math.max(
              reach,
              Math.abs(offset.x() - best.x())
                  + Math.abs(offset.y() - best.y())
                  + 3.5 * Math.sqrt(Math.max(offset.xx(), offset.yy())));
    }
    return Math.min(FARTHEST, reach);
  }

  /** Splits each by what an arc that was seen from a point may be: any of some craters, or none. */
  void split(FittedArc arc, PathPoint from, Candidates candidates, double least) {
    Leg leg = new Leg(at, from).seeing(arc.curve().x() - from.x(), arc.curve().y() - from.y());
    for (int i = 0, count = all.size(); i < count; i++) {
      all.get(i).match(leg, candidates, least, all);
    }
    normalise(least);
  }

  /** Adds the branches by which the filter can leave a wrong crater, or a wrong noise model. */
  void doubt(List<NoiseModel> models, double metres) {
    Hypothesis best = all.get(0);
    List<Hypothesis> leaders = new ArrayList<>();
    for (Hypothesis one : all) {
      // If only the best place could change its model, it would beat an equal rival by that alone.
      if (leaders.isEmpty()
          || one.weight() > CHANGES_FROM
              && leaders.stream()
                  .allMatch(other -> GaussianMixture.areRivals(other.offset(), one.offset()))) {
        leaders.add(one);
      }
    }
    for (Hypothesis leader : leaders) {
      for (NoiseModel other : models) {
        all.add(leader.branch(Math.min(0.1, CHANGE * metres) * other.chance()).switchTo(other));
      }
    }
    all.add(
        best.branch(Math.min(0.1, ASTRAY * metres / best.weight()))
            .switchTo(models.get(0))
            .displace(ASTRAY_SIGMA));
    normalise(0);
  }

  /** Joins those of one noise model that have come to agree, and keeps at most so many. */
  void merge(int most) {
    List<Hypothesis> kept = new ArrayList<>();
    for (Hypothesis one : all) {
      if (!joins(one, kept, true, ALIKE)) {
        kept.add(one);
        if (kept.size() == most) {
          break;
        }
      }
    }
    all = kept;
    normalise(0);
  }

  /** Joins those of any noise model that agree. Past so many, all the rest are joined into one. */
  void summarise(int most) {
    List<Hypothesis> kept = new ArrayList<>();
    for (Hypothesis one : all) {
      if (!joins(one, kept, false, SUMMARY * ALIKE)) {
        if (kept.size() < most) {
          kept.add(one);
        } else {
          kept.get(most - 1).absorb(one);
        }
      }
    }
    all = kept;
    normalise(UNSHOWN);
  }

  private static boolean joins(
      Hypothesis one, List<Hypothesis> kept, boolean byModel, double limit) {
    for (Hypothesis other : kept) {
      boolean sameKind =
          other.isSlipping() == one.isSlipping() && (!byModel || other.model() == one.model());
      boolean negligible =
          one.weight() < NEGLIGIBLE * other.weight()
              && (sameKind || one.weight() < NEGLIGIBLE * NEGLIGIBLE * 10 * other.weight());
      if ((sameKind || negligible) && other.resembles(one, negligible ? 3 * limit : limit)) {
        other.absorb(one);
        return true;
      }
    }
    return false;
  }

  /**
   * Keeps those that hold a particle's share of the weight, and resamples the rest, as Fearnhead
   * and Clifford (2003) do. The draw is by the roots of the weights, so that long shots last.
   */
  void resample(int particles, Resampler resampler, RandomGenerator random) {
    int heavy = 1;
    while (heavy < all.size() && all.get(heavy).weight() * particles >= 1) {
      heavy++;
    }
    List<Hypothesis> light = all.subList(heavy, all.size());
    if (light.size() >= 2) {
      double[] roots = light.stream().mapToDouble(one -> Math.sqrt(one.weight())).toArray();
      double total = Arrays.stream(roots).sum();
      double[] drawn = new double[roots.length];
      for (int index :
          resampler.resample(Arrays.stream(roots).map(root -> root / total).toArray(), random)) {
        drawn[index] += roots[index] * total / roots.length;
      }
      for (int i = 0; i < drawn.length; i++) {
        light.get(i).setWeight(drawn[i]);
      }
      normalise(0);
    }
    all.subList(Math.min(particles, all.size()), all.size()).clear();
    normalise(0);
  }
}
