package org.shadownav.simulation.results;

import java.util.List;
import org.shadownav.base.statistics.Percentiles;

/**
 * A short stretch of a route, with the spread over the runs of each run's worst value in it.
 *
 * @param from metres along the route
 * @param to metres along the route
 * @param bound the longest radius of the filter's 95% ellipse
 * @param sinceLandmark metres driven since a landmark was last seen
 * @param doubted the share of runs in which the filter said that it was lost or ambiguous
 * @param height metres, at the middle
 * @param slope degrees, the steepest
 */
public record RouteBin(
    double from,
    double to,
    Percentiles error,
    Percentiles bound,
    Percentiles deadReckoning,
    Percentiles sinceLandmark,
    double doubted,
    double height,
    double slope) {
  public double middle() {
    return (from + to) / 2;
  }

  /**
   * Which of a route's bins, all of one length, holds a distance along it; past the end, the last.
   */
  public static int indexAt(List<RouteBin> bins, double along) {
    return (int)
        Math.max(
            0, Math.min(bins.size() - 1, along / bins.get(bins.size() - 1).to() * bins.size()));
  }

  /** The bin of {@link #indexAt}. */
  public static RouteBin at(List<RouteBin> bins, double along) {
    return bins.get(indexAt(bins, along));
  }
}
