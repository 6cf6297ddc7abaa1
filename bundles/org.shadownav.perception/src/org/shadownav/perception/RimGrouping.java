package org.shadownav.perception;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Thins ranged edges to an even spacing. */
public final class RimGrouping {
  /** Metres between the points that are reported. */
  public static final double SPACING = 0.3;

  private RimGrouping() {}

  /** One mean point for each square of a grid on the ground. */
  static List<GroundPoint> thinned(List<GroundPoint> edges, double spacing) {
    Map<List<Long>, List<GroundPoint>> squares =
        edges.stream()
            .collect(
                Collectors.groupingBy(
                    edge ->
                        List.of(
                            Math.round(edge.forward() / spacing),
                            Math.round(edge.left() / spacing)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    // One pixel alone is noise.
    return squares.values().stream()
        .filter(square -> square.size() > 1)
        .map(
            square ->
                new GroundPoint(
                    mean(square, GroundPoint::forward),
                    mean(square, GroundPoint::left),
                    mean(square, GroundPoint::up)))
        .toList();
  }

  private static double mean(List<GroundPoint> spots, ToDoubleFunction<GroundPoint> value) {
    return spots.stream().mapToDouble(value).average().orElse(0);
  }
}
