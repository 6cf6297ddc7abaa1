package org.shadownav.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.Progress;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.Scenario;

/** Several distinct routes through the same places, and their verification. */
public final class CandidateRoutes {
  /** The number of kinds of candidate. */
  public static final int MOST = 5;

  /** Routes that keep nearer than this to each other on average, in metres, count as one. */
  private static final double DISTINCT = 8;

  /** Metres of simulated driving that a verification takes, unless its runs are given. */
  private static final double BUDGET = 150_000;

  private static final int FEWEST_RUNS = 10;

  private CandidateRoutes() {}

  /** At most {@code count} distinct routes. The first is the one for the objective. */
  public static List<Route> find(
      RouteSearch search,
      Supplier<Scenario> scenario,
      Objective objective,
      int count,
      Progress progress) {
    Map<String, Supplier<Route>> kinds = new LinkedHashMap<>();
    Map<Objective, Supplier<Route>> own =
        Map.of(
            Objective.LOCALIZED, () -> search.localized(scenario.get(), progress),
            Objective.SHORTEST, () -> search.shortest(progress),
            Objective.SAFEST, () -> search.safest(progress));
    Stream.of(objective, Objective.LOCALIZED, Objective.SHORTEST)
        .forEach(kind -> kinds.put(kind.id(), Objects.requireNonNull(own.get(kind))));
    Stream.of(RiskAversion.HIGH, RiskAversion.LOW)
        .forEach(
            aversion ->
                kinds.put(
                    aversion.name(), () -> search.localized(scenario.get(), aversion, progress)));
    kinds.putIfAbsent(Objective.SAFEST.id(), () -> search.safest(progress));
    List<Route> found = new ArrayList<>();
    for (Supplier<Route> kind : kinds.values()) {
      if (found.size() < count) {
        Route route = kind.get();
        if (found.stream().allMatch(other -> differ(route, other))) {
          found.add(route);
          keepShortestTrue(found, search);
        }
      }
    }
    return found;
  }

  /**
   * The search for a way that keeps the limits is a heuristic, so another objective may find a
   * shorter one. That then takes the name, if the shortest was asked for first.
   */
  private static void keepShortestTrue(List<Route> found, RouteSearch search) {
    for (Route named : List.copyOf(found)) {
      Optional<Route> shorter =
          found.stream()
              .filter(
                  other ->
                      named.name().equals(Objective.SHORTEST.label())
                          && other.length() < named.length())
              .filter(other -> search.keepsLimits(other) || !search.keepsLimits(named))
              .min(Comparator.comparingDouble(Route::length));
      if (shorter.isPresent() && found.indexOf(named) == 0) {
        found.remove(shorter.get());
        found.set(0, shorter.get().named(named.name()));
      } else if (shorter.isPresent()) {
        found.remove(named);
      }
    }
  }

  private static boolean differ(Route one, Route other) {
    Projection plane = Projection.stereographic(one.waypoints().get(0), 1, new MapPoint(0, 0));
    Course first = new Course(one, plane);
    Course second = new Course(other, plane);
    int samples = 100;
    return IntStream.range(0, samples)
            .mapToObj(i -> first.pointAt(first.length() * (i + 0.5) / samples))
            .mapToDouble(point -> second.distanceFrom(point, 0, second.length()))
            .sum()
        > DISTINCT * samples;
  }

  /** The mission's runs, or as many as take a few seconds if that is fewer. */
  public static int affordableRuns(Mission mission) {
    int wanted = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.RUNS);
    double metres = mission.routes().stream().mapToDouble(Route::length).sum();
    return (int) Math.min(wanted, Math.max(FEWEST_RUNS, BUDGET / metres));
  }
}
