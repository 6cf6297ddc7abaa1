package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.MapPoint;
import org.shadownav.api.StereoCamera;
import org.shadownav.localization.Offset;
import org.shadownav.perception.PerceptionSettings;
import org.shadownav.perception.RimGrouping;
import org.shadownav.world.SurfaceFeature;

/**
 * How a crater lies before a camera, as far as a detector cares.
 *
 * @param arc the near half of its rim that is in the picture and in range, from its middle outwards
 * @param traits what the chance of finding it is taken to depend on
 */
record CraterView(SurfaceFeature.Pit pit, List<MapPoint> arc, double range, double[] traits) {
  static final int TRAITS = 12;

  /** Metres between the points of an arc, as perception reports them. */
  static final double SPACING = RimGrouping.SPACING;

  /** Empty if none of it can be seen. */
  static Optional<CraterView> of(
      SurfaceFeature.Pit pit, MapPoint position, double heading, PerceptionPipeline pipeline) {
    double radius = pit.diameter() / 2;
    double range = pit.centre().distanceTo(position) - radius;
    double farthest = pipeline.perception().settings().get(PerceptionSettings.FARTHEST);
    Offset centre =
        Offset.of(pit.centre().x() - position.x(), pit.centre().y() - position.y(), heading);
    if (range <= 0 || range > farthest || centre.forward() < -radius) {
      return Optional.empty();
    }
    StereoCamera camera = pipeline.rig().camera();
    double nearest =
        camera.height()
            / Math.tan(
                Math.toRadians(camera.pitch()) + Math.atan(camera.cy() / camera.focalLength()));
    double facing = Math.atan2(-centre.left(), -centre.forward());
    int count = 1 + 2 * (int) (Math.PI / 2 * radius / SPACING);
    List<MapPoint> arc = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double angle = facing + (i % 2 == 0 ? i : -1 - i) / 2 * SPACING / radius;
      Offset point =
          new Offset(
              centre.forward() + radius * Math.cos(angle),
              centre.left() + radius * Math.sin(angle));
      if (point.forward() > nearest
          && Math.abs(point.left()) < point.forward() * camera.cx() / camera.focalLength()
          && point.length() < farthest) {
        arc.add(point.from(position, heading));
      }
    }
    // Held to the sizes and depths that a profile is measured on.
    double far = Math.max(4, range) / 10 - 1;
    double size = Math.log(Math.min(30, Math.max(2, pit.diameter())) / 8);
    double depth = Math.log(Math.min(0.16, Math.max(0.02, pit.depth() / pit.diameter())) / 0.08);
    double cut = 1 - (double) arc.size() / count;
    return arc.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new CraterView(
                pit,
                arc,
                range,
                new double[] {
                  1,
                  far,
                  far * far,
                  size,
                  size * size,
                  depth,
                  depth * depth,
                  far * size,
                  far * depth,
                  size * depth,
                  cut,
                  cut * cut
                }));
  }
}
