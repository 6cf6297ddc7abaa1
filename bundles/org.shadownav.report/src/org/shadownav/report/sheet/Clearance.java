package org.shadownav.report.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.route.Course;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.hazards.CraterWalls;

/**
 * Finds how far a rover may be from its line before it could be on ground that it must keep off.
 */
final class Clearance {
  private static final int DIRECTIONS = 16;
  private static final int RINGS = 20;

  private final Scenario scenario;
  private final Predicate<MapPoint> keptOut;

  Clearance(Scenario scenario) {
    this.scenario = scenario;
    keptOut = scenario.keptOut();
  }

  /** The least between two distances along a course, and no more than the mission's error limit. */
  Leg.StopRule along(Course course, double from, double to) {
    int steps =
        (int)
            Math.ceil(
                (to - from)
                    / Math.max(1, Math.min(scenario.limit(), scenario.terrain().resolution()) / 2));
    List<MapPoint> points =
        IntStream.rangeClosed(0, steps)
            .mapToObj(i -> course.pointAt(from + (to - from) * i / steps))
            .toList();
    double scale = scenario.terrain().projection().scaleAt(points.get(0));
    double step = scenario.limit() / RINGS;
    double wall =
        CraterWalls.of(scenario.mission(), scenario.ground())
            .within(Bounds.around(points).grow(scenario.limit() * scale))
            .stream()
            .mapToDouble(obstacle -> obstacle.clearance(points.get(0), points.get(steps)) / scale)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    for (int ring = 0; ring <= RINGS; ring++) {
      if (wall <= ring * step) {
        return new Leg.StopRule(Math.max(0, wall), "a crater's wall");
      }
      Offset reach = new Offset(ring * step * scale, 0);
      Optional<String> met =
          points.stream()
              .flatMap(
                  point ->
                      IntStream.range(0, DIRECTIONS)
                          .mapToObj(i -> reach.from(point, 360.0 * i / DIRECTIONS)))
              .flatMap(point -> obstacleAt(point).stream())
              .findFirst();
      if (met.isPresent()) {
        // The last ring that was clear; half a step if only the line itself was.
        return new Leg.StopRule(ring == 0 ? 0 : Math.max(0.5, ring - 1) * step, met.get());
      }
    }
    return new Leg.StopRule(scenario.limit(), "the error limit");
  }

  private Optional<String> obstacleAt(MapPoint point) {
    double slope = scenario.terrain().slope(point);
    if (Double.isNaN(slope)) {
      return Optional.of("unknown ground");
    }
    if (slope > scenario.slopeLimit()) {
      return Optional.of("steep ground");
    }
    return keptOut.test(point) ? Optional.of("a keep-out zone") : Optional.empty();
  }
}
