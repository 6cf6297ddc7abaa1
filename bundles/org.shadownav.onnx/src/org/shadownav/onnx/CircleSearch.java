package org.shadownav.onnx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.imgproc.Imgproc;
import org.shadownav.api.FloatImage;
import org.shadownav.opencv.Mats;

/** Finds the discs or the rings in a map of probabilities, by matching a template of each size. */
final class CircleSearch {
  /** Pixels. The host looks for wider craters in a reduced copy of the picture. */
  private static final double SMALLEST_RADIUS = 2.5;

  private static final double LARGEST_RADIUS = 52;
  private static final double RADIUS_STEP = 1.07;

  /** The share by which a circle must be more marked than the ground beside it. */
  private static final double LEAST_CONTRAST = 0.5;

  /** Where two rims cross, half of a small ring fits between them. */
  private static final double LEAST_RING_CONTRAST = 0.6;

  /** A disc is compared with the band out to so many radii, and a ring with a disc within it. */
  private static final double OUTER = 1.3;

  private static final double INNER = 0.6;

  /** A rim is thin and not quite round, so a ring may miss it by a pixel and so many radii. */
  private static final double UNEVENNESS = 0.04;

  /** In pixels from the top left corner. */
  record Circle(double x, double y, double radius, double confidence) {
    boolean resembles(Circle other) {
      double larger = Math.max(radius, other.radius);
      return Math.hypot(x - other.x, y - other.y) < 0.7 * larger
          && Math.min(radius, other.radius) > 0.45 * larger;
    }
  }

  private final Plane map;
  private final double threshold;
  private final boolean filled;

  /** For each pixel, the best contrast of a circle around it, and that circle's radius. */
  private final float[] contrasts;

  private final float[] radii;

  private CircleSearch(Plane map, double threshold, boolean filled) {
    this.map = map;
    this.threshold = threshold;
    this.filled = filled;
    contrasts = new float[map.values().length];
    radii = new float[contrasts.length];
  }

  /** The circles that are marked from a threshold on, the best first. */
  static List<Circle> of(Plane map, double threshold, boolean filled) {
    CircleSearch search = new CircleSearch(map, threshold, filled);
    search.match();
    List<Circle> circles = new ArrayList<>();
    IntStream.range(0, map.values().length)
        .filter(search::isPeak)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> -search.contrasts[at]))
        .map(search::circle)
        .filter(circle -> circles.stream().noneMatch(circle::resembles))
        .forEachOrdered(circles::add);
    return circles;
  }

  private void match() {
    try (Mats mats = new Mats()) {
      Mat marks = mats.of(map.image());
      Imgproc.threshold(marks, marks, Math.nextDown((float) threshold), 1, Imgproc.THRESH_BINARY);
      if (Core.countNonZero(marks) == 0) {
        return;
      }
      Mat squares = filled ? marks : squaredDistances(marks, mats);
      Mat response = mats.next();
      float[] values = new float[contrasts.length];
      for (double radius = SMALLEST_RADIUS; radius < LARGEST_RADIUS; radius *= RADIUS_STEP) {
        if (!filled) {
          Core.multiply(squares, new Scalar(-Math.pow(1 + UNEVENNESS * radius, -2)), marks);
          Core.exp(marks, marks);
        }
        Imgproc.filter2D(marks, response, -1, mats.of(template(radius)));
        response.get(0, 0, values);
        for (int i = 0; i < values.length; i++) {
          if (values[i] > contrasts[i]) {
            contrasts[i] = values[i];
            radii[i] = (float) radius;
          }
        }
      }
    }
  }

  /**
   * Gives the mean over a disc or a ring, less the mean over the ground that it is compared with.
   */
  private FloatImage template(double radius) {
    double outer = filled ? OUTER * radius + 1 : radius + 1;
    int reach = (int) Math.ceil(outer);
    int side = 2 * reach + 1;
    double[] own = new double[side * side];
    double[] beside = new double[own.length];
    for (int i = 0; i < own.length; i++) {
      double distance = Math.hypot(i % side - reach, i / side - reach);
      own[i] = filled ? within(radius, distance) : Math.max(0, 1 - Math.abs(distance - radius));
      beside[i] = filled ? within(outer, distance) - own[i] : within(INNER * radius - 1, distance);
    }
    double ownSum = Arrays.stream(own).sum();
    double besideSum = Arrays.stream(beside).sum();
    float[] weights = new float[own.length];
    for (int i = 0; i < own.length; i++) {
      weights[i] = (float) (own[i] / ownSum - beside[i] / besideSum);
    }
    return new FloatImage(side, side, weights);
  }

  /** From each pixel to the nearest mark. */
  private static Mat squaredDistances(Mat marks, Mats mats) {
    Mat unmarked = mats.next();
    Core.compare(marks, new Scalar(0), unmarked, Core.CMP_EQ);
    Mat distances = mats.next();
    Imgproc.distanceTransform(unmarked, distances, Imgproc.DIST_L2, Imgproc.DIST_MASK_PRECISE);
    Core.multiply(distances, distances, distances);
    return distances;
  }

  /** The share of a pixel that a disc covers. */
  private static double within(double radius, double distance) {
    return Math.max(0, Math.min(1, radius - distance + 0.5));
  }

  private float contrast(int column, int row) {
    return contrasts[
        Math.max(0, Math.min(map.height() - 1, row)) * map.width()
            + Math.max(0, Math.min(map.width() - 1, column))];
  }

  private boolean isPeak(int at) {
    return contrasts[at] >= (filled ? LEAST_CONTRAST : LEAST_RING_CONTRAST)
        && IntStream.range(0, 9)
            .allMatch(
                near ->
                    contrasts[at]
                        >= contrast(
                            at % map.width() + near % 3 - 1, at / map.width() + near / 3 - 1));
  }

  /** Its confidence is the geometric mean of its contrast and the probability of its marks. */
  private Circle circle(int at) {
    int column = at % map.width();
    int row = at / map.width();
    int reach = (int) radii[at] + 1;
    float[] around = map.window(column - reach, row - reach, 2 * reach + 1, 2 * reach + 1).values();
    double probability =
        IntStream.range(0, around.length)
            .mapToDouble(i -> around[i])
            .filter(value -> value >= threshold)
            .average()
            .orElse(threshold);
    return new Circle(
        column + 0.5 + summit(contrast(column - 1, row), contrasts[at], contrast(column + 1, row)),
        row + 0.5 + summit(contrast(column, row - 1), contrasts[at], contrast(column, row + 1)),
        radii[at],
        Math.min(1, Math.sqrt(contrasts[at] * probability)));
  }

  /** How far from the middle one of three values the parabola through them is highest. */
  private static double summit(double before, double peak, double after) {
    return (after - before) / (2 * (2 * peak - before - after) + 1e-6);
  }
}
