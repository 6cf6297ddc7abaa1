package org.shadownav.simulation.results;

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
}
