package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.mission.route.RouteGroups;

/** Routes from the best to the worst, within each group of those that do the same job. */
public final class Ranking {
  /**
   * Those that break no limit come first. Then the chance decides of staying localized, reaching
   * every station and meeting no hazard, and last the error.
   */
  private static final Comparator<RouteResult> BEST_FIRST =
      Comparator.comparingInt(RouteResult::obstacle)
          .thenComparingDouble(route -> route.isTooSteep() ? 0 : -route.succeeded().share())
          .thenComparingDouble(route -> -route.withinLimit().share())
          .thenComparingDouble(route -> route.maxError().p95());

  private final List<List<RouteResult>> groups = new ArrayList<>();

  Ranking(List<RouteResult> routes) {
    List<Integer> numbers =
        RouteGroups.of(routes.stream().map(route -> route.course().route()).toList());
    for (int i = 0; i < routes.size(); i++) {
      if (numbers.get(i) == groups.size()) {
        groups.add(new ArrayList<>());
      }
      groups.get(numbers.get(i)).add(routes.get(i));
    }
    groups.replaceAll(group -> group.stream().sorted(BEST_FIRST).toList());
  }

  /** In the order in which the mission first has a route of each. */
  public List<List<RouteResult>> groups() {
    return Collections.unmodifiableList(groups);
  }

  /** Group by group. */
  public List<RouteResult> all() {
    return groups.stream().flatMap(List::stream).toList();
  }

  /** From 0. */
  public int groupOf(RouteResult route) {
    return IntStream.range(0, groups.size())
        .filter(i -> groups.get(i).contains(route))
        .findFirst()
        .orElseThrow();
  }

  /** The letter of a route's group, if there is more than one group. */
  public Optional<String> letterOf(RouteResult route) {
    return Optional.of(RouteGroups.letter(groupOf(route))).filter(any -> groups.size() > 1);
  }

  /** From 1, within its group. */
  public int rankOf(RouteResult route) {
    return groups.get(groupOf(route)).indexOf(route) + 1;
  }

  /** The rank after any letter, as "B2". */
  public String labelOf(RouteResult route) {
    return letterOf(route).orElse("") + rankOf(route);
  }

  /** The routes of its group whose chance cannot be told from this one's with so few runs. */
  public List<RouteResult> tiedWith(RouteResult route) {
    return groups.get(groupOf(route)).stream()
        .filter(
            other ->
                other != route
                    && other.obstacle() == route.obstacle()
                    && !other.allStations().differsFrom(route.allStations()))
        .toList();
  }
}
