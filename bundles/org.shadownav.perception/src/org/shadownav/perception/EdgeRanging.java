package org.shadownav.perception;

import java.util.Arrays;
import java.util.Optional;
import org.shadownav.api.EdgePixel;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.StereoCamera;
import org.shadownav.base.statistics.LeastSquares;

/** Puts edge pixels on the ground. A plane fitted to the stereo data fills its holes. */
final class EdgeRanging {
  private static final int PLANE_STEP = 12;

  /** Pixels of disparity: each round of the fit keeps what lies this near the last plane. */
  private static final double[] PLANE_TOLERANCES = {1000, 12, 6, 3, 1.5, 1};

  /**
   * Ground beyond an edge rises if its disparity changes by less than this share of the plane's.
   */
  private static final double RISING = 0.8;

  private final StereoCamera camera;
  private final FloatImage disparity;

  /** What the ground adds to the disparity of level ground: a constant, per column, and per row. */
  private double[] tilt = new double[3];

  EdgeRanging(StereoCamera camera, FloatImage disparity) {
    this.camera = camera;
    this.disparity = disparity;
    for (double tolerance : PLANE_TOLERANCES) {
      LeastSquares fit = new LeastSquares(3);
      for (int row = 0; row < disparity.height(); row += PLANE_STEP) {
        double level = camera.groundDisparity(row);
        for (int column = 0; column < disparity.width(); column += PLANE_STEP) {
          double excess = disparity.get(column, row) - level;
          if (Math.abs(excess - tiltAt(column, row)) < tolerance) {
            fit.add(new double[] {1, column, row}, excess, 1);
          }
        }
      }
      tilt = fit.solve();
    }
  }

  private double tiltAt(int column, int row) {
    return tilt[0] + tilt[1] * column + tilt[2] * row;
  }

  private double plane(int column, int row) {
    return camera.groundDisparity(row) + tiltAt(column, row);
  }

  /** Empty where an edge is not on the ground ahead. */
  Optional<RangedEdge> ranged(EdgePixel edge) {
    return spotOf(edge.pixel())
        .filter(spot -> spot.forward() > 0 && edge.confidence() > 0)
        .map(spot -> new RangedEdge(spot, edge.confidence()));
  }

  /** From the ground just before an edge, because the edge's own pixel mixes near and far. */
  Optional<GroundPoint> spotOf(Pixel edge) {
    double excess = 0;
    for (int reach = 3; reach <= 27; reach *= 3) {
      double found = medianExcess(edge.column(), reach, edge.row() + 2, edge.row() + 3 + reach);
      if (!Double.isNaN(found)) {
        excess = found;
        break;
      }
    }
    double value = plane(edge.column(), edge.row()) + excess;
    return value > 0
        ? Optional.of(GroundPoint.at(camera, edge.column(), edge.row(), value))
        : Optional.empty();
  }

  /** The paper's test against rocks: beyond a crater's edge the ground rises, or is not seen. */
  boolean risesBeyond(Pixel edge) {
    // The far wall of a distant crater is only a few rows high, so two spans are tried.
    return rises(edge, 3, 4) || rises(edge, 8, 7);
  }

  private boolean rises(Pixel edge, int from, int rows) {
    int row = edge.row() - from;
    double nearer = medianExcess(edge.column(), 4, row - 1, row + 1);
    double further = medianExcess(edge.column(), 4, row - rows - 1, row - rows + 1);
    double planeFall = plane(edge.column(), row) - plane(edge.column(), row - rows);
    return !(planeFall + nearer - further > RISING * planeFall);
  }

  /**
   * The disparity above the plane's, in some rows around a column; NaN if they are mostly holes.
   */
  private double medianExcess(int column, int reach, int top, int bottom) {
    int step = Math.max(1, reach / 2);
    double[] found = new double[(2 * reach / step + 1) * (bottom - top + 1)];
    int count = 0;
    for (int row = top; row <= bottom; row++) {
      double level = plane(column, row);
      for (int across = -reach; across <= reach; across += step) {
        found[count] = disparity.get(column + across, row) - level - tilt[1] * across;
        count += Double.isNaN(found[count]) ? 0 : 1;
      }
    }
    Arrays.sort(found, 0, count);
    return count < found.length / 3 ? Double.NaN : found[count / 2];
  }
}
