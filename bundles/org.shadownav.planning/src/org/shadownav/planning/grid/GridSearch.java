package org.shadownav.planning.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;

/** Finds the cheapest path by A* over 16 neighbours, then straightens it where that is drivable. */
public final class GridSearch {
  private static final int[][] MOVES = {
    {1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1},
    {2, 1}, {1, 2}, {-2, 1}, {-1, 2}, {2, -1}, {1, -2}, {-2, -1}, {-1, -2}
  };

  /** The 16 moves make a straight line up to 2.8% longer, so the heuristic may be raised. */
  private static final double HEURISTIC_WEIGHT = 1.015;

  /** A shortcut may cost this many times what it replaces. */
  private static final double SHORTCUT_TOLERANCE = 1.003;

  private static final int STRAIGHTENING_PASSES = 4;

  private final TraversabilityGrid traversability;
  private final IntToDoubleFunction costPerMetre;
  private final double leastCostPerMetre;

  /** Takes the cost of a metre in each cell, and the least of those. */
  public GridSearch(
      TraversabilityGrid traversability,
      IntToDoubleFunction costPerMetre,
      double leastCostPerMetre) {
    this.traversability = traversability;
    this.costPerMetre = costPerMetre;
    this.leastCostPerMetre = leastCostPerMetre;
  }

  /** From one point to another, through the open cells that connect them to the grid. */
  public Optional<List<MapPoint>> route(
      MapPoint from, int first, int last, MapPoint to, Progress progress) {
    byte[] arrivals = search(first, last, progress);
    if (arrivals[last] == 0) {
      return Optional.empty();
    }
    List<MapPoint> line = new ArrayList<>(List.of(to));
    for (int cell = last; cell != first; ) {
      line.add(traversability.centreOf(cell));
      int[] move = MOVES[arrivals[cell] - 1];
      cell -= move[0] + move[1] * traversability.columns;
    }
    line.addAll(List.of(traversability.centreOf(first), from));
    for (int i = 0; i < STRAIGHTENING_PASSES; i++) {
      Collections.reverse(line);
      line = straightened(Polylines.split(line, 3 * traversability.cell()));
    }
    Collections.reverse(line);
    return Optional.of(straightened(line));
  }

  /** For each cell that was reached, the move that led there, counting from 1. */
  private byte[] search(int first, int last, Progress progress) {
    float[] costs = new float[traversability.open.length];
    Arrays.fill(costs, Float.MAX_VALUE);
    byte[] arrivals = new byte[costs.length];
    boolean[] done = new boolean[costs.length];
    double width = traversability.grid.cellWidth();
    double height = traversability.grid.cellHeight();
    double[] lengths =
        Stream.of(MOVES)
            .mapToDouble(move -> Math.hypot(move[0] * width, move[1] * height))
            .toArray();
    CellQueue heap = new CellQueue();
    heap.add(first, 0);
    costs[first] = 0;
    arrivals[first] = 1;
    for (int count = 0; !heap.isEmpty() && !done[last]; count++) {
      int cell = heap.remove();
      if (count % (1 << 16) == 0) {
        progress.reached(Math.min(1, 0.3 * count / costs.length));
      }
      if (done[cell]) {
        continue;
      }
      done[cell] = true;
      double here = costPerMetre.applyAsDouble(cell);
      int across = cell % traversability.columns - last % traversability.columns;
      int down = cell / traversability.columns - last / traversability.columns;
      for (int i = 0; i < MOVES.length; i++) {
        int next = cell + MOVES[i][0] + MOVES[i][1] * traversability.columns;
        if (next >= 0 && next < done.length && !done[next] && canMove(cell, MOVES[i])) {
          float cost =
              (float) (costs[cell] + lengths[i] * (here + costPerMetre.applyAsDouble(next)) / 2);
          if (cost < costs[next]) {
            double dx = (across + MOVES[i][0]) * width;
            double dy = (down + MOVES[i][1]) * height;
            costs[next] = cost;
            arrivals[next] = (byte) (i + 1);
            heap.add(
                next,
                (float)
                    (cost + HEURISTIC_WEIGHT * leastCostPerMetre * Math.sqrt(dx * dx + dy * dy)));
          }
        }
      }
    }
    return arrivals;
  }

  /**
   * Whether the whole rectangle that a move spans is open. The closed border keeps it in the grid.
   */
  private boolean canMove(int cell, int[] move) {
    for (int row = Math.min(0, move[1]); row <= Math.max(0, move[1]); row++) {
      for (int column = Math.min(0, move[0]); column <= Math.max(0, move[0]); column++) {
        if (!traversability.open[cell + row * traversability.columns + column]) {
          return false;
        }
      }
    }
    return !traversability.besideWall.get(cell)
        || traversability.walls.isClear(
            traversability.centreOf(cell),
            traversability.centreOf(cell + move[0] + move[1] * traversability.columns));
  }

  private List<MapPoint> straightened(List<MapPoint> line) {
    double[] sums = new double[line.size()];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i - 1] + cost(line.get(i - 1), line.get(i));
    }
    List<MapPoint> kept = new ArrayList<>(line.subList(0, 1));
    int from = 0;
    while (from < line.size() - 1) {
      int reached = from + 1;
      for (int stride = Integer.highestOneBit(line.size()) * 2; stride > 0; stride /= 2) {
        int to = Math.min(line.size() - 1, reached + stride);
        if (traversability.isClear(line.get(from), line.get(to))
            && cost(line.get(from), line.get(to)) <= SHORTCUT_TOLERANCE * (sums[to] - sums[from])) {
          reached = to;
        }
      }
      kept.add(line.get(reached));
      from = reached;
    }
    return kept;
  }

  private double cost(MapPoint from, MapPoint to) {
    int samples = 1 + (int) (from.distanceTo(to) / traversability.cell());
    double sum = 0;
    for (int i = 0; i < samples; i++) {
      sum +=
          costPerMetre.applyAsDouble(
              traversability.cellAt(Polylines.between(from, to, (i + 0.5) / samples)));
    }
    return sum * from.distanceTo(to) / samples;
  }
}
