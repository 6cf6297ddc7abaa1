package org.shadownav.perception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the circles that the evidence bears out best: a coarse scan, then a local search from each
 * peak.
 */
final class RimSearch {
  /** The least radius that is scanned for, as a share of the range to the centre. */
  private static final double SMALLEST = 0.045;

  private static final double SIZE_STEP = 1.2;

  /** Centres are tried so many radii apart. */
  private static final double STRIDE = 0.22;

  static final double LEAST_SCORE = 0.3;
  private static final int MOST_PEAKS = 24;

  /** A circle whose score is lower by this much is e times less likely. */
  private static final double SPREAD = 0.16;

  /** A mean over nearby circles alone falls short of the whole mean by this factor. */
  private static final double TRUNCATION = 1.4;

  /** The steps of the search: the centre away and aside, and the radius wider. */
  private static final double[][] MOVES = {
    {1, 0, 1},
    {-1, 0, -1},
    {0, 1, 0},
    {0, -1, 0},
    {-0.5, 0, 0.5},
    {0.5, 0, -0.5},
    {0.5, 0, 0},
    {-0.5, 0, 0}
  };

  record Candidate(Circle circle, RimEvidence.Support support) {
    double score() {
      return support.score();
    }
  }

  private RimSearch() {}

  /** Distinct circles from some radius on, whose near side is within some range, the best first. */
  static List<Candidate> find(RimEvidence evidence, double leastRadius, double farthest) {
    PolarGrid grid = evidence.map.grid;
    List<Candidate> all = new ArrayList<>();
    for (double size = SMALLEST; size < RimStencil.LARGEST; size *= SIZE_STEP) {
      RimStencil stencil = RimStencil.of(size);
      double stride = Math.max(1.5, STRIDE * size / PolarGrid.STEP);
      double last = Math.min(grid.rows(), grid.row(farthest / (1 - size)));
      for (double row =
              Math.max(grid.row(0.85 * leastRadius / size), grid.row(grid.nearest() / (1 - size)));
          row < last;
          row += stride) {
        double radius = size * grid.range(row);
        for (float column = 0; column < grid.columns(); column += (float) stride) {
          if (evidence.isPromising(stencil, radius, column, (float) row)) {
            RimEvidence.Support support = evidence.support(stencil, radius, column, (float) row);
            if (support.score() > LEAST_SCORE) {
              all.add(
                  new Candidate(Circle.at(grid.bearing(column), grid.range(row), radius), support));
            }
          }
        }
      }
    }
    return distinct(distinct(all).stream().map(peak -> refined(evidence, peak)).toList());
  }

  private static List<Candidate> distinct(List<Candidate> all) {
    List<Candidate> kept = new ArrayList<>();
    for (Candidate next :
        all.stream().sorted(Comparator.comparingDouble(any -> -any.score())).toList()) {
      if (kept.size() < MOST_PEAKS
          && kept.stream().noneMatch(better -> better.circle().resembles(next.circle()))) {
        kept.add(next);
      }
    }
    return kept;
  }

  /** A pattern search. */
  private static Candidate refined(RimEvidence evidence, Candidate start) {
    Candidate best = start;
    double step = 0.12;
    for (int round = 0; round < 14 && step > 0.02; round++) {
      Candidate before = best;
      for (double[] move : MOVES) {
        double metres = step * best.circle().radius();
        Circle moved = best.circle().moved(metres * move[0], metres * move[1], metres * move[2]);
        if (moved.radius() < RimStencil.LARGEST * moved.range()) {
          Candidate tried = new Candidate(moved, evidence.support(moved));
          best = tried.score() > best.score() ? tried : best;
        }
      }
      step /= best == before ? 2 : 1;
    }
    return best;
  }

  /**
   * The mean of the circles around a peak, by their likelihood. A worn crater's peak is broad, and
   * noise moves it.
   */
  static Circle mean(RimEvidence evidence, Candidate peak) {
    double radius = peak.circle().radius();
    double[] sums = new double[4];
    for (int near = -3; near <= 3; near++) {
      for (int left = -2; left <= 2; left++) {
        for (int width = -3; width <= 3; width++) {
          double[] move = {
            0.1 * (near + width) * radius, 0.12 * left * radius, 0.1 * width * radius, 1
          };
          Circle moved = peak.circle().moved(move[0], move[1], move[2]);
          double weight =
              moved.radius() < RimStencil.LARGEST * moved.range()
                  ? Math.exp((evidence.support(moved).score() - peak.score()) / SPREAD)
                  : 0;
          Arrays.setAll(sums, i -> sums[i] + weight * move[i]);
        }
      }
    }
    double scale = TRUNCATION / Math.max(1e-9, sums[3]);
    return peak.circle().moved(scale * sums[0], scale * sums[1], scale * sums[2]);
  }
}
