package org.shadownav.perception;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.shadownav.api.FloatImage;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;
import org.shadownav.base.statistics.LeastSquares;

/**
 * Measures the slopes of the ground in a stereo pair. The matched points are averaged in squares of
 * half a cell, and a plane is fitted to the squares in and around each cell.
 */
public final class StereoRelief {
  /** Metres along a cell. The orbital pictures' own blur is about half of that. */
  public static final double CELL = 1;

  /**
   * Cells ahead of the rover, and to each side. Further off, a cell has under three rows of pixels.
   */
  public static final int REACH = 18;

  /** Assumed: pixels by which the mean disparity of a square errs. */
  private static final double DISPARITY_ERROR = 0.1;

  /** A square needs this share of the pixels that level ground would give it. */
  private static final double LEAST_FILLED = 0.15;

  /** The weights of four squares in a row, and the fewest of the sixteen that give a slope. */
  private static final double[] WINDOW = {0.4, 1, 1, 0.4};

  private static final int LEAST_SQUARES = 8;

  /**
   * A slope's error over that of a height, for cells of 1 m: measured on pairs of LOLA's relief.
   */
  private static final double ERROR_OF_SLOPE = 0.7;

  /** Every so many columns of the picture are used. */
  private static final int STRIDE = 2;

  private static final int ROWS = 2 * REACH + 2;
  private static final int COLUMNS = 4 * REACH + 2;

  private final StereoCamera camera;
  private final double cell;

  /** For each square: its points, and the sums of their forward, left and up. */
  private final double[][] squares = new double[ROWS * COLUMNS][4];

  private StereoRelief(StereoCamera camera, double cell) {
    this.camera = camera;
    this.cell = cell;
  }

  /**
   * Measures them on cells of so many metres; empty if no ground was matched.
   *
   * @param placing takes a point from the camera's upright frame to the one that is wanted
   */
  public static Optional<LocalRelief> of(
      StereoPair pair, FloatImage disparity, UnaryOperator<GroundPoint> placing, double cell) {
    StereoRelief relief = new StereoRelief(pair.camera(), cell);
    relief.gather(SubpixelRefinement.of(pair, MatchCheck.of(pair, disparity)), placing);
    return relief.slopes();
  }

  /** The error that a slope has at some range, as measured on pairs of LOLA's relief at 1:50. */
  public static double usualError(StereoCamera camera, double range) {
    return Math.hypot(0.009, 0.11 * range * heightError(camera, range));
  }

  /** The metres by which the height of level ground errs, at some range. */
  private static double heightError(StereoCamera camera, double range) {
    return DISPARITY_ERROR * range * camera.height() / (camera.focalLength() * camera.baseline());
  }

  private void gather(FloatImage disparity, UnaryOperator<GroundPoint> placing) {
    // A point is an affine function of its column and row, over its disparity.
    GroundPoint eye = placing.apply(new GroundPoint(0, 0, camera.height()));
    GroundPoint corner = placing.apply(GroundPoint.at(camera, 0, 0, 1));
    GroundPoint across = placing.apply(GroundPoint.at(camera, 1, 0, 1));
    GroundPoint down = placing.apply(GroundPoint.at(camera, 0, 1, 1));
    double[] origin = {eye.forward(), eye.left(), eye.up()};
    double[] first = difference(corner, eye);
    double[] perColumn = difference(across, corner);
    double[] perRow = difference(down, corner);
    double[] point = new double[3];
    int margin = disparity.width() / 64;
    for (int row = 0; row < disparity.height(); row++) {
      for (int column = margin; column < disparity.width() - margin; column += STRIDE) {
        double value = disparity.get(column, row);
        // Matches fail near the sides, and where the right camera does not see the ground.
        if (value > 0 && column > margin + value) {
          for (int i = 0; i < point.length; i++) {
            point[i] = origin[i] + (first[i] + column * perColumn[i] + row * perRow[i]) / value;
          }
          add(point);
        }
      }
    }
  }

  private static double[] difference(GroundPoint to, GroundPoint from) {
    return new double[] {
      to.forward() - from.forward(), to.left() - from.left(), to.up() - from.up()
    };
  }

  private void add(double[] point) {
    double row = 1 + 2 * point[0] / cell;
    double column = COLUMNS / 2.0 - 2 * point[1] / cell;
    if (row >= 0 && row < ROWS && column >= 0 && column < COLUMNS) {
      double[] square = squares[(int) row * COLUMNS + (int) column];
      square[0]++;
      for (int i = 0; i < point.length; i++) {
        square[i + 1] += point[i];
      }
    }
  }

  private Optional<LocalRelief> slopes() {
    int columns = 2 * REACH;
    float[][] planes = new float[3][columns * REACH];
    int known = 0;
    for (int i = 0; i < planes[0].length; i++) {
      double[] fit = fit(i % columns, i / columns);
      for (int plane = 0; plane < planes.length; plane++) {
        planes[plane][i] = (float) fit[plane];
      }
      known += Double.isNaN(fit[2]) ? 0 : 1;
    }
    return known == 0 ? Optional.empty() : Optional.of(of(cell, planes));
  }

  /** From the slopes forward, those to the left and their errors, for all the cells in reach. */
  public static LocalRelief of(double cell, float[][] planes) {
    return new LocalRelief(
        cell,
        new FloatImage(2 * REACH, REACH, planes[0]),
        new FloatImage(2 * REACH, REACH, planes[1]),
        new FloatImage(2 * REACH, REACH, planes[2]));
  }

  /** A cell's slopes forward and to the left, and their error; NaN if too little of it was seen. */
  private double[] fit(int column, int row) {
    double forward = (row + 0.5) * cell;
    double left = (REACH - column - 0.5) * cell;
    double range = Math.hypot(forward, left);
    double pixels =
        Math.pow(camera.focalLength() * cell / 2, 2)
            * camera.height()
            / (STRIDE * Math.pow(Math.hypot(range, camera.height()), 3));
    LeastSquares plane = new LeastSquares(3);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < WINDOW.length * WINDOW.length; i++) {
      double[] square =
          squares[(2 * row + i / WINDOW.length) * COLUMNS + 2 * column + i % WINDOW.length];
      if (square[0] > Math.max(1, LEAST_FILLED * pixels)) {
        double[] point = {
          square[1] / square[0] - forward, square[2] / square[0] - left, 1, square[3] / square[0]
        };
        plane.add(point, point[3], WINDOW[i / WINDOW.length] * WINDOW[i % WINDOW.length]);
        points.add(point);
      }
    }
    if (points.size() < LEAST_SQUARES || range > REACH * cell) {
      return new double[] {Double.NaN, Double.NaN, Double.NaN};
    }
    double[] slopes = plane.solve();
    double misfit = 0;
    for (double[] point : points) {
      misfit += Math.pow(point[3] - LeastSquares.dot(point, slopes), 2) / (points.size() - 3);
    }

    double missing = (double) WINDOW.length * WINDOW.length / points.size();
    slopes[2] =
        missing
            * missing
            * Math.sqrt(misfit + Math.pow(heightError(camera, range), 2))
            * ERROR_OF_SLOPE
            / cell;
    return slopes;
  }
}
