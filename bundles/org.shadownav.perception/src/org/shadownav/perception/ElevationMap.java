package org.shadownav.perception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.shadownav.api.FloatImage;
import org.shadownav.api.StereoCamera;

/**
 * The ground's height from stereo, without its rocks. Ground that is hidden or in shadow, between
 * ground that was seen, is taken to dip.
 */
final class ElevationMap {
  /** The slope at which unseen ground is taken to fall away from both of its borders. */
  private static final double DIP = 0.15;

  /** Pixels of disparity. A smaller step between two matches is noise, and hides no ground. */
  private static final double LEAST_GAP = 1;

  /**
   * A rock is narrower than the first of these shares of the camera's height, and higher than the
   * second.
   */
  private static final double ROCK_WIDTH = 0.9;

  private static final double ROCK_HEIGHT = 0.08;

  /** Rows that it takes to believe in ground beyond a wide gap. */
  private static final int LEAST_RUN = 6;

  final PolarGrid grid;

  /** Metres; NaN where unknown. */
  final float[] heights;

  /** 1 where stereo saw the ground, falling to 0 in gaps. */
  final float[] seen;

  private final StereoCamera camera;

  ElevationMap(StereoCamera camera, FloatImage disparity, double farthest) {
    this.camera = camera;
    grid = PolarGrid.of(camera, disparity.width(), disparity.height(), farthest);
    heights = new float[grid.columns() * grid.rows()];
    seen = new float[heights.length];
    Arrays.fill(heights, Float.NaN);
    for (int column = 0; column < grid.columns(); column++) {
      fill(column, profile(disparity, grid.bearing(column)));
    }
    for (int row = 0; row < grid.rows(); row++) {
      removeRocks(row);
    }
  }

  /** Metres of range that one pixel of disparity makes, at some range. */
  double rangePerPixel(double range) {
    return range * range / (camera.focalLength() * camera.baseline());
  }

  /** Metres of height that one pixel of disparity makes on level ground, at some range. */
  double heightPerPixel(double range) {
    return rangePerPixel(range) * camera.height() / range;
  }

  /** Whether a point stands clear of the ground, as the top of a rock does. */
  boolean isAbove(GroundPoint point) {
    return point.up()
            - grid.at(
                heights, (float) grid.column(point.bearing()), (float) grid.row(point.range()))
        > ROCK_HEIGHT * camera.height();
  }

  /** The matches along one bearing, from near to far. */
  private List<GroundPoint> profile(FloatImage disparity, double bearing) {
    double pitch = Math.toRadians(camera.pitch());
    double tangent = Math.tan(bearing);
    double sin = Math.sin(pitch);
    double cos = Math.cos(pitch);
    int spread = (int) Math.max(1, camera.focalLength() * PolarGrid.STEP / 3);
    int[] rows = new int[disparity.height()];
    double[] aheads = new double[rows.length];
    double[] inverses = new double[rows.length];
    int count = 0;
    double margin = 0.035 * disparity.width();
    for (int row = rows.length - 1; row >= 0; row--) {
      double ahead = camera.focalLength() * cos - (row - camera.cy()) * sin;
      int column = (int) Math.round(camera.cx() - ahead * tangent);
      double value =
          median(
              disparity.get(column - spread, row),
              disparity.get(column, row),
              disparity.get(column + spread, row));
      // Matches fail near the sides, and where the right camera does not see the ground.
      if (value > 0
          && ahead > 0
          && column > margin + Math.max(0, camera.groundDisparity(row))
          && column < disparity.width() - margin) {
        rows[count] = row;
        aheads[count] = ahead;
        inverses[count++] = value / (camera.baseline() * ahead);
      }
    }
    int[] kept = longestFalling(inverses, count);
    double[] falling = falling(Arrays.stream(kept).mapToDouble(i -> inverses[i]).toArray());
    List<GroundPoint> points = new ArrayList<>();
    for (int i = 0; i < kept.length; i++) {
      double forward = 1 / falling[i];
      double drop = camera.focalLength() * sin + (rows[kept[i]] - camera.cy()) * cos;
      points.add(
          new GroundPoint(
              forward, forward * tangent, camera.height() - forward * drop / aheads[kept[i]]));
    }
    // A few matches far behind all the others are more likely wrong than a glimpse of distant
    // ground.
    for (int i = Math.max(1, kept.length - LEAST_RUN); i < kept.length; i++) {
      if (falling[i] < 0.7 * falling[i - 1]) {
        return points.subList(0, i);
      }
    }
    return points;
  }

