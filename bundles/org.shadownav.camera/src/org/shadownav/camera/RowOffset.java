package org.shadownav.camera;

import java.util.Comparator;
import java.util.List;
import org.shadownav.base.statistics.LeastSquares;

/** Rows by which the right picture shows a thing lower than the left, at each of its pixels. */
record RowOffset(double atOrigin, double perColumn, double perRow) {
  /** Pixels within which a match agrees with an offset. */
  static final double TOLERANCE = 0.7;

  /** Starts from the constant offset that most matches share, and tightens. */
  static RowOffset fit(List<PatchMatch> matches) {
    double common =
        matches.stream()
            .max(
                Comparator.comparingLong(
                    one ->
                        matches.stream()
                            .filter(other -> Math.abs(other.drop() - one.drop()) < TOLERANCE)
                            .count()))
            .map(PatchMatch::drop)
            .orElse(0.0);
    RowOffset offset = new RowOffset(common, 0, 0);
    for (double tolerance : new double[] {2 * TOLERANCE, 1.5 * TOLERANCE, TOLERANCE, TOLERANCE}) {
      LeastSquares fit = new LeastSquares(3);
      for (PatchMatch match : matches) {
        fit.add(
            new double[] {1, match.column() - match.disparity(), match.row()},
            match.drop(),
            offset.miss(match) < tolerance ? 1 : 0);
      }
      double[] solved = fit.solve();
      offset = new RowOffset(solved[0], solved[1], solved[2]);
    }
    return offset;
  }

  double at(PatchMatch match) {
    return atOrigin + perColumn * (match.column() - match.disparity()) + perRow * match.row();
  }

  double miss(PatchMatch match) {
    return Math.abs(match.drop() - at(match));
  }
}
