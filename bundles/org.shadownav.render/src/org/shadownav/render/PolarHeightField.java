package org.shadownav.render;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.StereoCamera;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/**
 * The heights ahead of the rover, on lines that fan out from under the lamp. Along such a line a
 * shadow is a running maximum; and as the cameras stand beside the lamp, their own lines are the
 * same ones, shifted sideways by an amount that depends on the row alone.
 */
final class PolarHeightField {
  static final int ROWS = 700;

  private static final FractalNoise BUMPS = new FractalNoise(1, 0.45);

  /** The two scales of roughness: metres between samples, and of height. */
  private static final double COARSE = 0.16;

  private static final double COARSE_HEIGHT = 0.012;
  static final double FINE = 0.021;
  private static final double FINE_HEIGHT = 0.002;

  /** The DEM is smooth, so it is asked at every so many columns. */
  private static final int DEM_EVERY = 32;

  /** Heights of a crater or a rock that are enough, from its centre to its reach. */
  private static final int SAMPLES_IN_REACH = 60;

  final int columns;

  /** That of the soil's texture. */
  final MapPoint origin;

  /** The tangent of the widest line's angle, and the step from line to line. */
  final double widest;

  final double step;
  final double perStep;

  /** Rows for each metre, from each row to the next. */
  final double[] perGap;

  /** Metres left of the left camera that the lamp is. */
  final double lampLeft;

  final float[] heights;

  /** 1 where the lamp shines, and 0 in its shadows. */
  final byte[] lit;

  /** Rows are evenly spaced in the root of their distance. */
  private final double firstRoot;

  private final double rootStep;
  private final double perRoot;

  PolarHeightField(LocalSurface surface, RoverPose pose, CameraRig rig) {
    StereoCamera camera = rig.camera();
    origin = surface.origin();
    lampLeft = -camera.baseline() / 2;
    double nearest =
        Math.min(1.5, 0.4 * camera.height() / Math.max(0.1, -rig.riseAt(rig.height())));
    widest =
        rig.width() / 2.0 / camera.focalLength() / rig.forwardAt(rig.height())
            + camera.baseline() / 4;
    columns = rig.width() / DEM_EVERY * DEM_EVERY + 1;
    step = 2 * widest / (columns - 1);
    firstRoot = Math.sqrt(nearest);
    rootStep = (Math.sqrt(LocalSurface.REACH) - firstRoot) / (ROWS - 1);
    perStep = 1 / step;
    perRoot = 1 / rootStep;
    perGap =
        IntStream.range(0, ROWS)
            .mapToDouble(row -> 1 / (forwardOf(row + 1) - forwardOf(row)))
            .toArray();
    heights = new float[ROWS * columns];
    lit = new byte[heights.length];
    IntStream.range(0, ROWS).parallel().forEach(row -> fillRow(row, surface, pose));
    surface.features().forEach(feature -> add(feature, pose));
    castShadows(camera.height() - rig.lampDrop());
  }

  double forwardOf(int row) {
    double root = firstRoot + row * rootStep;
    return root * root;
  }

  /** With a fraction. */
  double rowOf(double forward) {
    return (Math.sqrt(forward) - firstRoot) * perRoot;
  }

  /** With a fraction. */
  double columnOf(double forward, double left) {
    return columnOf((left - lampLeft) / forward);
  }

  /** The same, for the tangent of a bearing from the lamp. */
  double columnOf(double tangent) {
    return (tangent + widest) * perStep;
  }

  private double leftOf(double forward, int column) {
    return lampLeft + (column * step - widest) * forward;
  }

