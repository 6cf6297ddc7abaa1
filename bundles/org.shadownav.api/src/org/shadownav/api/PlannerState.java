package org.shadownav.api;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What the planner's window shows at one moment. A contributed view has it injected, again after
 * each change, on the UI thread. Only the host implements it.
 *
 * @since 1.3
 */
public interface PlannerState {
  /** {@return the name of the open mission} */
  String missionName();

  /** {@return the mission's routes, in its order} */
  List<PlannedRoute> routes();

  /** {@return the selected one, if the mission has any} */
  Optional<PlannedRoute> selectedRoute();

  /** {@return the selected route's result, unless it has none or that is outdated} */
  Optional<RouteForecast> result();

  /** {@return the mission's ground, and the time at the window's cursor} */
  LayerSite site();

  /** {@return the time at the window's cursor, or else the selected route's start} */
  default Instant time() {
    return site().time();
  }

  /** A route of the mission. Only the host implements it. */
  interface PlannedRoute {
    /** {@return its name, which is unique in the mission} */
    String name();

    /** {@return its waypoints, in order} */
    List<Place> waypoints();

    /** {@return its horizontal length in metres} */
    double length();
  }

  /** What the simulated runs say of a route. Only the host implements it. */
  interface RouteForecast {
    /** {@return its grade, in the words of the planner's table} */
    String grade();

    /** {@return how many runs it rests on} */
    int runs();

    /** {@return the share of runs whose position error stayed within the limit, from 0 to 1} */
    double withinLimit();

    /**
     * The position error that 95% of runs stay under at one place.
     *
     * @param along metres from the route's start
     * @return metres
     */
    double errorAt(double along);

    /**
     * When the median run comes to a place.
     *
     * @param along metres from the route's start
     * @return the time
     */
    Instant timeAt(double along);
  }
}
