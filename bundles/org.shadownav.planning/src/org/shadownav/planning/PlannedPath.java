package org.shadownav.planning;

import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.planning.grid.Polylines;

/**
 * What a search found, on the map plane.
 *
 * @param legs a line for each leg of the itinerary
 */
record PlannedPath(List<List<MapPoint>> legs) {
  double length() {
    return legs.stream().mapToDouble(Polylines::length).sum();
  }
}
