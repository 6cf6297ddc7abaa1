package org.shadownav.simulation.drive;

import java.util.Optional;
import org.shadownav.api.AidKind;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.aids.TrueGround;
import org.shadownav.simulation.sensing.IdealSensor;
import org.shadownav.simulation.sensing.ModelledRelief;
import org.shadownav.simulation.sensing.ModelledSensor;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.simulation.sensing.RenderedSensor;
import org.shadownav.simulation.sensing.Sensor;
import org.shadownav.world.World;

/** Makes the sensor of a run, for the sensing and the aids that a scenario chooses. */
final class RunSensor {
  private RunSensor() {}

  /** A new one, in the world of a run. It measures relief if it is given the ground for that. */
  static Sensor of(Scenario scenario, World world, Optional<TrueGround> ground, int run) {
    long seed = scenario.seedOf(run);
    boolean rims = scenario.aids().contains(AidKind.CRATERS);

    Sensor nothing = (position, heading) -> Sensor.Observation.NOTHING;
    if (!rims && ground.isEmpty()) {
      return nothing;
    }
    if (scenario.isRendered()) {
      return new RenderedSensor(
          scenario.pipeline().orElseThrow(), scenario.sizeGate(), world, seed, rims, ground);
    }
    Sensor edges = rims ? ofRims(scenario, world, seed) : nothing;
    if (ground.isEmpty()) {
      return edges;
    }
    ModelledRelief relief =
        new ModelledRelief(PerceptionPipeline.rig(scenario.mission()), world, ground.get(), seed);
    return (position, heading) ->
        edges.look(position, heading).with(relief.look(position, heading));
  }

  private static Sensor ofRims(Scenario scenario, World world, long seed) {
    return scenario.pipeline().isEmpty()
        ? new IdealSensor(world, scenario.rig())
        : new ModelledSensor(
            scenario.pipeline().orElseThrow(),
            scenario.profile().orElseThrow(),
            scenario.sizeGate(),
            scenario.rover().get(RoverSettings.FRAME_SPACING),
            world,
            seed);
  }
}
