package org.shadownav.finder.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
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
    return groups(candidates, APART, CandidateVote::areOne).stream()
        .map(group -> joined(group, scales))
        .toList();
  }

  /** Of craters with nearly one centre and a like size, only the most probable is real. */
  static List<Candidate> withoutNested(List<Candidate> craters) {
    return groups(craters, APART * NESTED, CandidateVote::areNested).stream()
        .map(group -> group.get(0))
        .toList();
  }

  /**
   * The most probable candidate that is left, followed by those that belong to it, and so on.
   *
   * @param diameters how far from a candidate's centre those may lie
   */
  private static List<List<Candidate>> groups(
      List<Candidate> candidates, double diameters, BiPredicate<Candidate, Candidate> belongs) {
    List<Candidate> byX =
        candidates.stream().sorted(Comparator.comparingDouble(Candidate::x)).toList();
    double[] xs = byX.stream().mapToDouble(Candidate::x).toArray();
    double[] ys = byX.stream().mapToDouble(Candidate::y).toArray();
    boolean[] taken = new boolean[xs.length];
    List<List<Candidate>> groups = new ArrayList<>();
    for (int index :
        IntStream.range(0, xs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -byX.get(i).probability()))
            .toList()) {
      if (taken[index]) {
        continue;
      }
      taken[index] = true;
      Candidate best = byX.get(index);
      double reach = diameters * best.diameter();
      int first = Arrays.binarySearch(xs, best.x() - reach);
      List<Candidate> group = new ArrayList<>(List.of(best));
      for (int i = first < 0 ? -first - 1 : first; i < xs.length && xs[i] < best.x() + reach; i++) {
        if (Math.abs(ys[i] - best.y()) < reach && !taken[i] && belongs.test(best, byX.get(i))) {
          taken[i] = true;
          group.add(byX.get(i));
        }
      }
      groups.add(group);
    }
    return groups;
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
