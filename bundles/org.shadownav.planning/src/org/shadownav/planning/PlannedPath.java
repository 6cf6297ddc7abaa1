package org.shadownav.planning;

import java.util.List;
import java.util.Map;
import org.shadownav.api.MapPoint;
import org.shadownav.mission.route.Schedule;
import org.shadownav.planning.grid.Polylines;

/**
 * What a search found, on the map plane.
 *
 * @param legs a line for each leg of the itinerary
 * @param stops the surveys and stops for a fix that it added, by the points at which they begin
 */
record PlannedPath(List<List<MapPoint>> legs, Map<MapPoint, Schedule.Stop> stops) {
  PlannedPath(List<List<MapPoint>> legs) {
    this(legs, Map.of());
  }

  double length() {
    return legs.stream().mapToDouble(Polylines::length).sum();
  }
}
