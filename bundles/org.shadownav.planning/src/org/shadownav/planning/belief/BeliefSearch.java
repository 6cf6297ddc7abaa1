package org.shadownav.planning.belief;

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
import org.shadownav.planning.grid.TraversabilityGrid;

/**
 * Finds the cheapest path on a roadmap, with a penalty for uncertainty. A costlier path to a point
 * is kept if it arrives with clearly less uncertainty, because the detour may pay off later.
 */
public final class BeliefSearch {
  /**
   * Paths to a point are classed by their 95% bound after this many more metres with no fix. Each
   * class is RATIO times as wide as the last.
   */
  private static final double LOOK_AHEAD = 150;

  private static final double RATIO = 1.25;
  private static final int CLASSES = 20;

  /** A waypoint must save this many metres' worth of cost to be kept. */
  private static final double LEAST_SAVING = 10;

  /** The most waypoints in a row that one straight leg may replace. */
  private static final int MOST_DROPPED = 6;

  /** A change is judged by its effect over this many waypoints. */
  private static final int HORIZON = 25;

  private final TraversabilityGrid traversability;
  private final ObservationPredictor predictor;
  private final BeliefNode.CostModel costs;
  private final double tolerance;

  private record Label(
      int point,
      int uncertaintyClass,
      BeliefNode belief,
      double estimatedTotal,
      Optional<Label> before) {}

  /** A line, and the cost and uncertainty at its end. */
  public record Found(List<MapPoint> line, BeliefNode belief) {}

  /** For a leg at whose end the error should be within a tolerance, which may be infinite. */
  public BeliefSearch(
      TraversabilityGrid traversability,
      ObservationPredictor predictor,
      BeliefNode.CostModel costs,
      double tolerance) {
    this.tolerance = tolerance;
    this.traversability = traversability;
    this.predictor = predictor;
    this.costs = costs;
  }

  public Found across(Roadmap map, BeliefNode start, Progress progress) {
    MapPoint goal = map.point(map.goal());
    double[] cheapest = new double[map.size() * CLASSES];
    Arrays.fill(cheapest, Double.MAX_VALUE);
    PriorityQueue<Label> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Label::estimatedTotal));
    Label label = new Label(0, 0, start, 0, Optional.empty());
    BitSet visited = new BitSet();
    for (int count = 0; label.point() != map.goal(); label = queue.remove()) {
      if (label.belief().cost() > cheapest[label.point() * CLASSES + label.uncertaintyClass()]) {
        continue;
      }
      visited.set(label.point());
      if (count++ % 1024 == 0) {
        progress.reached((double) visited.cardinality() / map.size());
      }
      for (Roadmap.Edge edge : map.edgesFrom(label.point())) {
        BeliefNode belief =
            arrived(label.belief().along(edge.segments(), costs), edge.to() == map.goal());
        int uncertaintyClass = uncertaintyClass(belief);
        int first = edge.to() * CLASSES;
        if (belief.cost() < cheapest[first + uncertaintyClass]) {
          for (int i = first + uncertaintyClass;
              i < first + CLASSES && belief.cost() < cheapest[i];
              i++) {
            cheapest[i] = belief.cost();
          }
          double estimatedTotal = belief.cost() + map.point(edge.to()).distanceTo(goal);
          queue.add(
              new Label(edge.to(), uncertaintyClass, belief, estimatedTotal, Optional.of(label)));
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

  /** With the cost of missing the station, if the belief is that at the leg's end. */
  private BeliefNode arrived(BeliefNode belief, boolean atEnd) {
    return atEnd
        ? new BeliefNode(
            belief.cost() + belief.costOfMissing(tolerance, costs),
            belief.covariance(),
            belief.ahead(),
            belief.seen())
        : belief;
  }

  private int uncertaintyClass(BeliefNode belief) {
    double share = belief.boundAfter(LOOK_AHEAD) / costs.limit();
    return (int) Math.max(0, Math.min(CLASSES - 1, Math.log(3 * share) / Math.log(RATIO)));
  }

  /** Drops each waypoint, or row of them, that saves too little cost. */
  private Found straightened(List<MapPoint> line, BeliefNode start) {
    List<List<PathSegment>> legs = new ArrayList<>();
    for (int i = 1; i < line.size(); i++) {
      legs.add(predictor.segments(line.get(i - 1), line.get(i)));
    }
    for (int before = 0; before != line.size(); ) {
      before = line.size();
      BeliefNode belief = start;
      for (int i = 1; i < line.size() - 1; i++) {
        for (int count = Math.min(MOST_DROPPED, line.size() - 1 - i); count > 0; count--) {
          if (dropped(line, legs, i, count, belief)) {
            break;
          }
        }
        belief = belief.along(legs.get(i - 1), costs);
      }
    }
    return new Found(line, follow(start, legs));
  }

  /** Drops so many waypoints from an index on, if they save too little after a belief. */
  private boolean dropped(
      List<MapPoint> line, List<List<PathSegment>> legs, int first, int count, BeliefNode belief) {
    int next = first + count;
    if (!traversability.isClear(line.get(first - 1), line.get(next))) {
      return false;
    }
    List<PathSegment> direct = predictor.segments(line.get(first - 1), line.get(next));
    int end = Math.min(legs.size(), next + HORIZON);
    boolean atEnd = end == legs.size();
    if (arrived(follow(belief.along(direct, costs), legs.subList(next, end)), atEnd).cost()
        >= arrived(follow(belief, legs.subList(first - 1, end)), atEnd).cost()
            + count * LEAST_SAVING) {
      return false;
    }
    line.subList(first, next).clear();
    legs.subList(first, next).clear();
    legs.set(first - 1, direct);
    return true;
  }

  private BeliefNode follow(BeliefNode from, List<List<PathSegment>> legs) {
    BeliefNode belief = from;
    for (List<PathSegment> leg : legs) {
      belief = belief.along(leg, costs);
    }
    return belief;
  }
}
