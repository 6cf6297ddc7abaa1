package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.perception.PerceptionSettings;
import org.shadownav.world.Landmark;
import org.shadownav.world.SurfaceFeature;
import org.shadownav.world.World;

/** A sensor that finds arcs, of any crater or none, and passes on those that may be on the map. */
abstract class CameraSensor implements Sensor {
  /**
   * A mapped crater counts as seen when so many edges lie within so many metres of its true edge.
   */
  private static final int LEAST_EDGES = 5;

  private static final double ON_RIM = 1;

  final PerceptionPipeline pipeline;
  final World world;

  /** Metres across the narrowest crater whose arc is passed on. */
  final double sizeGate;

  /**
   * An arc on the ground, with the estimate of its crater's diameter and the detector's confidence.
   */
  record Found(List<MapPoint> points, double diameter, double confidence) {}

  CameraSensor(PerceptionPipeline pipeline, double sizeGate, World world) {
    this.pipeline = pipeline;
    this.world = world;
    this.sizeGate = sizeGate;
  }

  abstract List<Found> find(MapPoint position, double heading);

  @Override
  public final Observation look(MapPoint position, double heading) {
    List<MapPoint> points = new ArrayList<>();
    List<Double> confidences = new ArrayList<>();
    for (Found arc : find(position, heading)) {
      if (arc.diameter() >= sizeGate) {
        points.addAll(arc.points());
        confidences.addAll(Collections.nCopies(arc.points().size(), arc.confidence()));
      }
    }
    if (points.isEmpty()) {
      return Observation.NOTHING;
    }
    List<Landmark> seen =
        world
            .landmarksNear(
                position, pipeline.perception().settings().get(PerceptionSettings.FARTHEST))
            .stream()
            .filter(
                landmark ->
                    landmark.mapped().isPresent()
                        && isAmong(landmark.shape().orElseThrow(), points))
            .toList();
    return new Observation(
        points.stream()
            .map(point -> Offset.of(point.x() - position.x(), point.y() - position.y(), heading))
            .toList(),
        confidences,
        seen);
  }

  private static boolean isAmong(SurfaceFeature.Pit pit, List<MapPoint> points) {
    return points.stream()
            .filter(point -> pit.isOnUpperWall(point, ON_RIM))
            .limit(LEAST_EDGES)
            .count()
        == LEAST_EDGES;
  }
}
