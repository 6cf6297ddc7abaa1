package org.shadownav.perception;

import java.util.List;
import org.shadownav.base.statistics.LeastSquares;

/** A circle on the ground, in the rover's frame. */
record Circle(double forward, double left, double radius) {
  /** The algebraic fit to some points, repeated without those that lie far from it. */
  static Circle through(List<GroundPoint> points) {
    Circle circle = new Circle(0, 0, 0);
    for (double tolerance : new double[] {Double.POSITIVE_INFINITY, 1, 0.4}) {
      LeastSquares fit = new LeastSquares(3);
      for (GroundPoint point : points) {
        fit.add(
            new double[] {2 * point.forward(), 2 * point.left(), 1},
            point.range() * point.range(),
            circle.distanceTo(point) < tolerance ? 1 : 0.02);
      }
      double[] solved = fit.solve();
      circle =
          new Circle(
              solved[0],
              solved[1],
              Math.sqrt(Math.max(0, solved[2] + solved[0] * solved[0] + solved[1] * solved[1])));
    }
    return circle;
  }

  /** The circle of some radius that touches a point from beyond it. */
  static Circle behind(GroundPoint point, double radius) {
    double stretch = 1 + radius / point.range();
    return new Circle(point.forward() * stretch, point.left() * stretch, radius);
  }

  double distanceTo(GroundPoint point) {
    return Math.abs(point.distanceTo(forward, left) - radius);
  }

  /** Metres from the rover to the centre. */
  double range() {
    return Math.sqrt(forward * forward + left * left);
  }

  /** How far a point lies beyond the centre, as the rover sees it, in radii. */
  double beyond(GroundPoint point) {
    return ((point.forward() - forward) * forward + (point.left() - left) * left)
        / (range() * radius);
  }

  /** Moved away and to the left as the rover sees it, and widened, all in metres. */
  Circle moved(double away, double aside, double wider) {
    return new Circle(
        forward + (away * forward - aside * left) / range(),
        left + (away * left + aside * forward) / range(),
        Math.max(0.2, radius + wider));
  }
}
