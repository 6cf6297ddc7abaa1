package org.shadownav.simulation;

import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.render.Shot;
import org.shadownav.terrain.World;

/** Renders a stereo pair for each frame, and reports what the perception chain finds in it. */
final class RenderedSensor extends CameraSensor {
  RenderedSensor(Scenario scenario, World world, int run) {
    super(scenario, world, run);
  }

  @Override
  List<Found> find(MapPoint position, double heading) {
    Shot shot = scenario.shoot(vision.rig(), run, position, heading);
    // The rover knows its tilt, and so can lay what it sees on the level.
    return vision.perception().detect(shot.pair()).arcs().stream()
        .map(
            arc ->
                new Found(
                    arc.edges().stream()
                        .map(edge -> shot.stance().toMap(edge.forward(), edge.left()))
                        .toList(),
                    arc.diameter()))
        .toList();
  }
}
