package org.shadownav.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.planning.grid.Polylines;
import org.shadownav.power.DriveTimes;
import org.shadownav.power.RouteHorizons;
import org.shadownav.power.ScheduleSearch;
import org.shadownav.simulation.LoadedSite;

/**
 * Finds the order in which to visit an itinerary's places: the shortest that keeps the rover's
 * limits. The first and the last place stay.
 */
public final class StationOrder {
  /** The most places that it orders. */
  public static final int MOST = 50;

  /** Branch and bound gives up after so many branches, which is enough for a dozen places. */
  private static final int MOST_BRANCHES = 5_000_000;

  /** The most orders whose light and energy are worked out. */
  private static final int MOST_SCHEDULED = 60;

  /** Assumed, as only orders are compared here: the factor by which detours lengthen a drive. */
  private static final double DETOURS = 1.15;

  /**
   * Metres. Orders share the horizons along their ways, as finding those takes most of the time.
   */
  private static final double HORIZON_SPACING = 40;

  private final Mission mission;
  private final LoadedSite ground;
  private final Route outline;
  private final SearchArea area;
  private final RouteHorizons horizons;
  private final Progress progress;
  private final int count;

  /** Metres between two places: in a straight line until the way between them has been found. */
  private final double[][] metres;

  private final Map<List<Integer>, List<MapPoint>> ways = new HashMap<>();
  private List<Integer> shortest;
  private double shortestMetres;
  private int branches;

  /** An order that is yet to be scheduled, and how badly the one that it came from did. */
  private record Untried(List<Integer> order, double excess, double metres) {}

  private StationOrder(Mission mission, LoadedSite ground, Route outline, Progress progress) {
    this.mission = mission;
    this.ground = ground;
    this.outline = outline;
    this.progress = progress;
    area = new SearchArea(mission, ground, Itinerary.through(outline), progress);
    List<MapPoint> points =
        outline.waypoints().stream().map(ground.terrain().projection()::toMap).toList();
    count = points.size();
    horizons = RouteHorizons.shared(mission, ground.landscape(), HORIZON_SPACING);
    metres =
        points.stream()
            .map(from -> points.stream().mapToDouble(from::distanceTo).toArray())
            .toArray(double[][]::new);
    shortest = IntStream.range(0, count).boxed().toList();
  }

  /**
   * Orders of an outline's waypoints, as their indices.
   *
   * @param feasible a longer one, if the shortest breaks a limit on its direct ways and this does
   *     not
   * @param metres of the direct ways in that order, or else in the shortest
   * @param reason why that is longer, as a sentence
   */
  public record Found(
      List<Integer> shortest, Optional<List<Integer>> feasible, double metres, String reason) {}

  /**
   * Searches the orders of an outline.
   *
   * @throws InputException if its places are too many, or if there is no route through them
   */
  public static Found of(Mission mission, LoadedSite ground, Route outline, Progress progress) {
    if (outline.waypoints().size() > MOST) {
      throw new InputException(
          "there are " + outline.waypoints().size() + " places to order; expected at most " + MOST);
    }
    StationOrder search = new StationOrder(mission, ground, outline, progress);
    // No way is shorter than the straight line, so an order whose ways are all known is the best.
    do {
      search.shorten();
    } while (search.findWays(search.shortest));
    Optional<List<Integer>> other =
        search.withinLimits().filter(order -> !order.equals(search.shortest));
    double metres = other.map(search::length).orElse(search.shortestMetres);
    String reason =
        other.stream()
            .flatMap(
                any ->
                    search.schedules(search.shortest).withoutWaits().breaches().stream().limit(1))
            .map(
                breach ->
                    "To keep the rover's limits, its order is "
                        + Text.distance(metres - search.shortestMetres)
                        + " longer than the shortest, which "
                        + breach
                        + ".")
            .collect(Collectors.joining());
    return new Found(search.settled(search.shortest), other.map(search::settled), metres, reason);
  }

  /** Stations that follow each other at one place are put in the order that they were given in. */
  private List<Integer> settled(List<Integer> order) {
    List<Integer> sorted = new ArrayList<>(order);
    int first = 0;
    for (int i = 1; i <= count; i++) {
      if (i == count || metres[order.get(first)][order.get(i)] >= Itinerary.LEAST_LEG) {
        Collections.sort(sorted.subList(first, i));
        first = i;
      }
    }
    return sorted;
  }

