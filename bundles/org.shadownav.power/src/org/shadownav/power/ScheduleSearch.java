package org.shadownav.power;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;

/** Chooses a route's start, if it has none, and adds the waits that keep the rover's limits. */
public final class ScheduleSearch {
  /**
   * Waits are sought in steps of a quarter of an hour up to five days, then of an hour up to 20.
   */
  private static final List<Pass> PASSES =
      List.of(new Pass(TimelineModel.LONGEST_STEP, 120, 0.002, 1), new Pass(1, 480, 0.02, 4));

  /**
   * A route that keeps the limits in any light at this many times its direct time needs no timing.
   */
  private static final double SLOWEST = 1.6;

  private final Route route;
  private final boolean alwaysFeasible;
  private final DriveTimes times;
  private final TimelineModel model;
  private final List<TimelineModel.Segment> segments;

  /**
   * A route with its schedule.
   *
   * @param excess how badly it breaks the limits; 0 if it keeps them
   * @param breaches those that it breaks and by how much, each as the rest of a sentence
   */
  public record Scheduled(Route route, double excess, List<String> breaches) {
    public boolean isFeasible() {
      return breaches.isEmpty();
    }
  }

  /** The margin is a share of the battery. One start in every {@code stride} is tried. */
  private record Pass(double step, double mostHours, double margin, int stride) {}

  /**
   * For a route on known ground.
   *
   * @param timing gives a route's times with its detours; it is asked only if they could matter
   */
  public ScheduleSearch(
      Mission mission, RouteHorizons horizons, Route route, Function<Route, DriveTimes> timing) {
    this.route = route;
    Course course = new Course(route, horizons.terrain().projection());
    model =
        new TimelineModel(
            mission, horizons, course, ElevationProfile.ofKnownGround(course, horizons.terrain()));
    DriveTimes direct = DriveTimes.direct(mission, route);
    List<Schedule.Stop> stops = route.schedule().stops();
    alwaysFeasible =
        Stream.of(direct, direct.times(SLOWEST))
            .allMatch(pace -> model.holdsInAnyLight(model.segments(stops, pace)));
    times = alwaysFeasible ? direct : timing.apply(route);
    segments = model.segments(stops, times);
  }

  /**
   * With no more waits: from its own start, or else from a feasible one or the first that breaks
   * the limits least. A route that keeps them in any light is left as it is.
   */
  public Scheduled withoutWaits() {
    if (alwaysFeasible || model.holdsInAnyLight(segments)) {
      return new Scheduled(route, 0, List.of());
    }
    boolean hasHaven = route.stations().stream().anyMatch(Station::haven);
    List<Instant> feasible = new ArrayList<>();
    Instant least = starts().get(0);
    double leastExcess = Double.POSITIVE_INFINITY;
    for (Instant start : starts()) {
      if (feasible.isEmpty() || hasHaven) {
        double excess = model.limits().excess(model.from(start, segments));
        feasible.addAll(excess == 0 ? List.of(start) : List.of());
        least = excess < leastExcess - 1e-6 ? start : least;
        leastExcess = least.equals(start) ? excess : leastExcess;
      }
    }
    return scheduled(
        PowerAnalysis.preferred(model, feasible, segments).orElse(least),
        route.schedule(),
        segments);
  }

  /** With the least waiting that keeps the limits, or else as {@link #withoutWaits}. */
  public Scheduled best() {
    Scheduled best = withoutWaits();
    List<Instant> starts = starts();
    for (Pass pass : PASSES) {
      if (best.isFeasible()) {
        break;
      }
      WaitSearch search = new WaitSearch(model, segments, pass.step(), pass.margin());
      double most = pass.mostHours();
      for (int i = 0; i < starts.size(); i += pass.stride()) {
        Optional<List<Schedule.Stop>> waits = search.from(starts.get(i), most);
        if (waits.isPresent()) {
          Schedule schedule = route.schedule().plus(waits.get());
          Scheduled tried =
              scheduled(starts.get(i), schedule, model.segments(schedule.stops(), times));
          if (tried.isFeasible()) {
            best = tried;
            most = waits.get().stream().mapToDouble(Schedule.Stop::hours).sum() - pass.step();
          }
        }
      }
    }
    return best;
  }

  private List<Instant> starts() {
    return route
        .schedule()
        .start()
        .map(List::of)
        .orElseGet(() -> PowerAnalysis.startsFrom(PowerAnalysis.FIRST_START));
  }

  private Scheduled scheduled(Instant start, Schedule schedule, List<TimelineModel.Segment> parts) {
    Timeline line = model.from(start, parts);
    return new Scheduled(
        route.scheduled(schedule.withStart(Optional.of(start))),
        model.limits().excess(line),
        model.limits().breaches(line));
  }
}
