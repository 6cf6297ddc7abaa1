package org.shadownav.simulation.sensing;

import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.render.RenderedPair;
import org.shadownav.simulation.Scenario;
import org.shadownav.world.World;

/** Renders a stereo pair for each frame, and reports what the perception chain finds in it. */
public final class RenderedSensor extends CameraSensor {
  public RenderedSensor(Scenario scenario, World world, int run) {
    super(scenario, world, run);
  }

  @Override
  List<Found> find(MapPoint position, double heading) {
    RenderedPair rendered = scenario.shoot(pipeline.rig(), world, run, position, heading);
    // The rover knows its tilt, and so can lay what it sees on the level.
    return pipeline.perception().detect(rendered.pair()).arcs().stream()
        .map(
            arc ->
                new Found(
                    arc.edges().stream()
                        .map(edge -> rendered.pose().toMap(edge.forward(), edge.left()))
                        .toList(),
                    arc.diameter(),
                    arc.confidence()))
        .toList();
  }
}
