package org.shadownav.render;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.FloatImage;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Pixel;
import org.shadownav.api.StereoCamera;
import org.shadownav.world.SurfaceFeature;

/** What the pixels of a rendered left picture truly show. */
public final class PixelLabels {
  /** Metres. Narrower hollows are part of the soil's roughness. */
  public static final double SMALLEST = 1;

  /** An edge of a crater lies within so many radii of its centre. */
  private static final double OUTER = 1.15;

  private final RenderedPair rendered;
  private final StereoCamera camera;
  private final List<SurfaceFeature.Pit> craters = new ArrayList<>();
  private final List<SurfaceFeature> rocks = new ArrayList<>();

  public PixelLabels(RenderedPair rendered) {
    this.rendered = rendered;
    camera = rendered.pair().camera();
    double widest = rendered.depth().width() / camera.focalLength();
    for (SurfaceFeature feature : rendered.surface().features()) {
      double[] at = rendered.pose().toRover(feature.centre(), 0);
      if (Math.abs(at[1]) > widest * at[0] + 2 * feature.reach() + 1) {
        continue;
      }
      if (!(feature instanceof SurfaceFeature.Pit pit)) {
        rocks.add(feature);
      } else if (pit.diameter() >= SMALLEST) {
        craters.add(pit);
      }
    }
  }

  /** The leading edges: where the near half of a crater drops out of sight. */
  public List<Pixel> edges() {
    FloatImage depth = rendered.depth();
    List<Pixel> edges = new ArrayList<>();
    for (int row = 1; row < depth.height(); row++) {
      for (int column = 0; column < depth.width(); column++) {
        double here = depth.get(column, row);
        // The step in depth from one row of level ground to the next.
        double level = here * here / (camera.focalLength() * camera.height());
        double step = depth.get(column, row - 1) - here;
        if (step > 2.5 * level + 0.3
            && !(here - depth.get(column, row + 1) > step)
            && !(depth.get(column, row - 2) - depth.get(column, row - 1) > step)
            && isOnNearRim(ground(column, row))) {
          edges.add(new Pixel(column, row));
        }
      }
    }
    return edges;
  }

  /** 1 where a pixel shows ground within a crater's crest, and 0 elsewhere. */
  public FloatImage craters() {
    FloatImage depth = rendered.depth();
    float[] mask = new float[depth.width() * depth.height()];
    for (int i = 0; i < mask.length; i++) {
      MapPoint point = ground(i % depth.width(), i / depth.width());
      for (SurfaceFeature.Pit crater : craters) {
        mask[i] = isWithin(crater, point, 1) ? 1 : mask[i];
      }
    }
    return new FloatImage(depth.width(), depth.height(), mask);
  }

  private boolean isOnNearRim(MapPoint point) {
    MapPoint rover = rendered.pose().position();
    return craters.stream()
            .anyMatch(
                crater ->
                    isWithin(crater, point, OUTER)
                        && point.distanceTo(rover) < crater.centre().distanceTo(rover))
        && rocks.stream().noneMatch(rock -> rock.centre().distanceTo(point) < rock.reach() + 0.05);
  }

  private static boolean isWithin(SurfaceFeature.Pit crater, MapPoint point, double radii) {
    double x = point.x() - crater.centre().x();
    double y = point.y() - crater.centre().y();
    if (Math.abs(x) > crater.reach() || Math.abs(y) > crater.reach()) {
      return false;
    }
    double distance = Math.sqrt(x * x + y * y) + 1e-9;
    return distance < radii * crater.crest(x / distance, y / distance).distanceTo(crater.centre());
  }

  /** The place that a pixel shows; far outside the scene for the sky. */
  private MapPoint ground(int column, int row) {
    double depth = rendered.depth().get(column, row);
    double along = Double.isNaN(depth) ? 1e6 : depth;
    double pitch = Math.toRadians(camera.pitch());
    return rendered
        .pose()
        .toMap(
            along
                * (Math.cos(pitch) - (row - camera.cy()) / camera.focalLength() * Math.sin(pitch)),
            along * (camera.cx() - column) / camera.focalLength());
  }
}
