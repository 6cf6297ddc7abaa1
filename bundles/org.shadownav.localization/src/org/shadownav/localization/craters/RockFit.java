package org.shadownav.localization.craters;

import java.util.List;
import java.util.Optional;
import org.shadownav.localization.estimator.Gaussian2;

/** Measures the drift of dead reckoning by a compact group of edges, such as a rock's. */
final class RockFit {
  private static final int SIZE = 4;
  private static final int LEAST_EDGES = 5;

  /**
   * Assumed: the standard deviation of a rock's edges about their middle, in metres: usually and at
   * most.
   */
  private static final double WIDTH = 0.2;

  private static final double WIDEST = 0.42;

  private RockFit() {}

  /** Empty unless the edges are compact. The unknowns are the middle and the drift. */
  static Optional<Sighting> of(List<EdgePoint> edges) {
    EdgePoint last = edges.get(edges.size() - 1);
    if (edges.size() < LEAST_EDGES) {
      return Optional.empty();
    }
    double[] normal = new double[SIZE * SIZE];
    double[] right = new double[SIZE];
    for (EdgePoint edge : edges) {
      add(normal, right, edge, last);
    }
    double weight = normal[0] + normal[SIZE + 1];
    double lag = -(normal[2 * SIZE] + normal[3 * SIZE + 1]) / weight;
    double spread = Math.sqrt((normal[2 * SIZE + 2] + normal[3 * SIZE + 3]) / weight - lag * lag);
    double[] inverse = Matrices.inverse(normal, SIZE);
    if (!(spread >= Sighting.LEAST_SPREAD) || inverse.length == 0) {
      return Optional.empty();
    }
    double[] fit = Matrices.times(inverse, right);
    double width = 0;
    double scatter = 0;
    for (EdgePoint edge : edges) {
      double dx = edge.x() - last.x() + (edge.driven() - last.driven()) * fit[2] - fit[0];
      double dy = edge.y() - last.y() + (edge.driven() - last.driven()) * fit[3] - fit[1];
      double along = dx * edge.viewX() + dy * edge.viewY();
      width += (dx * dx + dy * dy - along * along) / (edges.size() - 2);
      scatter += along * along / (edge.rangeVariance() + WIDTH * WIDTH) / (edges.size() - 2);
    }
    if (width > WIDEST * WIDEST) {
      return Optional.empty();
    }
    double scale = Math.max(1, scatter);
    return Optional.of(
        new Sighting(
            last.driven() + lag,
            spread,
            Optional.empty(),
            Optional.of(
                new Gaussian2(
                    fit[2],
                    fit[3],
                    scale * inverse[2 * SIZE + 2],
                    scale * inverse[2 * SIZE + 3],
                    scale * inverse[3 * SIZE + 3]))));
  }

  private static void add(double[] normal, double[] right, EdgePoint edge, EdgePoint origin) {
    double across = 1 / (edge.sideVariance() + WIDTH * WIDTH);
    double more = 1 / (edge.rangeVariance() + WIDTH * WIDTH) - across;
    double xx = across + more * edge.viewX() * edge.viewX();
    double xy = more * edge.viewX() * edge.viewY();
    double yy = across + more * edge.viewY() * edge.viewY();
    double lead = origin.driven() - edge.driven();
    double dx = edge.x() - origin.x();
    double dy = edge.y() - origin.y();
    for (int i = 0; i < SIZE; i += 2) {
      double factor = i == 0 ? 1 : lead;
      right[i] += factor * (xx * dx + xy * dy);
      right[i + 1] += factor * (xy * dx + yy * dy);
      for (int j = 0; j <= i; j += 2) {
        double both = factor * (j == 0 ? 1 : lead);
        normal[i * SIZE + j] += both * xx;
        normal[i * SIZE + j + 1] += both * xy;
        normal[(i + 1) * SIZE + j] += both * xy;
        normal[(i + 1) * SIZE + j + 1] += both * yy;
      }
    }
  }
}
