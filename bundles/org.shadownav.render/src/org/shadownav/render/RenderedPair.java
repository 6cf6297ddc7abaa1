package org.shadownav.render;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Pixel;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;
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

  /** The pixels of those rims at which the ground really drops out of sight. */
  public Set<Pixel> brinks() {
    Set<Pixel> brinks = new HashSet<>();
    List<RimPoint> rims = rims();
    for (int i = 1; i < rims.size(); i++) {
      RimPoint point = rims.get(i);
      Pixel before = rims.get(i - 1).pixel();
      if (point.visible()
          && rims.get(i - 1).visible()
          && point.crater() == rims.get(i - 1).crater()) {
        IntStream.rangeClosed(
                Math.min(before.column(), point.pixel().column()),
                Math.max(before.column(), point.pixel().column()))
            .forEach(column -> brink(column, point).ifPresent(brinks::add));
      }
    }
    return brinks;
  }

  /** A step in depth near a rim that is well over that from one row of level ground to the next. */
  private Optional<Pixel> brink(int column, RimPoint point) {
    StereoCamera camera = pair.camera();
    double step = point.forward() * point.forward() / (camera.focalLength() * camera.height());
    // A worn crater's edge lies inside its crest.
    double slack =
        0.6
            + 0.08 * point.forward()
            + point.crater().profile().softness() * point.crater().diameter();
    int rows = 2 + (int) (0.4 / step);
    return IntStream.rangeClosed(point.pixel().row() - rows, point.pixel().row() + rows)
        .filter(
            row ->
                depth.get(column, row - 1) - depth.get(column, row) > 2.5 * step + 0.3
                    && Math.abs(depth.get(column, row) - point.forward()) < slack)
        .mapToObj(row -> new Pixel(column, row))
        .findFirst();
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
