package org.shadownav.localization.robust;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Gathers the edges of many frames, and sorts them into arcs. Neighbouring frames see the same rim
 * with the same map error, so a crater must count once, however long it stays in view.
 */
final class RimTracker {
  static final int LEAST_EDGES = 7;

  /** Metres within which edges are averaged, and within which they belong to one clump. */
  private static final double GRAIN = 0.2;

  private static final double LINK = 0.9;

  /** Metres. A shorter arc is taken for a rock. */
  private static final double SHORTEST = 1.5;

  /** Metres of driving after its last edge, or after its first, at which an arc is complete. */
  private static final double UNSEEN = 10;

  private static final double OLDEST = 60;

  /** Metres of driving for which an edge on no arc is kept. */
  private static final double LOOSE = 20;

  /** Stereo's error smears a rock along the line of sight, into an arc that is seen end on. */
  private static final double LEAST_FACING = 0.35;

  /** Squared standard deviations within which an edge supports a guess. */
  private static final double GUESS_GATE = 4;

  private static final int GUESSES = 24;
  private static final int MOST_SCORED = 64;
  private static final int MOST_ARCS_IN_A_CLUMP = 5;

  private final Map<Long, EdgePoint> edges = new LinkedHashMap<>();

  /** The arcs that will not grow any more, and those that still may. */
  record Found(List<RimTrack> complete, List<RimTrack> growing) {}

  void add(EdgePoint edge) {
    edges.merge(edge.cell(GRAIN, 0, 0), edge, EdgePoint::merged);
  }

  /** Finds the arcs, and forgets the edges of the complete ones. */
  Found find(double driven) {
    Found found = new Found(new ArrayList<>(), new ArrayList<>());
    List<List<EdgePoint>> clumps = clumps();
    List<EdgePoint> kept = new ArrayList<>();
    for (List<EdgePoint> clump : clumps) {
      for (int arc = 0; arc < MOST_ARCS_IN_A_CLUMP && mayHoldArc(clump); arc++) {
        Optional<RimTrack> fitted = RimTrack.fit(guess(clump), clump);
        if (fitted.isEmpty()) {
          break;
        }
        RimTrack rim = fitted.get();
        int before = clump.size();
        List<EdgePoint> own = claim(rim, clump, clumps);
        if (own.size() + clump.size() > before) {
          rim = RimTrack.fit(rim.curve(), own).orElse(rim);
        }
        DoubleSummaryStatistics seen =
            own.stream().mapToDouble(EdgePoint::driven).summaryStatistics();
        boolean complete = driven - seen.getMax() > UNSEEN || driven - seen.getMin() > OLDEST;
        if (!complete) {
          kept.addAll(own);
        }
        if (rim.length() >= SHORTEST && rim.facing() > LEAST_FACING) {
          (complete ? found.complete() : found.growing()).add(rim);
        }
      }
    }
    clumps.forEach(
        clump -> clump.stream().filter(edge -> driven - edge.driven() < LOOSE).forEach(kept::add));
    edges.clear();
    kept.forEach(this::add);
    return found;
  }

  private static boolean mayHoldArc(List<EdgePoint> clump) {
    return clump.size() >= LEAST_EDGES
        && clump.stream()
            .anyMatch(
                edge ->
                    Math.abs(edge.x() - clump.get(0).x()) + Math.abs(edge.y() - clump.get(0).y())
                        > SHORTEST);
  }

  /** Takes an arc's edges out of its clump; out of all, if enough is seen to know the circle. */
  private static List<EdgePoint> claim(
      RimTrack rim, List<EdgePoint> clump, List<List<EdgePoint>> clumps) {
    List<EdgePoint> own = new ArrayList<>();
    boolean whole = rim.length() * rim.curve().curvature() > 1 && rim.length() > SHORTEST;
    for (List<EdgePoint> other : whole ? clumps : List.of(clump)) {
      other.removeIf(edge -> edge.misfit(rim.curve()) < RimTrack.GATE && own.add(edge));
    }
    return own;
  }

  /** The sets of edges that touch, the largest first. */
  private List<List<EdgePoint>> clumps() {
    Map<Long, List<EdgePoint>> cells = new LinkedHashMap<>();
    edges
        .values()
        .forEach(
            edge ->
                cells.computeIfAbsent(edge.cell(LINK, 0, 0), key -> new ArrayList<>()).add(edge));
    List<List<EdgePoint>> clumps = new ArrayList<>();
    while (!cells.isEmpty()) {
      List<EdgePoint> clump = new ArrayList<>();
      Deque<EdgePoint> frontier =
          new ArrayDeque<>(List.of(cells.values().iterator().next().get(0)));
      while (!frontier.isEmpty()) {
        EdgePoint edge = frontier.pop();
        for (int i = 0; i < 9; i++) {
          List<EdgePoint> cell = cells.remove(edge.cell(LINK, i / 3 - 1, i % 3 - 1));
          if (cell != null) {
            clump.addAll(cell);
            frontier.push(cell.get(0));
          }
        }
      }
      clumps.add(clump);
    }
    clumps.sort(Comparator.comparingInt(clump -> -clump.size()));
    return clumps;
  }

  /** The best of some circles through three edges. It depends on the edges alone, not on a seed. */
  private static LocalCircle guess(List<EdgePoint> clump) {
    RandomGenerator random = new SplittableRandom(clump.size());
    int step = 1 + clump.size() / MOST_SCORED;
    LocalCircle best = new LocalCircle(0, 0, 1, 0, 0);
    double bestScore = -1;
    for (int i = 0; i < GUESSES; i++) {
      LocalCircle curve =
          LocalCircle.through(pick(clump, random), pick(clump, random), pick(clump, random));
      double score = 0;
      for (int j = 0; j < clump.size(); j += step) {
        EdgePoint edge = clump.get(j);
        double fit = 1 - edge.misfit(curve) / GUESS_GATE;
        score += fit > 0 ? fit * edge.weight() : 0;
      }
      if (score > bestScore) {
        best = curve;
        bestScore = score;
      }
    }
    return best;
  }

  /** The heavier of two, because near edges are the exact ones. */
  private static EdgePoint pick(List<EdgePoint> clump, RandomGenerator random) {
    EdgePoint one = clump.get(random.nextInt(clump.size()));
    EdgePoint other = clump.get(random.nextInt(clump.size()));
    return one.weight() > other.weight() ? one : other;
  }
}
