package org.shadownav.simulation.sensing;

import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.LeastSquares;
import org.shadownav.perception.RimArc;

/**
 * An arc that the chain found on a crater, beside the truth.
 *
 * @param points its own, which for loose edges are not all of the arc's
 */
record MeasuredArc(CraterView view, RimArc arc, List<MeasuredArc.Point> points) {
  /** Keeps the turn and the bend of a very short arc small. */
  private static final double RIDGE = 0.15;

  /**
   * Metres outwards at one angle of the rim.
   *
   * @param miss from the true edge to the point that was found
   * @param toCrest from the true edge to the crest
   * @param toCircle from the crest, which is uneven, to its mean circle
   */
  record Point(double angle, double miss, double toCrest, double toCircle) {}

  static MeasuredArc of(CraterView view, RimArc arc, List<MapPoint> found) {
    MapPoint centre = view.pit().centre();
    return new MeasuredArc(
        view,
        arc,
        found.stream()
            .map(
                point -> {
                  RimGeometry.Section section = view.rim().at(view.rim().angleOf(point));
                  return new Point(
                      section.angle(),
                      point.distanceTo(centre) - section.edge(),
                      section.crest() - section.edge(),
                      view.pit().diameter() / 2 - section.crest());
                })
            .toList());
  }

  /**
   * The offset, turn and bend that best explain its misses, and the scatter that is left, in
   * metres. The arc is expected some shares of the way to the crest and to the circle.
   */
  double[] errors(double towardsCrest, double towardsCircle) {
    double[] along = ArcErrors.along(points.stream().mapToDouble(Point::angle).toArray());
    double[] misses =
        points.stream()
            .mapToDouble(
                point ->
                    point.miss()
                        - towardsCrest * point.toCrest()
                        - towardsCircle * point.toCircle())
            .toArray();
    LeastSquares fit = new LeastSquares(3);
    fit.add(new double[] {0, 1, 0}, 0, RIDGE);
    fit.add(new double[] {0, 0, 1}, 0, RIDGE);
    IntStream.range(0, misses.length)
        .forEach(i -> fit.add(ArcErrors.shapes(along[i]), misses[i], 1));
    double[] smooth = fit.solve();
    double variance =
        IntStream.range(0, misses.length)
            .mapToDouble(
                i -> Math.pow(misses[i] - LeastSquares.dot(smooth, ArcErrors.shapes(along[i])), 2))
            .average()
            .orElse(0);
    return new double[] {smooth[0], smooth[1], smooth[2], Math.sqrt(variance)};
  }
}
