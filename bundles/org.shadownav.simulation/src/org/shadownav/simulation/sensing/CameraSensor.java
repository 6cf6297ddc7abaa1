package org.shadownav.simulation.sensing;

import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.Offset;
import org.shadownav.simulation.Scenario;
import org.shadownav.world.Landmark;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.World;

/** A sensor that finds arcs, of any crater or none, and passes on those that may be on the map. */
abstract class CameraSensor implements Sensor {
  /** A mapped crater counts as seen when so many edges lie within so many metres of its rim. */
  private static final int LEAST_EDGES = 5;

  private static final double ON_RIM = 1;

  final Scenario scenario;
  final PerceptionPipeline pipeline;
  final World world;
  final int run;

  /** An arc on the map plane, with the estimate of its crater's diameter. */
  record Found(List<MapPoint> points, double diameter) {}

  CameraSensor(Scenario scenario, World world, int run) {
    this.scenario = scenario;
    pipeline = scenario.pipeline().orElseThrow();
    this.world = world;
    this.run = run;
  }

  abstract List<Found> find(MapPoint position, double heading);

  @Override
  public final Observation look(MapPoint position, double heading) {
    List<MapPoint> points =
        find(position, heading).stream()
            .filter(arc -> arc.diameter() >= scenario.sizeGate())
            .flatMap(arc -> arc.points().stream())
            .toList();
    if (points.isEmpty()) {
      return new Observation(List.of(), List.of());
    }
    List<Landmark> seen =
        world.landmarksNear(position, LocalSurface.REACH).stream()
            .filter(
                landmark ->
                    landmark.mapped().isPresent()
                        && points.stream()
                                .filter(point -> landmark.truth().distanceToRim(point) < ON_RIM)
                                .count()
                            >= LEAST_EDGES)
            .toList();
    return new Observation(
        points.stream()
            .map(point -> Offset.of(point.x() - position.x(), point.y() - position.y(), heading))
            .toList(),
        seen);
  }
}
