package org.shadownav.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Schedule;
import org.shadownav.planning.belief.BeliefNode;
import org.shadownav.planning.belief.BeliefSearch;
import org.shadownav.planning.belief.ObservationPredictor;
import org.shadownav.planning.belief.PathSegment;
import org.shadownav.planning.grid.Polylines;
import org.shadownav.planning.grid.TraversabilityGrid;

/**
 * Adds surveys and stops for a fix to a line, wherever one saves more in the cost of uncertainty
 * than the driving that would take as long.
 */
final class StopSelection {
  /** A stop must save this many metres' worth of cost, since the model of it is approximate. */
  private static final double LEAST_SAVING = 50;

  /** Metres between the places at which a stop is considered, and over which it is judged. */
  private static final double SPACING = 8;

  private static final double HORIZON = 1500;

  /** A survey replaces the waypoints that follow it within so many metres of its crater's rim. */
  private static final double REPLACED = 20;

  private final Mission mission;
  private final TraversabilityGrid traversability;
  private final ObservationPredictor predictor;
  private final BeliefNode.CostModel costs;

  /** Metres in an hour. */
  private final double pace;

  private final Map<MapPoint, Schedule.Stop> stops = new HashMap<>();

  /**
   * The points that come before a waypoint, of which the first has a stop, and the belief at the
   * last.
   *
   * @param rejoins the number of that waypoint
   */
  private record Option(List<MapPoint> points, Schedule.Stop stop, BeliefNode belief, int rejoins) {
    MapPoint last() {
      return points.get(points.size() - 1);
    }
  }

  StopSelection(
      Mission mission,
      TraversabilityGrid traversability,
      ObservationPredictor predictor,
      BeliefNode.CostModel costs,
      double pace) {
    this.mission = mission;
    this.traversability = traversability;
    this.predictor = predictor;
    this.costs = costs;
    this.pace = pace;
  }

  /** Those that have been added, by the points at which they begin. */
  Map<MapPoint, Schedule.Stop> stops() {
    return stops;
  }

  /** The line with the best stop, if any pays, added to each of its legs. */
  BeliefSearch.Found along(List<MapPoint> line, BeliefNode start) {
    List<List<PathSegment>> legs =
        IntStream.range(1, line.size())
            .mapToObj(i -> predictor.segments(line.get(i - 1), line.get(i)))
            .toList();
    List<MapPoint> points = new ArrayList<>(line.subList(0, 1));
    BeliefNode belief = start;
    int from = 0;
    while (from < legs.size()) {
      int end = from + 1;
      for (double metres = 0; end < legs.size() && metres < HORIZON; end++) {
        metres += line.get(end).distanceTo(line.get(end + 1));
      }
      int next = from + 1;
      BeliefNode best = belief.along(legs.get(from), costs);
      double least = costAfter(best, legs.subList(next, end)) - LEAST_SAVING;
      Optional<Option> chosen = Optional.empty();
      for (Option option : options(line.subList(0, end + 1), from, belief)) {
        BeliefNode arrived =
            option
                .belief()
                .along(predictor.segments(option.last(), line.get(option.rejoins())), costs);
        double cost = costAfter(arrived, legs.subList(option.rejoins(), end));
        if (cost < least) {
          least = cost;
          best = arrived;
          next = option.rejoins();
          chosen = Optional.of(option);
        }
      }
      chosen.ifPresent(
          option -> {
            stops.put(option.points().get(0), option.stop());
            points.addAll(option.points());
          });
      points.add(line.get(next));
      belief = best;
      from = next;
    }
    return new BeliefSearch.Found(points, belief);
  }

  private double costAfter(BeliefNode belief, List<List<PathSegment>> legs) {
    return belief.along(legs.stream().flatMap(List::stream).toList(), costs).cost();
  }

  /** Those on the leg that leaves a waypoint. */
  private List<Option> options(List<MapPoint> line, int waypoint, BeliefNode belief) {
    MapPoint from = line.get(waypoint);
    List<Option> options = new ArrayList<>();
    Set<Crater> craters = new LinkedHashSet<>(predictor.cratersNear(line.get(waypoint + 1)));
    Schedule.Stop fix = mission.fixAt(0);
    List<MapPoint> places = Polylines.split(line.subList(waypoint, waypoint + 2), SPACING);
    for (MapPoint at : places.subList(1, places.size() - 1)) {
      PathSegment panorama = predictor.panorama(at);
      if (!panorama.fixes().isEmpty()) {
        panorama.fixes().forEach(seen -> craters.add(seen.crater()));
        BeliefNode after =
            belief.along(predictor.segments(from, at), costs).along(List.of(panorama), costs);
        options.add(new Option(List.of(at), fix, after.plus(pace * fix.hours()), waypoint + 1));
      }
    }
    for (Crater crater : craters) {
      int rejoins = waypoint + 1;
      while (rejoins < line.size() - 1 && crater.distanceToRim(line.get(rejoins)) < REPLACED) {
        rejoins++;
      }
      for (int turn = -1; turn <= 1; turn += 2) {
        List<MapPoint> arc = Surveys.arc(crater, from, turn);
        if (traversability.isClear(from, arc.get(0))
            && traversability.isClear(arc)
            && traversability.isClear(arc.get(arc.size() - 1), line.get(rejoins))) {
          Schedule.Stop survey = mission.surveyAt(0, Polylines.length(arc));
          BeliefNode after =
              belief
                  .along(predictor.segments(from, arc.get(0)), costs)
                  .along(predictor.survey(crater, arc), costs);
          options.add(new Option(arc, survey, after.plus(pace * survey.hours()), rejoins));
        }
      }
    }
    return options;
  }
}
