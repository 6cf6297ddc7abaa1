package org.shadownav.report.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.route.Course;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.hazards.CraterWalls;
import org.shadownav.simulation.layers.KeepOut;

/**
 * Finds how far a rover may be from its line before it could be on ground that it must keep off.
 */
final class Clearance {
  private static final int DIRECTIONS = 16;
  private static final int RINGS = 20;

  private final Scenario scenario;
  private final KeepOut keptOut;
  private final List<Bounds> zones;

  Clearance(Scenario scenario) {
    this.scenario = scenario;
    keptOut = scenario.keptOut();
    zones =
        scenario.mission().zones().stream()
            .map(zone -> Bounds.around(zone.ring(scenario.terrain().projection())))
            .toList();
  }

  /** The least between two distances along a course, and no more than the mission's error limit. */
  Leg.Room along(Course course, double from, double to) {
    MapPoint start = course.pointAt(from);
    MapPoint end = course.pointAt(to);
    double scale = scenario.terrain().projection().scaleAt(start);
    Bounds near = Bounds.around(List.of(start, end)).grow(scenario.limit() * scale);
    double wall =
        CraterWalls.of(scenario.mission(), scenario.ground()).within(near).stream()
            .mapToDouble(obstacle -> Math.max(0, obstacle.clearance(start, end) / scale))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    // A zone may be smaller than a cell of the DEM.
    boolean zoned =
        !keptOut.required().isEmpty()
            || zones.stream()
                .map(near::within)
                .anyMatch(both -> both.width() > 0 && both.height() > 0);
    double cell = scenario.terrain().resolution();
    double spacing = Math.max(1, (zoned ? Math.min(scenario.limit(), cell) : cell) / 2);
    double step = scenario.limit() / RINGS;
    IntFunction<Optional<String>> met =
        ring ->
            outline(start, end, ring * step * scale, spacing)
                .flatMap(point -> obstacleAt(point).stream())
                .findFirst();
    int stride = zoned ? 1 : (int) Math.max(1, spacing / step);
    // Every few rings are tried, and those between them only once one is not clear.
    return IntStream.rangeClosed(0, RINGS)
        .filter(ring -> (ring % stride == 0 || ring == RINGS) && met.apply(ring).isPresent())
        .limit(1)
        .flatMap(outer -> IntStream.rangeClosed(Math.max(0, outer - stride + 1), outer))
        .boxed()
        // The last ring that was clear; half a step if only the line itself was.
        .flatMap(
            ring ->
                met.apply(ring).stream()
                    .map(
                        cause ->
                            new Leg.Room(ring == 0 ? 0 : Math.max(0.5, ring - 1) * step, cause)))
        .findFirst()
        .filter(ground -> ground.metres() < wall)
        .orElse(
            wall <= scenario.limit()
                ? new Leg.Room(wall, "a crater's wall")
                : new Leg.Room(scenario.limit(), "the error limit"));
  }

  /** Points at some distance from a straight line: along each side, and around each end. */
  private static Stream<MapPoint> outline(
      MapPoint start, MapPoint end, double distance, double spacing) {
    double length = start.distanceTo(end);
    double heading = Course.bearing(start, end);
    int steps = (int) Math.max(1, Math.ceil(length / spacing));
    return Stream.concat(
        IntStream.range(0, 2 * (steps + 1))
            .mapToObj(
                i ->
                    new Offset(length * (i / 2) / steps, i % 2 == 0 ? distance : -distance)
                        .from(start, heading)),
        IntStream.range(0, 2 * DIRECTIONS)
            .mapToObj(
                i ->
                    new Offset(distance, 0)
                        .from(i % 2 == 0 ? start : end, 360.0 * (i / 2) / DIRECTIONS)));
  }

  private Optional<String> obstacleAt(MapPoint point) {
    double slope = scenario.terrain().slope(point);
    if (Double.isNaN(slope)) {
      return Optional.of("unknown ground");
    }
    if (slope > scenario.slopeLimit()) {
      return Optional.of("steep ground");
    }
    if (keptOut.breaksRequirement(point)) {
      return Optional.of("ground that breaks a requirement");
    }
    return keptOut.holds(point) ? Optional.of("a keep-out zone") : Optional.empty();
  }
}
