package org.shadownav.simulation.results;

import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.mission.route.Station;

/**
 * What the runs of a route say of one of its stations. Times are hours from the start.
 *
 * @param along metres along the route
 * @param leaves in the median run, after the dwell and any stop that is made there
 * @param error the true metres from the station on arrival
 * @param tolerance the station's, or else the error limit
 * @param blocked the share of runs that missed it after obstacles had kept them from it
 * @param charge the share of the battery's capacity on leaving
 * @param sunlit whether the Sun shows throughout the stay
 * @param earthVisible whether the Earth does
 */
public record Visit(
    Station station,
    double along,
    TimeRange arrives,
    double leaves,
    Percentiles error,
    double tolerance,
    Proportion withinTolerance,
    double blocked,
    double charge,
    boolean sunlit,
    boolean earthVisible) {
  /** Whether more runs miss it than may be lost on a route that stays localized. */
  public boolean isAtRisk() {
    return Grade.of(withinTolerance.share()) != Grade.LOCALIZED;
  }
}