  /** NaN if any is. */
  private static float median(float a, float b, float c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  /**
   * Ground lies further away with each row up the picture, so mismatches break the order. This
   * gives the indices of the values that are close to the longest run that keeps it.
   */
  private int[] longestFalling(double[] values, int count) {
    int[] tails = new int[count];
    int[] before = new int[count];
    int length = 0;
    for (int i = 0; i < count; i++) {
      int low = 0;
      for (int high = length; low < high; ) {
        int middle = (low + high) >>> 1;
        if (values[tails[middle]] >= values[i]) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      before[i] = low == 0 ? -1 : tails[low - 1];
      tails[low] = i;
      length = Math.max(length, low + 1);
    }
    double slack = LEAST_GAP / (camera.focalLength() * camera.baseline());
    BitSet kept = new BitSet();
    for (int far = length == 0 ? -1 : tails[length - 1]; far >= 0; far = before[far]) {
      for (int i = far; i > before[far]; i--) {
        kept.set(
            i,
            values[i] > values[far] - slack
                && values[i] < values[before[far] < 0 ? far : before[far]] + slack);
      }
    }
    return kept.stream().toArray();
  }

  /** Isotonic regression, by pooling adjacent values that rise. */
  private static double[] falling(double[] values) {
    double[] means = new double[values.length];
    int[] starts = new int[values.length + 1];
    int pools = 0;
    for (int i = 0; i < values.length; i++) {
      means[pools++] = values[i];
      starts[pools] = i + 1;
      while (pools > 1 && means[pools - 1] > means[pools - 2]) {
        means[pools - 2] +=
            (means[pools - 1] - means[pools - 2])
                * (i + 1 - starts[pools - 1])
                / (i + 1 - starts[pools - 2]);
        starts[--pools] = i + 1;
      }
    }
    for (int pool = 0; pool < pools; pool++) {
      Arrays.fill(values, starts[pool], starts[pool + 1], means[pool]);
    }
    return values;
  }

  private void fill(int column, List<GroundPoint> profile) {
    int row = 0;
    double range = grid.nearest();
    double growth = Math.exp(PolarGrid.STEP);
    for (int i = 1; i < profile.size(); i++) {
      GroundPoint near = profile.get(i - 1);
      GroundPoint far = profile.get(i);
      double from = near.range();
      double to = far.range();
      for (; row < grid.rows() && range < to; row++, range *= growth) {
        if (range >= from) {
          double gap =
              camera.focalLength() * camera.baseline() * (1 / near.forward() - 1 / far.forward());
          double visible = Math.min(1, LEAST_GAP / gap);
          heights[column * grid.rows() + row] =
              (float)
                  (near.up()
                      + (far.up() - near.up()) * (range - from) / (to - from)
                      - DIP * (1 - visible) * Math.min(range - from, to - range));
          seen[column * grid.rows() + row] = (float) visible;
        }
      }
    }
  }

  /** A morphological opening across the line of sight, which also removes what a rock hides. */
  private void removeRocks(int row) {
    int reach =
        (int) Math.ceil(ROCK_WIDTH / 2 * camera.height() / (grid.range(row) * PolarGrid.STEP));
    float[] line = new float[grid.columns()];
    for (int column = 0; column < line.length; column++) {
      line[column] = heights[column * grid.rows() + row];
    }
    float[] opened = lowest(lowest(line, reach), reach);
    for (int column = 0; column < line.length; column++) {
      if (line[column] - opened[column] > ROCK_HEIGHT * camera.height()) {
        heights[column * grid.rows() + row] = opened[column];
      }
    }
  }

  /** The least known value within reach of each, negated: twice over, that is an opening. */
  private static float[] lowest(float[] line, int reach) {
    float[] result = new float[line.length];
    // The candidates for the least, as a queue of indices whose values rise.
    int[] queue = new int[line.length];
    int head = 0;
    int tail = 0;
    for (int next = 0; next < line.length + reach; next++) {
      if (next < line.length && !Float.isNaN(line[next])) {
        while (tail > head && line[queue[tail - 1]] >= line[next]) {
          tail--;
        }
        queue[tail++] = next;
      }
      int i = next - reach;
      head += head < tail && queue[head] < i - reach ? 1 : 0;
      if (i >= 0) {
        result[i] = Float.isNaN(line[i]) ? Float.NaN : -line[queue[head]];
      }
    }
    return result;
  }
}
