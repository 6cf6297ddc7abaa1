package org.shadownav.power;

import java.util.OptionalDouble;

/**
 * How near a route comes to one of the rover's limits, in that limit's unit.
 *
 * @param usual the worst value in the median run
 * @param slow the same at the pace that 95% of runs beat
 * @param delay hours by which the start may slip before the median run breaks the limit; empty if
 *     that is more than a month
 */
public record LimitSlack(
    Limit limit, double allowed, double usual, double slow, OptionalDouble delay) {
  /** What the median run has to spare; negative if it breaks the limit. */
  public double slack() {
    return limit.slack(usual, allowed);
  }

  /** Whether a slow run breaks it. */
  public boolean isTight() {
    return limit.slack(slow, allowed) < 0;
  }
}
