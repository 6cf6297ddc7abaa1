package org.shadownav.finder.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Joins the candidates of neighbouring cells and levels into one for each crater. */
final class CandidateVote {
  /** The network is trusted between these diameters, in the pixels of a level. */
  static final double NARROWEST = 5;

  static final double WIDEST = 36;

  /** A level votes on craters that are this far inside its range. */
  private static final double INSIDE = 1.2;

  /** The vote of a level that saw nothing. */
  private static final double UNSEEN = 0.04;

  /** Candidates are of one crater within this share of its diameter, and this ratio of sizes. */
  private static final double APART = 0.35;

  private static final double UNLIKE = 1.65;

  /** A crater in the middle of one that is this much wider is a crater of its own. */
  private static final double NESTED = 2.4;

  private CandidateVote() {}

  /**
   * Each result is the weighted mean of its candidates, with the mean vote of the levels.
   *
   * @param scales the size of each level's pixel, in the unit of the candidates
   */
  static List<Candidate> of(List<Candidate> candidates, List<Double> scales) {
    List<Candidate> byX =
        candidates.stream().sorted(Comparator.comparingDouble(Candidate::x)).toList();
    double[] xs = byX.stream().mapToDouble(Candidate::x).toArray();
    double[] ys = byX.stream().mapToDouble(Candidate::y).toArray();
    boolean[] taken = new boolean[xs.length];
    List<Candidate> craters = new ArrayList<>();
    for (int index :
        IntStream.range(0, xs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -byX.get(i).probability()))
            .toList()) {
      if (taken[index]) {
        continue;
      }
      Candidate best = byX.get(index);
      double reach = APART * best.diameter();
      int first = Arrays.binarySearch(xs, best.x() - reach);
      List<Candidate> group = new ArrayList<>();
      for (int i = first < 0 ? -first - 1 : first; i < xs.length && xs[i] < best.x() + reach; i++) {
        if (!taken[i] && Math.abs(ys[i] - best.y()) < reach && areOne(best, byX.get(i))) {
          taken[i] = true;
          group.add(byX.get(i));
        }
      }
      craters.add(joined(group, scales));
    }
    return craters;
  }

  /** Of craters with nearly one centre and a like size, only the most probable is real. */
  static List<Candidate> withoutNested(List<Candidate> craters) {
    List<Candidate> kept = new ArrayList<>();
    TreeMap<Double, List<Candidate>> byX = new TreeMap<>();
    for (Candidate next :
        craters.stream().sorted(Comparator.comparingDouble(one -> -one.probability())).toList()) {
      double reach = APART * NESTED * next.diameter();
      if (byX.subMap(next.x() - reach, next.x() + reach).values().stream()
          .flatMap(List::stream)
          .noneMatch(other -> areNested(next, other))) {
        kept.add(next);
        byX.computeIfAbsent(next.x(), any -> new ArrayList<>()).add(next);
      }
    }
    return kept;
  }

  private static boolean areNested(Candidate one, Candidate other) {
    double wider = Math.max(one.diameter(), other.diameter());
    return wider < NESTED * Math.min(one.diameter(), other.diameter())
        && Math.abs(one.y() - other.y()) < APART * wider
        && Math.hypot(one.x() - other.x(), one.y() - other.y()) < APART * wider;
  }

  private static boolean areOne(Candidate best, Candidate other) {
    return Math.hypot(best.x() - other.x(), best.y() - other.y()) < APART * best.diameter()
        && other.diameter() < UNLIKE * best.diameter()
        && best.diameter() < UNLIKE * other.diameter();
  }

  private static Candidate joined(List<Candidate> group, List<Double> scales) {
    double diameter = mean(group, Candidate::diameter);
    double[] votes = new double[scales.size()];
    Arrays.fill(votes, UNSEEN);
    group.forEach(one -> votes[one.level()] = Math.max(votes[one.level()], one.probability()));
    double sum = 0;
    int voters = 0;
    for (int level = 0; level < votes.length; level++) {
      double pixels = diameter / scales.get(level);
      if ((level == 0 || pixels > INSIDE * NARROWEST) && pixels < WIDEST / INSIDE) {
        sum += votes[level];
        voters++;
      }
    }
    return new Candidate(
        mean(group, Candidate::x),
        mean(group, Candidate::y),
        diameter,
        mean(group, Candidate::depthRatio),
        sum / Math.max(1, voters),
        0);
  }

  private static double mean(List<Candidate> group, ToDoubleFunction<Candidate> value) {
    double sum = 0;
    double weights = 0;
    for (Candidate one : group) {
      double weight = one.probability() * one.probability();
      sum += weight * value.applyAsDouble(one);
      weights += weight;
    }
    return sum / weights;
  }
}