  private double length(List<Integer> order) {
    return IntStream.range(1, count).mapToDouble(i -> metres[order.get(i - 1)][order.get(i)]).sum();
  }

  /**
   * Whether any of an order's ways was not known yet. One that the area lacks is infinitely long.
   */
  private boolean findWays(List<Integer> order) {
    int known = ways.size();
    for (int i = 1; i < count; i++) {
      int from = order.get(i - 1);
      int to = order.get(i);
      if (!ways.containsKey(List.of(from, to))) {
        List<MapPoint> way = area.way(from, to, progress).orElse(List.of());
        List<MapPoint> back = new ArrayList<>(way);
        Collections.reverse(back);
        ways.put(List.of(from, to), way);
        ways.put(List.of(to, from), back);
        metres[from][to] = way.isEmpty() ? Double.POSITIVE_INFINITY : Polylines.length(way);
        metres[to][from] = metres[from][to];
      }
    }
    return ways.size() > known;
  }

  /** Descends to a local minimum, which then bounds a search of all orders. */
  private void shorten() {
    List<Integer> next = shortest;
    do {
      shortest = next;
      next = neighbours(shortest).min(Comparator.comparingDouble(this::length)).orElse(shortest);
    } while (length(next) < length(shortest) - 1e-6);
    shortestMetres = length(shortest);
    branches = 0;
    branch(shortest.stream().mapToInt(place -> place).toArray(), 1, 0);
  }

  /** Tries each of the places from an index on at that index, after so many metres. */
  private void branch(int[] order, int index, double soFar) {
    double atLeast = soFar + metres[order[index - 1]][count - 1];
    if (atLeast >= shortestMetres - 1e-6 || branches++ > MOST_BRANCHES) {
      return;
    }
    if (index == count - 1) {
      shortest = IntStream.of(order).boxed().toList();
      shortestMetres = atLeast;
    }
    for (int i = index; i < count - 1; i++) {
      int[] tried = order.clone();
      tried[index] = order[i];
      tried[i] = order[index];
      branch(tried, index + 1, soFar + metres[order[index - 1]][order[i]]);
    }
  }

  /** The orders with one part reversed, or with one place moved to the other end of a part. */
  private Stream<List<Integer>> neighbours(List<Integer> order) {
    List<Consumer<List<Integer>>> changes =
        List.of(
            Collections::reverse,
            part -> Collections.rotate(part, 1),
            part -> Collections.rotate(part, -1));
    Stream.Builder<List<Integer>> all = Stream.builder();
    for (int first = 1; first < count - 2; first++) {
      for (int end = first + 2; end < count; end++) {
        for (Consumer<List<Integer>> change : changes) {
          List<Integer> changed = new ArrayList<>(order);
          change.accept(changed.subList(first, end));
          all.add(changed);
        }
      }
    }
    return all.build();
  }

  /**
   * Searches from the shortest order towards those that break the limits less, for one that keeps
   * them with no wait.
   */
  private Optional<List<Integer>> withinLimits() {
    PriorityQueue<Untried> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Untried::excess).thenComparingDouble(Untried::metres));
    queue.add(new Untried(shortest, 0, shortestMetres));
    Set<List<Integer>> tried = new HashSet<>();
    Optional<List<Integer>> feasible = Optional.empty();
    while (!queue.isEmpty() && tried.size() < MOST_SCHEDULED) {
      List<Integer> order = queue.remove().order();
      double toBeat = feasible.map(this::length).orElse(Double.POSITIVE_INFINITY) - 1e-6;
      if (length(order) < toBeat && tried.add(order)) {
        findWays(order);
        double excess =
            length(order) < toBeat
                ? Text.round(schedules(order).withoutWaits().excess(), 6)
                : Double.MAX_VALUE;

        feasible = excess == 0 ? Optional.of(order) : feasible;
        neighbours(order).forEach(other -> queue.add(new Untried(other, excess, length(other))));
      }
    }
    return feasible;
  }

  private ScheduleSearch schedules(List<Integer> order) {
    progress.reached(0);
    PlannedPath path =
        new PlannedPath(
            IntStream.range(1, count)
                .mapToObj(i -> Objects.requireNonNull(ways.get(order.subList(i - 1, i + 1))))
                .toList());
    return new ScheduleSearch(
        mission,
        horizons,
        Itinerary.through(outline.inOrder(order)).route("", path, ground.terrain().projection()),
        route -> DriveTimes.direct(mission, route).times(DETOURS));
  }
}
