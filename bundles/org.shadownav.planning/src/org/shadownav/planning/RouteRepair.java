package org.shadownav.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.DriveTiming;
import org.shadownav.simulation.evaluation.Trial;
import org.shadownav.simulation.evaluation.WeakStretch;

/**
 * Finds the smallest detour that cures a route, or one weak stretch of it. It replaces more and
 * more of the route around the trouble, and drives the candidates from the quickest on until one is
 * good enough.
 */
public final class RouteRepair {
  /** The share of the runs that may still fail on a cured route, as on one that stays localized. */
  private static final double TOLERATED = 0.1;

  /** Metres before and after the trouble that are replaced, in turn. */
  private static final double[] MARGINS = {40, 200, 800, 1e7};

  private final Scenario scenario;
  private final Route route;
  private final Optional<WeakStretch> stretch;
  private final int threads;

  private final List<Route> tried = new ArrayList<>();
  private final Trial original;
  private final boolean breaksLimits;
  private Optional<Candidate> best = Optional.empty();

  /**
   * A repaired route.
   *
   * @param from metres after the start from which it is judged against the original
   * @param beforeEnd metres before the end up to which it is judged
   */
  public record Candidate(Route route, double from, double beforeEnd, double score) {
    /** The share of a trial's runs that fail in the part that is judged. */
    public double failed(Trial trial) {
      return trial.between(from, trial.length() - beforeEnd).failed();
    }
  }

  /** Drives the route, to find what is wrong with it. */
  public RouteRepair(
      Scenario scenario,
      Route route,
      Optional<WeakStretch> stretch,
      int threads,
      Progress progress) {
    this.scenario = scenario;
    this.route = route;
    this.stretch = stretch;
    this.threads = threads;

    original = Trial.drive(scenario, route, threads, any -> false, progress);
    breaksLimits = breaksLimits(route);
  }

  private boolean breaksLimits(Route some) {
    return !DriveTiming.breaches(scenario.mission(), scenario.ground(), some, () -> scenario)
        .isEmpty();
  }

  private Trial trouble() {
    // The stretches that an evaluation shows are rounded.
    return stretch.map(weak -> original.between(weak.from() - 1, weak.to() + 1)).orElse(original);
  }

  /** Whether there is anything to cure. */
  public boolean isNeeded() {
    return stretch.isPresent()
        ? trouble().failed() > 0
        : trouble().failed() > TOLERATED || breaksLimits;
  }

  /** The share of the runs that may still fail, where a share failed before. */
  public double tolerated(double before) {
    return stretch.isPresent() ? Math.min(TOLERATED, before / 2) : TOLERATED;
  }

  /** The first candidate that is cured with room to spare, or else the best that helps at all. */
  public Optional<Candidate> search(Progress progress) {
    double aim = tolerated(trouble().failed()) / 2;
    Course course = new Course(route, scenario.terrain().projection());
    List<Detour.Span> troubles = Detour.troubles(trouble(), stretch.isPresent() ? 0 : aim);
    List<Detour> detours = new ArrayList<>();
    if (stretch.isEmpty() && breaksLimits) {
      aim = Math.max(aim, Math.min(TOLERATED, original.failed()));
      detours.add(new Detour(List.of()));
    }
    for (double margin : MARGINS) {
      detours.add(
          Detour.around(
              margin > course.length() ? List.of(new Detour.Span(0, 0)) : troubles,
              margin,
              original));
    }
    for (Detour detour : detours.stream().distinct().toList()) {
      for (Route candidate :
          candidates(detour.itinerary(course, scenario.terrain().projection()), progress)) {
        judge(candidate, detour, progress);
        if (best.isPresent() && best.get().score() <= aim) {
          return best;
        }
      }
    }
    return best;
  }

  /** From the quickest to drive to the slowest. There are none if a free leg has no way. */
  private List<Route> candidates(Itinerary itinerary, Progress progress) {
    RouteSearch search;
    try {
      search = new RouteSearch(scenario, itinerary, progress);
    } catch (InputException blocked) {
      return List.of();
    }
    List<Route> routes = new ArrayList<>(List.of(search.shortest(progress)));
    if (!itinerary.free().isEmpty()) {
      Stream.of(RiskAversion.values())
          .forEach(aversion -> routes.add(search.localized(scenario, aversion, progress)));
    }
    routes.sort(
        Comparator.comparingDouble(candidate -> LightDetour.hours(scenario.mission(), candidate)));
    return routes.stream().map(candidate -> candidate.named(route.name() + ", mended")).toList();
  }

  /** Scores by the share of failed runs, plus 1 for breaking a limit of power. */
  private void judge(Route candidate, Detour detour, Progress progress) {
    if (tried.contains(candidate)) {
      return;
    }
    tried.add(candidate);
    double from = stretch.isPresent() ? detour.spans().get(0).from() : 0;
    double beforeEnd =
        stretch.isPresent()
            ? original.length() - detour.spans().get(detour.spans().size() - 1).to()
            : 0;
    Candidate unscored = new Candidate(candidate, from, beforeEnd, 0);
    boolean limitsCount = stretch.isEmpty() || !breaksLimits;
    double penalty = limitsCount && breaksLimits(candidate) ? 1 : 0;
    double before = unscored.failed(original) + (limitsCount && breaksLimits ? 1 : 0);
    // A longer detour has to gain more than the luck of a run or two.
    double toBeat =
        Math.min(before, best.map(Candidate::score).orElse(before))
            - Math.min(1.5 / scenario.runs(), before / 2);
    Trial trial =
        Trial.drive(
            scenario,
            candidate,
            threads,
            sofar -> penalty + unscored.failed(sofar) > toBeat,
            progress);
    if (penalty + unscored.failed(trial) <= toBeat) {
      best =
          Optional.of(new Candidate(candidate, from, beforeEnd, penalty + unscored.failed(trial)));
    }
  }
}
