package org.shadownav.camera;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.StereoCamera;
import org.shadownav.base.statistics.LeastSquares;
import org.shadownav.camera.calibration.Pinhole;
import org.shadownav.perception.GroundPoint;

/**
 * The left camera's place over the ground.
 *
 * @param height metres
 * @param pitch degrees below level
 * @param roll degrees, positive when the left side is up
 */
public record GroundPlane(double height, double pitch, double roll) {
  private static final int TRIALS = 200;
  private static final int LEAST_POINTS = 10;
  private static final int STEP = 12;

  /** A point is on the plane within this share of the camera's height. */
  private static final double TOLERANCE = 0.025;

  /** Ground is near, and is fitted, while its disparity is this share of the nearest ground's. */
  private static final double NEAR = 0.4;

  /** The plane of the near ground in a disparity map; empty if too little of it was matched. */
  public static Optional<GroundPlane> fit(FloatImage disparity, StereoCamera camera) {
    List<PatchMatch> points = new ArrayList<>();
    for (int row = 0; row < disparity.height(); row += STEP) {
      for (int column = 0; column < disparity.width(); column += STEP) {
        if (disparity.get(column, row) > 0) {
          points.add(new PatchMatch(column, row, disparity.get(column, row), 0));
        }
      }
    }
    return fit(
        points,
        new Pinhole(camera.focalLength(), camera.focalLength(), camera.cx(), camera.cy()),
        camera.baseline());
  }

  /** By random sampling and consensus, among planes that could be ground, then by least squares. */
  static Optional<GroundPlane> fit(List<PatchMatch> matches, Pinhole camera, double baseline) {
    double nearest =
        matches.stream()
            .mapToDouble(PatchMatch::disparity)
            .sorted()
            .skip(matches.size() * 9L / 10)
            .findFirst()
            .orElse(0);
    // Scaled so that each point of a plane gives 1 when multiplied by its normal over its distance.
    List<double[]> points =
        matches.stream()
            .filter(match -> match.disparity() > Math.max(1, NEAR * nearest))
            .map(
                match ->
                    DoubleStream.of(
                            match.column() - camera.cx(), match.row() - camera.cy(), camera.fx())
                        .map(pixels -> pixels * baseline / match.disparity())
                        .toArray())
            .toList();
    RandomGenerator random = new SplittableRandom(1);
    List<double[]> best = List.of();
    for (int trial = 0; trial < TRIALS && points.size() >= LEAST_POINTS; trial++) {
      double[] plane = through(random.ints(3, 0, points.size()).mapToObj(points::get).toList());
      List<double[]> on = of(plane).isPlausible() ? on(plane, points) : List.of();
      best = on.size() > best.size() ? on : best;
    }
    return best.size() < Math.max(LEAST_POINTS, points.size() / 5)
        ? Optional.empty()
        : Optional.of(of(through(on(through(best), points)))).filter(GroundPlane::isPlausible);
  }

  private static double[] through(List<double[]> points) {
    LeastSquares fit = new LeastSquares(3);
    points.forEach(point -> fit.add(point, 1, 1));
    return fit.solve();
  }

  private static List<double[]> on(double[] plane, List<double[]> points) {
    return points.stream()
        .filter(point -> Math.abs(LeastSquares.dot(plane, point) - 1) < TOLERANCE)
        .toList();
  }

  private static GroundPlane of(double[] plane) {
    double height = 1 / Math.sqrt(LeastSquares.dot(plane, plane));
    return new GroundPlane(
        height,
        Math.toDegrees(Math.atan2(plane[2], plane[1])),
        Math.toDegrees(Math.asin(plane[0] * height)));
  }

  private boolean isPlausible() {
    return height > 0 && pitch > -20 && pitch < 75 && Math.abs(roll) < 35;
  }

  /** Whether one rover could stand over both, on rough ground. */
  public boolean resembles(GroundPlane other) {
    return Math.abs(Math.log(height / other.height)) < 0.5
        && Math.hypot(pitch - other.pitch, roll - other.roll) < 25;
  }

  /** A point that was placed as if the camera had no roll, placed with it. */
  public GroundPoint level(GroundPoint point) {
    return point.rolled(height, roll);
  }
}
