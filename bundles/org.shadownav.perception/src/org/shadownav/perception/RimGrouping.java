package org.shadownav.perception;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Thins ranged edges to an even spacing. */
public final class RimGrouping {
  /** Metres between the points that are reported. */
  public static final double SPACING = 0.3;

  private RimGrouping() {}

  /**
   * One mean point for each square of a grid on the ground, in one arc for each tenth of
   * confidence.
   */
  static List<RimArc> loose(List<RangedEdge> edges) {
    Map<List<Long>, List<RangedEdge>> squares =
        edges.stream()
            .collect(
                Collectors.groupingBy(
                    edge ->
                        List.of(
                            Math.round(edge.point().forward() / SPACING),
                            Math.round(edge.point().left() / SPACING)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Map<Long, List<GroundPoint>> byConfidence = new TreeMap<>(Comparator.reverseOrder());
    for (List<RangedEdge> square : squares.values()) {
      // One pixel alone is noise.
      if (square.size() > 1) {
        List<GroundPoint> spots = square.stream().map(RangedEdge::point).toList();
        double confidence =
            square.stream().mapToDouble(RangedEdge::confidence).average().orElseThrow();
        byConfidence
            .computeIfAbsent(Math.max(1, Math.round(10 * confidence)), tenths -> new ArrayList<>())
            .add(
                new GroundPoint(
                    mean(spots, GroundPoint::forward),
                    mean(spots, GroundPoint::left),
                    mean(spots, GroundPoint::up)));
      }
    }
    return byConfidence.entrySet().stream()
        .map(group -> new RimArc(group.getValue(), Double.POSITIVE_INFINITY, group.getKey() / 10.0))
        .toList();
  }

  private static double mean(List<GroundPoint> spots, ToDoubleFunction<GroundPoint> value) {
    return spots.stream().mapToDouble(value).average().orElse(0);
  }
}
