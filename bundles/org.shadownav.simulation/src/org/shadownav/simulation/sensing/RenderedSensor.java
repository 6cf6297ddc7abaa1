package org.shadownav.simulation.sensing;

import java.util.List;
import java.util.Optional;
import org.shadownav.api.FloatImage;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.landmarks.SizeGate;
import org.shadownav.perception.RimArc;
import org.shadownav.perception.StereoRelief;
import org.shadownav.render.CameraRig;
import org.shadownav.render.RenderedPair;
import org.shadownav.render.RoverPose;
import org.shadownav.simulation.aids.TrueGround;
import org.shadownav.terrain.SiteGrid;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.World;

/** Renders a stereo pair for each frame, and reports what the perception chain finds in it. */
public final class RenderedSensor extends CameraSensor {
  private final long seed;
  private final boolean findsRims;
  private final Optional<TrueGround> relief;

  /** It measures relief if it is given the ground for that. */
  public RenderedSensor(
      PerceptionPipeline pipeline,
      SizeGate sizeGate,
      World world,
      long seed,
      boolean findsRims,
      Optional<TrueGround> relief) {
    super(pipeline, sizeGate, world);
    this.seed = seed;
    this.findsRims = findsRims;
    this.relief = relief;
  }

  /** Renders what a rig sees from a place on the ground, in the world of the run with a seed. */
  public static RenderedPair shoot(
      CameraRig cameras,
      World world,
      Optional<TrueGround> relief,
      long seed,
      MapPoint position,
      double heading) {
    LocalSurface surface = LocalSurface.of(world, position);
    return RenderedPair.of(
        relief
            .map(ground -> surface.on(ground.seen(position, 1.2 * LocalSurface.REACH, false)))
            .orElse(surface),
        position,
        heading,
        cameras,
        SiteGrid.seedAt(world.terrain(), position, seed));
  }

  @Override
  public Observation look(MapPoint position, double heading) {
    RenderedPair rendered = shoot(pipeline.rig(), world, relief, seed, position, heading);
    FloatImage disparity = pipeline.perception().match(rendered.pair());
    // The rover knows its tilt, and so can lay what it sees on the level.
    RoverPose pose = rendered.pose();
    List<RimArc> arcs =
        findsRims ? pipeline.perception().detect(rendered.pair(), disparity).arcs() : List.of();
    List<Found> found =
        arcs.stream()
            .map(
                arc ->
                    new Found(
                        arc.edges().stream()
                            .map(edge -> pose.toMap(edge.forward(), edge.left()))
                            .toList(),
                        arc.diameter(),
                        arc.confidence()))
            .toList();
    Offset slope = new Offset(pose.pitch(), pose.roll());
    return observe(found, position, heading)
        .with(
            relief.flatMap(
                any ->
                    StereoRelief.of(
                        rendered.pair(),
                        disparity,
                        point -> point.levelled(slope),
                        StereoRelief.CELL)));
  }
}
