package org.shadownav.benchmarks.logs;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;

/** Gives the points of the rims in a view of 90°, fewer and noisier with range. */
final class SyntheticCamera {
  /** Metres: the greatest range of a point. */
  static final double FARTHEST = 21;

  /** Metres between the points of a rim. */
  private static final double SPACING = 0.4;

  /** The edges of one frame, each with a detector's confidence. */
  record Picture(List<Offset> edges, List<Double> confidences) {}

  private final SyntheticScene scene;
  private final RandomGenerator random;
  private final boolean hasFalseArcs;

  /**
   * The share of error in a range of 12 m, and the power of the range by which that share grows.
   */
  private final double noise;

  private final double growth;

  /** The factor by which all ranges are wrong. */
  private final double scale;

  SyntheticCamera(SyntheticLog.Kind kind, SyntheticScene scene, RandomGenerator random) {
    this.scene = scene;
    this.random = random;
    hasFalseArcs = kind == SyntheticLog.Kind.ROVER;
    noise = random.nextDouble(0.015, 0.03);
    growth = random.nextDouble();
    scale = kind == SyntheticLog.Kind.CLEAN ? 1 : 1 + random.nextDouble(-0.01, 0.01);
  }

  Picture look(MapPoint rover, double heading) {
    Picture picture = new Picture(new ArrayList<>(), new ArrayList<>());
    for (SyntheticScene.GroundObject object : scene.near(rover, FARTHEST)) {
      add(picture, object, rover, heading, random.nextDouble(0.5, 1));
    }
    if (hasFalseArcs && random.nextDouble() < 0.15) {
      MapPoint centre =
          new Offset(random.nextDouble(10, 25), random.nextDouble(-12, 12)).from(rover, heading);
      add(
          picture,
          new SyntheticScene.GroundObject(
              new Crater(centre, random.nextDouble(3, 16)), false, 1, 0, 0.1, random.nextDouble(6)),
          rover,
          heading,
          random.nextDouble(0.2, 0.7));
    }
    return picture;
  }

  private void add(
      Picture picture,
      SyntheticScene.GroundObject object,
      MapPoint rover,
      double heading,
      double confidence) {
    double dx = object.crater().centre().x() - rover.x();
    double dy = object.crater().centre().y() - rover.y();
    double radius = object.crater().diameter() / 2;
    double chance = object.clearness() * Math.min(1, (FARTHEST - Math.hypot(dx, dy) + radius) / 10);
    int count = (int) Math.max(8, 2 * Math.PI * radius / SPACING);
    double first = random.nextDouble();
    Offset east = Offset.of(1, 0, heading);
    for (int i = random.nextDouble() < chance ? 0 : count; i < count; i++) {
      double angle = 2 * Math.PI * (i + first) / count;
      double outX = Math.cos(angle);
      double outY = Math.sin(angle);
      double x = dx + object.radiusAt(angle) * outX;
      double y = dy + object.radiusAt(angle) * outY;
      Offset point =
          new Offset(x * east.forward() - y * east.left(), x * east.left() + y * east.forward());
      double range = point.length();
      if ((outX * dx + outY * dy < 0 || object.showsFarRim())
          && range > 2.5
          && range < FARTHEST
          && point.forward() > Math.abs(point.left())
          && random.nextDouble() < 0.85) {
        double stretch = scale + noise * Math.pow(range / 12, growth) * random.nextGaussian();
        picture
            .edges()
            .add(
                new Offset(
                    point.forward() * stretch + 0.06 * random.nextGaussian(),
                    point.left() * stretch + 0.06 * random.nextGaussian()));
        picture.confidences().add(confidence);
      }
    }
  }
}
