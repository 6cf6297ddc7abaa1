package org.shadownav.camera;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Rect;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.shadownav.api.FloatImage;
import org.shadownav.opencv.Mats;

/**
 * A patch of the left picture, found in the right one without assuming that the rig is as stated.
 *
 * @param disparity pixels further left that the right picture shows it
 * @param drop pixels lower that the right picture shows it
 */
record PatchMatch(int column, int row, double disparity, double drop) {
  /** Rows up and down that are searched. */
  static final int BAND = 8;

  /** Patches are wide and low, because the ground's disparity changes from row to row. */
  private static final int HALF_WIDTH = 14;

  private static final int HALF_HEIGHT = 4;
  private static final int CELLS = 16;
  private static final double LEAST_CORRELATION = 0.6;

  /** The best correlation must pass any other by this much. */
  private static final double MARGIN = 0.1;

  /** Tries the most textured patch in each cell of a grid. */
  static List<PatchMatch> find(FloatImage left, FloatImage right) {
    List<PatchMatch> matches = new ArrayList<>();
    try (Mats mats = new Mats()) {
      Mat from = detail(left, mats);
      Mat to = detail(right, mats);
      Mat texture = mats.next();
      Imgproc.cornerMinEigenVal(from, texture, 2 * HALF_HEIGHT + 1);
      int top = BAND + HALF_HEIGHT;
      int width = (left.width() - 2 * HALF_WIDTH) / CELLS;
      int height = (left.height() - 2 * top) / CELLS;
      for (int cell = 0; cell < CELLS * CELLS; cell++) {
        Rect box =
            new Rect(HALF_WIDTH + cell % CELLS * width, top + cell / CELLS * height, width, height);
        Core.MinMaxLocResult best = Core.minMaxLoc(mats.keep(texture.submat(box)));
        if (best.maxVal > 0) {
          match(from, to, box.x + (int) best.maxLoc.x, box.y + (int) best.maxLoc.y)
              .ifPresent(matches::add);
        }
      }
    }
    return matches;
  }

  /** Without the finest noise, and without the lamp's smooth fall-off. */
  private static Mat detail(FloatImage image, Mats mats) {
    Mat fine = mats.of(image);
    Mat coarse = mats.next();
    Imgproc.GaussianBlur(fine, fine, new Size(0, 0), 0.7);
    Imgproc.blur(fine, coarse, new Size(11, 11));
    Core.subtract(fine, coarse, fine);
    return fine;
  }

  private static Optional<PatchMatch> match(Mat from, Mat to, int column, int row) {
    try (Mats mats = new Mats()) {
      int first = Math.max(0, column - HALF_WIDTH - to.cols() / 2);
      Mat scores = mats.next();
      Imgproc.matchTemplate(
          mats.keep(
              to.submat(
                  row - BAND - HALF_HEIGHT,
                  row + BAND + HALF_HEIGHT + 1,
                  first,
                  Math.min(to.cols(), column + to.cols() / 2))),
          mats.keep(
              from.submat(
                  row - HALF_HEIGHT,
                  row + HALF_HEIGHT + 1,
                  column - HALF_WIDTH,
                  column + HALF_WIDTH + 1)),
          scores,
          Imgproc.TM_CCOEFF_NORMED);
      FloatImage score = Mats.image(scores);
      Core.MinMaxLocResult best = Core.minMaxLoc(scores);
      int x = (int) best.maxLoc.x;
      int y = (int) best.maxLoc.y;
      mats.keep(scores.colRange(Math.max(0, x - 5), Math.min(scores.cols(), x + 6)))
          .setTo(new Scalar(0));
      double disparity =
          column
              - (first
                  + HALF_WIDTH
                  + x
                  + peak(score.get(x - 1, y), best.maxVal, score.get(x + 1, y)));
      double drop = y - BAND + peak(score.get(x, y - 1), best.maxVal, score.get(x, y + 1));
      return best.maxVal > Math.max(LEAST_CORRELATION, Core.minMaxLoc(scores).maxVal + MARGIN)
              && Double.isFinite(disparity + drop)
          ? Optional.of(new PatchMatch(column, row, disparity, drop))
          : Optional.empty();
    }
  }

  /** Where the parabola through three values peaks, from the middle one. */
  private static double peak(double before, double middle, double after) {
    return (before - after) / (2 * (before - 2 * middle + after));
  }
}
