package org.shadownav.perception;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Sorts ranged edges into arcs, and keeps those that are craters' near rims. */
public final class RimGrouping {
  /** Metres between the points that are reported. */
  public static final double SPACING = 0.3;

  /** Only the longest arcs are tried, which bounds the time of a frame. */
  private static final int MOST_ARCS = 10;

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

  /** The edges that lie on bowls of at least some diameter, and the sides of those bowls' rims. */
  static List<RimArc> onBowls(List<GroundPoint> edges, List<GroundPoint> cloud, double smallest) {
    List<GroundPoint> free = new ArrayList<>(edges);
    List<RimArc> kept = new ArrayList<>();
    List<Circle> found = new ArrayList<>();
    for (List<GroundPoint> arc : arcs(edges, 0.4 * smallest)) {
      GroundPoint middle = arc.get(arc.size() / 2);
      if (found.stream()
          .anyMatch(circle -> circle.distanceTo(middle) < 2 * BowlFit.tolerance(middle))) {
        continue;
      }
      BowlFit bowl = BowlFit.fit(arc, cloud);
      if (bowl.isCrater() && 2 * bowl.circle().radius() >= smallest) {
        List<GroundPoint> own = free.stream().filter(bowl::holds).toList();
        free.removeAll(own);
        List<GroundPoint> rim = new ArrayList<>(own);
        found.add(bowl.circle());
        if (bowl.isSized()) {
          bowl.nearRim(SPACING).stream()
              .filter(
                  side ->
                      own.stream()
                          .noneMatch(
                              edge ->
                                  edge.distanceTo(side.forward(), side.left())
                                      < BowlFit.tolerance(side)))
              .forEach(rim::add);
        }
        kept.add(
            new RimArc(
                rim,
                bowl.isSized()
                    ? 2 * bowl.circle().radius()
                    : Math.min(2 * bowl.circle().radius(), span(arc))));
      }
    }
    return kept;
  }

  /** Chains of neighbours that span some metres, the widest first, each from right to left. */
  private static List<List<GroundPoint>> arcs(List<GroundPoint> edges, double shortest) {
    List<GroundPoint> rest = new LinkedList<>(edges);
    List<List<GroundPoint>> arcs = new ArrayList<>();
    while (!rest.isEmpty()) {
      List<GroundPoint> arc = new ArrayList<>(List.of(rest.remove(0)));
      for (int i = 0; i < arc.size(); i++) {
        GroundPoint from = arc.get(i);
        double reach = 0.35 + 0.02 * from.range();
        rest.removeIf(
            edge -> edge.distanceTo(from.forward(), from.left()) < reach && arc.add(edge));
      }
      arc.sort(Comparator.comparingDouble(edge -> edge.left() / edge.forward()));
      arcs.add(arc);
    }
    return arcs.stream()
        .filter(arc -> arc.size() >= 4 && span(arc) >= shortest)
        .sorted(Comparator.comparingDouble(arc -> -span(arc)))
        .limit(MOST_ARCS)
        .toList();
  }

  /** Metres across the line of sight. */
  private static double span(List<GroundPoint> arc) {
    GroundPoint right = arc.get(0);
    GroundPoint left = arc.get(arc.size() - 1);
    return (Math.atan2(left.left(), left.forward()) - Math.atan2(right.left(), right.forward()))
        * arc.get(arc.size() / 2).range();
  }
}
