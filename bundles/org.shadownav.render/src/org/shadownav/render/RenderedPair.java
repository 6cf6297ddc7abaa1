package org.shadownav.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Pixel;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;
import org.shadownav.base.Threads;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/**
 * A rendered pair, with the truth about it.
 *
 * @param depth metres along the left camera's axis; NaN for the sky
 */
public record RenderedPair(
    StereoPair pair, FloatImage depth, LocalSurface surface, RoverPose pose) {
  private static final double RIM_SPACING = 0.1;

  /**
   * A point on the near half of a crater's rim, in metres from under the left camera.
   *
   * @param visible whether it is in the picture, with nothing in front of it
   */
  public record RimPoint(
      SurfaceFeature.Pit crater,
      double forward,
      double left,
      double up,
      Pixel pixel,
      boolean visible) {}

  /** Renders the view from a place. The seed is that of the sensors' noise. */
  public static RenderedPair of(
      LocalSurface surface, MapPoint position, double heading, CameraRig rig, long seed) {
    return Threads.limited(() -> render(surface, position, heading, rig, seed));
  }

  private static RenderedPair render(
      LocalSurface surface, MapPoint position, double heading, CameraRig rig, long seed) {
    RoverPose pose = RoverPose.on(surface, position, heading);
    PolarHeightField field = new PolarHeightField(surface, pose, rig);
    List<CameraRasterizer> cameras =
        Stream.of(0.0, -rig.camera().baseline())
            .parallel()
            .map(left -> new CameraRasterizer(field, rig, pose, left))
            .toList();
    double gain = ImageSensor.gain(cameras.get(0).radiance, rig);
    List<FloatImage> images =
        IntStream.range(0, 2)
            .parallel()
            .mapToObj(
                i -> ImageSensor.expose(cameras.get(i).radiance, gain, rig, Seeds.of(seed, i)))
            .toList();
    return new RenderedPair(
        new StereoPair(images.get(0), images.get(1), rig.camera()),
        new FloatImage(rig.width(), rig.height(), cameras.get(0).depth),
        surface,
        pose);
  }

  /**
   * The true leading edges: the near half of each rim that the rover is outside of and can reach.
   */
  public List<RimPoint> rims() {
    List<RimPoint> points = new ArrayList<>();
    MapPoint rover = pose.position();
    for (SurfaceFeature feature : surface.features()) {
      if (feature instanceof SurfaceFeature.Pit pit
          && pit.centre().distanceTo(rover) > pit.diameter() / 2
          && pit.centre().distanceTo(rover) < LocalSurface.REACH + pit.diameter() / 2) {
        LocalSurface local =
            new LocalSurface(
                surface.dem(),
                surface.features().stream()
                    .filter(
                        other ->
                            other instanceof SurfaceFeature.Pit
                                && other.centre().distanceTo(pit.centre())
                                    < other.reach() + pit.reach())
                    .toList());
        double radius = pit.diameter() / 2;
        double facing = Math.atan2(rover.y() - pit.centre().y(), rover.x() - pit.centre().x());
        int count = (int) (Math.PI / 2 * radius / RIM_SPACING);
        for (int i = -count; i <= count; i++) {
          MapPoint point =
              pit.crest(
                  Math.cos(facing + i * RIM_SPACING / radius),
                  Math.sin(facing + i * RIM_SPACING / radius));
          points.add(rimPoint(pit, pose.toRover(point, local.soil(point))));
        }
      }
    }
    return points;
  }

  private RimPoint rimPoint(SurfaceFeature.Pit pit, double[] at) {
    StereoCamera camera = pair.camera();
    double pitch = Math.toRadians(camera.pitch());
    double along =
        Math.max(1e-3, at[0] * Math.cos(pitch) + (camera.height() - at[2]) * Math.sin(pitch));
    double down = (camera.height() - at[2]) * Math.cos(pitch) - at[0] * Math.sin(pitch);
    Pixel pixel =
        new Pixel(
            (int) Math.round(camera.cx() - camera.focalLength() * at[1] / along),
            (int) Math.round(camera.cy() + camera.focalLength() * down / along));
    return new RimPoint(
        pit,
        at[0],
        at[1],
        at[2],
        pixel,
        at[0] > 0 && depth.get(pixel.column(), pixel.row()) > 0.93 * along);
  }
}
