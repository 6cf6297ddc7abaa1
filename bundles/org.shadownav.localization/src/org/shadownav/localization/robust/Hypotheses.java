package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.Estimate;
import org.shadownav.localization.OrbitalMap;
import org.shadownav.localization.Resampler;

/** The particles of the robust filter, the heaviest first, with weights that sum to 1. */
record Hypotheses(List<Hypothesis> all) {
  /** Hypotheses of one regime that diverge by less than this are one. */
  private static final double ALIKE = 0.5;

  /** The chance that the start is far worse than stated, and by how many metres, plus times. */
  private static final double POOR_START = 1e-3;

  private static final double POOR_START_TIMES = 3;

  /** The chance for each metre that all before went wrong, and by about how many metres. */
  private static final double SLIP = 1e-6;

  private static final double SLIP_SIGMA = 20;

  /** The chance for each metre that another regime takes over. */
  private static final double CHANGE = 1.5e-3;

  /** Metres after which the wheels' bias jumps, on average, as it does on other ground. */
  private static final double JUMP_EVERY = 250;

  /** Lighter hypotheses are not worth a twin whose bias has jumped. */
  private static final double JUMPS_FROM = 0.002;

  /** Metres. No crater is sought further from where it is expected. */
  private static final double FARTHEST = 1000;

  static Hypotheses start(List<NoiseModel> noiseModels, double sigma) {
    List<Hypothesis> all = new ArrayList<>();
    noiseModels.forEach(
        noiseModel -> all.add(Hypothesis.start(noiseModel.chance(), noiseModel, sigma)));
    NoiseModel likeliest =
        Collections.max(noiseModels, Comparator.comparingDouble(NoiseModel::chance));
    all.add(Hypothesis.start(POOR_START, likeliest, POOR_START_TIMES * sigma + SLIP_SIGMA));
    return of(all, 0);
  }

  /** Sorts and normalises, without those whose weight is then under some least. */
  private static Hypotheses of(List<Hypothesis> any, double least) {
    double total = 0;
    for (Hypothesis one : any) {
      total += one.weight();
    }
    List<Hypothesis> kept = new ArrayList<>();
    for (Hypothesis one : any) {
      if (one.weight() > least * total) {
        kept.add(one.weighted(one.weight() / total));
      }
    }
    kept.sort((first, second) -> Double.compare(second.weight(), first.weight()));
    return new Hypotheses(kept);
  }

  /** After a turn of some degrees to the right, and then some driving. */
  Hypotheses after(double turn, double metres) {
    double sin = Math.sin(Math.toRadians(turn));
    double cos = Math.cos(Math.toRadians(turn));
    List<Hypothesis> moved = new ArrayList<>(all.size());
    all.forEach(one -> moved.add(one.turned(sin, cos).after(metres)));
    return new Hypotheses(moved);
  }

  /** The mapped craters that an arc may be, by any hypothesis. */
  List<CraterAssociation> matches(RimTrack rim, OrbitalMap map) {
    MapPoint best = all.get(0).offset().mean();
    double reach = 0;
    for (Hypothesis one : all) {
      Estimate offset = one.offset();
      reach =
          Math.max(
              reach,
              offset.error(best)
                  + 4 * Math.sqrt(Math.max(offset.varX(), offset.varY()))
                  + 4 * one.noiseModel().mapError());
    }
    return CraterAssociation.of(
        rim, map.near(best.plus(rim.curve().x(), rim.curve().y()), Math.min(FARTHEST, reach + 1)));
  }

  /** Splits each by what an arc may be: any of some craters, or none. */
  Hypotheses split(List<CraterAssociation> matches, double driven, double least) {
    List<Hypothesis> children = new ArrayList<>(all);
    for (Hypothesis one : all) {
      for (CraterAssociation match : matches) {
        one.with(match, driven).ifPresent(children::add);
      }
    }
    return of(children, least);
  }

  /** Adds the doubts by which the filter can leave a wrong crater, or a wrong regime. */
  Hypotheses doubted(List<NoiseModel> noiseModels, double metres) {
    List<Hypothesis> more = new ArrayList<>(all);
    Hypothesis best = all.get(0);
    for (NoiseModel other : noiseModels) {
      double bias = Math.max(0, Math.pow(other.bias(), 2) - Math.pow(best.noiseModel().bias(), 2));
      more.add(best.widened(CHANGE * metres * other.chance() * best.weight(), other, 0, bias));
    }
    for (int i = 0; i < all.size() && all.get(i).weight() > JUMPS_FROM; i++) {
      Hypothesis one = more.get(i);
      if (one.noiseModel().turns()) {
        double jumped = -Math.expm1(-metres / JUMP_EVERY);
        more.add(one.withNewBias(jumped * one.weight()));
        more.set(i, one.weighted((1 - jumped) * one.weight()));
      }
    }
    NoiseModel likeliest =
        Collections.max(noiseModels, Comparator.comparingDouble(NoiseModel::chance));
    more.add(
        best.widened(
            SLIP * metres, likeliest, SLIP_SIGMA * SLIP_SIGMA, Math.pow(likeliest.bias(), 2)));
    return of(more, 0);
  }

  /** Joins those that have come to agree, and keeps at most so many. */
  Hypotheses merged(int most) {
    Map<NoiseModel, List<Hypothesis>> kinds = new IdentityHashMap<>();
    List<List<Hypothesis>> inOrder = new ArrayList<>();
    int count = 0;
    for (Hypothesis one : all) {
      List<Hypothesis> kept =
          kinds.computeIfAbsent(one.noiseModel(), noiseModel -> new ArrayList<>());
      if (kept.isEmpty()) {
        inOrder.add(kept);
      }
      int alike = 0;
      while (alike < kept.size() && !(kept.get(alike).divergence(one) < ALIKE)) {
        alike++;
      }
      if (alike < kept.size()) {
        kept.set(alike, kept.get(alike).merged(one));
      } else {
        kept.add(one);
        if (++count == most) {
          break;
        }
      }
    }
    return of(inOrder.stream().flatMap(List::stream).toList(), 0);
  }

  /**
   * Keeps those that hold a particle's share of the weight, and resamples the rest, as Fearnhead
   * and Clifford (2003) do. The draw is by the roots of the weights, so that long shots last.
   */
  Hypotheses resampled(int particles, Resampler resampler, RandomGenerator random) {
    int heavy = 1;
    while (heavy < all.size() && all.get(heavy).weight() * particles >= 1) {
      heavy++;
    }
    List<Hypothesis> light = all.subList(heavy, all.size());
    if (light.size() < 2) {
      return this;
    }
    double[] roots = light.stream().mapToDouble(one -> Math.sqrt(one.weight())).toArray();
    double total = Arrays.stream(roots).sum();
    double[] drawn = new double[roots.length];
    for (int index :
        resampler.resample(Arrays.stream(roots).map(root -> root / total).toArray(), random)) {
      drawn[index] += roots[index] * total / roots.length;
    }
    List<Hypothesis> kept = new ArrayList<>(all.subList(0, heavy));
    for (int i = 0; i < drawn.length; i++) {
      kept.add(light.get(i).weighted(drawn[i]));
    }
    return of(kept, 0).heaviest(particles, 0);
  }

  /** At most so many, none lighter than some least. */
  Hypotheses heaviest(int most, double least) {
    return of(all.subList(0, Math.min(most, all.size())), Math.min(least, all.get(0).weight() / 2));
  }
}
