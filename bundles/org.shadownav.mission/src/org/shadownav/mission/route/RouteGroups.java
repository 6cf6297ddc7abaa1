package org.shadownav.mission.route;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Place;

/**
 * Sorts routes into groups that do the same job, and so can be ranked against each other. They have
 * the same two ends and the same stations, in any order. A station with only a name counts only on
 * a loop, whose ends say nothing of where it goes.
 */
public final class RouteGroups {
  /** Metres within which two places are one. Ends may also differ by a share of their distance. */
  private static final double SAME_PLACE = 25;

  private static final double SHARE = 0.05;

  private RouteGroups() {}

  /** For each route, the number of its group. Those count from 0, in the order of the routes. */
  public static List<Integer> of(List<Route> routes) {
    List<Route> firsts = new ArrayList<>();
    List<Integer> groups = new ArrayList<>();
    for (Route route : routes) {
      int group =
          IntStream.range(0, firsts.size())
              .filter(i -> covers(firsts.get(i), route) && covers(route, firsts.get(i)))
              .findFirst()
              .orElse(firsts.size());
      if (group == firsts.size()) {
        firsts.add(route);
      }
      groups.add(group);
    }
    return groups;
  }

  /** A, B and so on, as a spreadsheet names its columns. */
  public static String letter(int group) {
    return (group < 26 ? "" : letter(group / 26 - 1)) + (char) ('A' + group % 26);
  }

  private static boolean covers(Route route, Route other) {
    List<Place> ends = ends(route);
    double reach = Math.max(SAME_PLACE, SHARE * ends.get(0).distanceTo(ends.get(1)));
    List<Place> served =
        Stream.concat(
                ends.stream(),
                route.stations().stream().map(station -> route.waypoints().get(station.waypoint())))
            .toList();
    return ends(other).stream().allMatch(end -> isNear(end, ends, reach))
        && other.stations().stream()
            .filter(station -> station.hasPurpose() || other.isLoop())
            .allMatch(
                station -> isNear(other.waypoints().get(station.waypoint()), served, SAME_PLACE));
  }

  private static List<Place> ends(Route route) {
    return List.of(route.waypoints().get(0), route.waypoints().get(route.waypoints().size() - 1));
  }

  private static boolean isNear(Place place, List<Place> others, double metres) {
    return others.stream().anyMatch(other -> other.distanceTo(place) <= metres);
  }
}