  private void fillRow(int row, LocalSurface surface, RoverPose pose) {
    double forward = forwardOf(row);
    MapPoint first = pose.toMap(forward, leftOf(forward, 0));
    MapPoint second = pose.toMap(forward, leftOf(forward, 1));
    double dx = second.x() - first.x();
    double dy = second.y() - first.y();
    double[] dem =
        IntStream.rangeClosed(0, columns / DEM_EVERY + 1)
            .mapToObj(i -> first.plus(i * DEM_EVERY * dx, i * DEM_EVERY * dy))
            .mapToDouble(
                point -> pose.toRover(point, surface.dem().applyAsDouble(point.x(), point.y()))[2])
            .toArray();
    // Bumps that are finer than the rows would only be noise.
    double fine = FINE_HEIGHT * Math.max(0, 1 - (forwardOf(row + 1) - forward) / (4 * FINE));
    double x = first.x() - origin.x();
    double y = first.y() - origin.y();
    for (int column = 0; column < columns; column++, x += dx, y += dy) {
      int before = column / DEM_EVERY;
      double height =
          dem[before]
              + (dem[before + 1] - dem[before]) * (column % DEM_EVERY) * (1.0 / DEM_EVERY)
              + COARSE_HEIGHT * BUMPS.at(x * (1 / COARSE), y * (1 / COARSE));
      heights[row * columns + column] =
          (float) (fine > 0 ? height + fine * BUMPS.at(y * (1 / FINE), x * (1 / FINE)) : height);
    }
  }

  private void add(SurfaceFeature feature, RoverPose pose) {
    double[] centre = pose.toRover(feature.centre(), 0);
    double ahead = pose.forwardScale();
    double aside = pose.leftScale();
    double reach = feature.reach();
    double sin = Math.sin(Math.toRadians(pose.heading()));
    double cos = Math.cos(Math.toRadians(pose.heading()));
    // The rover does not drive over a rock that its cameras would be inside.
    if (centre[0] + reach / ahead <= 0
        || feature instanceof SurfaceFeature.Rock && Math.hypot(centre[0], centre[1]) < 1 + reach) {
      return;
    }
    int last = (int) Math.min(ROWS - 1, rowOf(centre[0] + reach / ahead));
    for (int row = (int) Math.max(0, Math.ceil(rowOf(Math.max(0, centre[0] - reach / ahead))));
        row <= last;
        row++) {
      double forward = forwardOf(row);
      double along = (forward - centre[0]) * ahead;
      double half = Math.sqrt(Math.max(0, reach * reach - along * along)) / aside;
      int end = (int) Math.min(columns - 1, Math.floor(columnOf(forward, centre[1] + half)));
      int column = (int) Math.max(0, Math.ceil(columnOf(forward, centre[1] - half)));
      // A wide feature is smooth from one column to the next, and is interpolated.
      int stride = (int) Math.max(1, reach / (SAMPLES_IN_REACH * step * forward));
      double before = 0;
      for (int from = column; column < end + stride; from = column + 1, column += stride) {
        double across = (leftOf(forward, column) - centre[1]) * aside;
        double height =
            ahead * aside * feature.height(along * sin - across * cos, along * cos + across * sin);
        double rise = stride == 1 ? 0 : (height - before) / stride;
        for (int at = from; at <= Math.min(end, column); at++) {
          heights[row * columns + at] += (float) (height - rise * (column - at));
        }
        before = height;
      }
    }
  }

  private void castShadows(double lampHeight) {
    float[] horizon = new float[columns];
    Arrays.fill(horizon, Float.NEGATIVE_INFINITY);
    for (int row = 0; row < ROWS; row++) {
      float perMetre = (float) (1 / forwardOf(row));
      for (int column = 0; column < columns; column++) {
        float rise = (heights[row * columns + column] - (float) lampHeight) * perMetre;
        if (rise >= horizon[column]) {
          horizon[column] = rise;
          lit[row * columns + column] = 1;
        }
      }
    }
  }

  /** Whether no ground of the fan stands between a point and a light in some direction. */
  boolean isClear(double forward, double left, double up, double[] towards) {
    for (double distance = 0.08; distance < LocalSurface.REACH; distance *= 1.25) {
      double ahead = forward + distance * towards[0];
      int row = ahead <= 0 ? -1 : (int) Math.round(rowOf(ahead));
      long column = row < 0 ? -1 : Math.round(columnOf(ahead, left + distance * towards[1]));
      if (row >= ROWS || column < 0 || column >= columns) {
        return true;
      }
      if (heights[row * columns + (int) column] > up + distance * towards[2] + 0.01) {
        return false;
      }
    }
    return true;
  }
}
