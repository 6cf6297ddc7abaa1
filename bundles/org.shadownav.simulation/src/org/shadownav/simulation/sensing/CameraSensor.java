package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.landmarks.SizeGate;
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
  final SizeGate sizeGate;

  /** Metres to the farthest edge that perception reports. */
  private final double farthest;

  /**
   * An arc on the ground, with the estimate of its crater's diameter and the detector's confidence.
   */
  record Found(List<MapPoint> points, double diameter, double confidence) {}

  CameraSensor(PerceptionPipeline pipeline, SizeGate sizeGate, World world) {
    this.pipeline = pipeline;
    this.world = world;
    this.sizeGate = sizeGate;
    farthest = pipeline.perception().settings().get(PerceptionSettings.FARTHEST);
  }

  /** What the rover makes of some arcs that it found. */
  final Observation observe(List<Found> arcs, MapPoint position, double heading) {
    List<MapPoint> points = new ArrayList<>();
    List<Double> confidences = new ArrayList<>();
    for (Found arc : arcs) {
      if (sizeGate.passes(arc.diameter())) {
        points.addAll(arc.points());
        confidences.addAll(Collections.nCopies(arc.points().size(), arc.confidence()));
      }
    }
    if (points.isEmpty()) {
      return Observation.NOTHING;
    }
    List<Landmark> seen = world.landmarksNear(position, farthest);
    seen.removeIf(
        landmark ->
            landmark.mapped().isEmpty() || !isAmong(landmark.shape().orElseThrow(), points));
    Viewpoint from = new Viewpoint(position, heading);
    List<Offset> edges = new ArrayList<>(points.size());
    for (MapPoint point : points) {
      edges.add(from.offsetOf(point));
    }
    return new Observation(edges, confidences, seen);
  }

  private static boolean isAmong(SurfaceFeature.Pit pit, List<MapPoint> points) {
    int onRim = 0;
    for (int i = 0; i < points.size() && onRim < LEAST_EDGES; i++) {
      onRim += pit.isOnUpperWall(points.get(i), ON_RIM) ? 1 : 0;
    }
    return onRim == LEAST_EDGES;
  }
}
