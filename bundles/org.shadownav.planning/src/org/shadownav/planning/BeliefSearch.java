package org.shadownav.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;

/**
 * The cheapest way along a roadmap, where uncertainty costs. A point is reached again whenever that
 * is with clearly less uncertainty, though it costs more: the detour may pay off further on.
 */
final class BeliefSearch {
  /** Trips are told apart by their bound after this many more metres, in classes of this ratio. */
  private static final double AHEAD = 150;

  private static final double RATIO = 1.25;
  private static final int CLASSES = 20;

  /** A waypoint must save this many metres' worth of cost to be kept. */
  private static final double WORTH = 2;

  /** A change is judged by its effect over this many waypoints. */
  private static final int HORIZON = 25;

  private final TraversabilityGrid traversability;
  private final ObservationPredictor predictor;
  private final BeliefNode.CostModel terms;

  private record Label(
      int point, int grade, BeliefNode belief, double guess, Optional<Label> before) {}

  /** A line, and the trip along it. */
  record Found(List<MapPoint> line, BeliefNode belief) {}

  BeliefSearch(
      TraversabilityGrid traversability,
      ObservationPredictor predictor,
      BeliefNode.CostModel terms) {
    this.traversability = traversability;
    this.predictor = predictor;
    this.terms = terms;
  }

  Found across(Roadmap map, BeliefNode start, Progress progress) {
    MapPoint goal = map.point(map.goal());
    double[] cheapest = new double[map.size() * CLASSES];
    Arrays.fill(cheapest, Double.MAX_VALUE);
    PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingDouble(Label::guess));
    Label label = new Label(0, 0, start, 0, Optional.empty());
    BitSet visited = new BitSet();
    for (int count = 0; label.point() != map.goal(); label = queue.remove()) {
      if (label.belief().cost() > cheapest[label.point() * CLASSES + label.grade()]) {
        continue;
      }
      visited.set(label.point());
      if (count++ % 1024 == 0) {
        progress.reached((double) visited.cardinality() / map.size());
      }
      for (Roadmap.Edge way : map.waysFrom(label.point())) {
        BeliefNode belief = label.belief().along(way.passes(), terms);
        int grade = grade(belief);
        int first = way.to() * CLASSES;
        if (belief.cost() < cheapest[first + grade]) {
          for (int i = first + grade; i < first + CLASSES && belief.cost() < cheapest[i]; i++) {
            cheapest[i] = belief.cost();
          }
          double guess = belief.cost() + map.point(way.to()).distanceTo(goal);
          queue.add(new Label(way.to(), grade, belief, guess, Optional.of(label)));
        }
      }
    }
    List<MapPoint> line = new ArrayList<>();
    for (Optional<Label> at = Optional.of(label); at.isPresent(); at = at.get().before()) {
      line.add(map.point(at.get().point()));
    }
    Collections.reverse(line);
    return straightened(line, start);
  }

  private int grade(BeliefNode belief) {
    double share = belief.boundAfter(AHEAD) / terms.limit();
    return (int) Math.max(0, Math.min(CLASSES - 1, Math.log(3 * share) / Math.log(RATIO)));
  }

  /** Drops each waypoint that does not earn its keep. */
  private Found straightened(List<MapPoint> line, BeliefNode start) {
    List<List<PathSegment>> legs = new ArrayList<>();
    for (int i = 1; i < line.size(); i++) {
      legs.add(predictor.passes(line.get(i - 1), line.get(i)));
    }
    for (int before = 0; before != line.size(); ) {
      before = line.size();
      BeliefNode belief = start;
      for (int i = 1; i < line.size() - 1; i++) {
        if (traversability.isClear(line.get(i - 1), line.get(i + 1))) {
          List<PathSegment> direct = predictor.passes(line.get(i - 1), line.get(i + 1));
          int end = Math.min(legs.size(), i + HORIZON);
          if (follow(belief.along(direct, terms), legs.subList(i + 1, end)).cost()
              < follow(belief, legs.subList(i - 1, end)).cost() + WORTH) {
            line.remove(i);
            legs.remove(i);
            legs.set(i - 1, direct);
          }
        }
        belief = belief.along(legs.get(i - 1), terms);
      }
    }
    return new Found(line, follow(start, legs));
  }

  private BeliefNode follow(BeliefNode from, List<List<PathSegment>> legs) {
    BeliefNode belief = from;
    for (List<PathSegment> leg : legs) {
      belief = belief.along(leg, terms);
    }
    return belief;
  }
}
