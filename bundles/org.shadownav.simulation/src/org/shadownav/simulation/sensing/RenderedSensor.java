package org.shadownav.simulation.sensing;

import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.landmarks.SizeGate;
import org.shadownav.render.CameraRig;
import org.shadownav.render.RenderedPair;
import org.shadownav.terrain.SiteGrid;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.World;

/** Renders a stereo pair for each frame, and reports what the perception chain finds in it. */
public final class RenderedSensor extends CameraSensor {
  private final long seed;

  public RenderedSensor(PerceptionPipeline pipeline, SizeGate sizeGate, World world, long seed) {
    super(pipeline, sizeGate, world);
    this.seed = seed;
  }

  /** Renders what a rig sees from a place on the ground, in the world of the run with a seed. */
  public static RenderedPair shoot(
      CameraRig cameras, World world, long seed, MapPoint position, double heading) {
    return RenderedPair.of(
        LocalSurface.of(world, position),
        position,
        heading,
        cameras,
        SiteGrid.seedAt(world.terrain(), position, seed));
  }

  @Override
  List<Found> find(MapPoint position, double heading) {
    RenderedPair rendered = shoot(pipeline.rig(), world, seed, position, heading);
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
