package org.shadownav.simulation.results;

import java.util.Optional;
import org.shadownav.api.AidKind;
import org.shadownav.base.statistics.Proportion;

/**
 * A route's runs with one further aid.
 *
 * @param allStations those within the limit that also came to every station within its tolerance;
 *     empty on a route with no stations
 */
public record WithAid(AidKind aid, Proportion withinLimit, Optional<Proportion> allStations) {
  /** The runs that did all that the route asks. */
  public Proportion complete() {
    return allStations.orElse(withinLimit);
  }
}
