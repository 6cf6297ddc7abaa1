package org.shadownav.report.sheet;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.results.RouteBin;
import org.shadownav.simulation.results.Visit;

/** Cuts a route into a few segments, at the places that matter most to its operators. */
public final class Segments {
  /** A segment is at least this share of the route, unless it ends at a station or a stop. */
  private static final double LEAST_SHARE = 0.03;

  /** A corner is a turn if it lies this share of the route aside from its segment's chord. */
  private static final double LEAST_ASIDE = 0.01;

  private final Scenario scenario;
  private final OperatorSheet sheet;
  private final RouteResult result;
  private final Course course;
  private final Timeline line;
  private final int most;

  /** What happens at the end of each segment, by its distance along the route. */
  private final TreeMap<Double, String> events = new TreeMap<>(Map.of(0.0, ""));

  private Segments(Scenario scenario, OperatorSheet sheet, int most) {
    this.scenario = scenario;
    this.sheet = sheet;
    this.most = most;
    result = sheet.result();
    course = result.course();
    line = result.powerAnalysis().timeline();
  }

  /**
   * At most so many. They end at stations and stops first, then where the light changes or the
   * Earth comes or goes, and last at the greatest turns.
   */
  public static List<Segment> of(Scenario scenario, OperatorSheet sheet, int most) {
    Segments segments = new Segments(scenario, sheet, most);
    segments.cutAtHalts();
    segments.cutAtChanges();
    segments.cutAtTurns();
    List<Double> cuts = List.copyOf(segments.events.keySet());
    return IntStream.range(1, cuts.size())
        .mapToObj(i -> segments.segment(i, cuts.get(i - 1), cuts.get(i)))
        .toList();
  }

  private void cutAtHalts() {
    List<Visit> visits = result.schedule().visits();
    events.put(
        course.length(),
        visits.stream()
            .filter(visit -> visit.along() == course.length())
            .map(visit -> visit.station().label())
            .findFirst()
            .orElse("End"));
    visits.stream()
        .filter(visit -> visit.station().hasPurpose())
        .forEach(visit -> cut(visit.along(), visit.station().label(), Route.AT_WAYPOINT));
    line.halts().stream()
        .filter(halt -> halt.stop().isPresent())
        .sorted(Comparator.comparingDouble(halt -> -halt.hours()))
        .forEach(
            halt ->
                cut(
                    halt.along(),
                    halt.stop().orElseThrow().label() + ", " + Text.duration(3600 * halt.hours()),
                    Route.AT_WAYPOINT));
    visits.forEach(visit -> cut(visit.along(), visit.station().label(), Route.AT_WAYPOINT));
  }

  /**
   * A change counts by the shorter of the stretches on its two sides, so that flicker comes last.
   */
  private void cutAtChanges() {
    Map<Timeline.Interval, Double> weights = new LinkedHashMap<>();
    Map<Timeline.Interval, String> names = new HashMap<>();
    for (List<Timeline.Interval> stretches : List.of(line.earthStretches(), line.stretches())) {
      for (int i = 1; i < stretches.size(); i++) {
        Timeline.Interval before = stretches.get(i - 1);
        Timeline.Interval after = stretches.get(i);
        weights.put(after, Math.min(before.hours(), after.hours()));
        names.put(after, change(line.tickAfter(after.begins() - 1e-6), after));
      }
    }
    weights.entrySet().stream()
        .sorted(Comparator.comparingDouble(change -> -change.getValue()))
        .map(Map.Entry::getKey)
        .forEach(
            after ->
                cut(after.from(), names.getOrDefault(after, ""), LEAST_SHARE * course.length()));
  }

  private static String change(Timeline.Interval before, Timeline.Interval after) {
    String light =
        switch (after.light()) {
          case SUNLIGHT -> "Into sunlight";
          case NIGHT -> before.light() == Timeline.Light.PSR ? "Out of the PSR" : "Into shadow";
          case PSR -> "Into the PSR";
        };
    return Stream.of(
            before.light() == after.light() ? "" : light,
            before.earth() == after.earth() ? "" : after.earth() ? "Earth regained" : "Earth lost")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private void cutAtTurns() {
    while (events.size() <= most) {
      Optional<Integer> corner =
          IntStream.range(1, course.corners().size() - 1)
              .boxed()
              .filter(i -> isApart(course.distanceOf(i), LEAST_SHARE * course.length()))
              .max(Comparator.comparingDouble(this::aside))
              .filter(i -> aside(i) > LEAST_ASIDE * course.length());
      if (corner.isEmpty()) {
        return;
      }
      events.put(course.distanceOf(corner.get()), "Turn");
    }
  }

  private double aside(int corner) {
    MapPoint from = course.pointAt(events.floorKey(course.distanceOf(corner)));
    MapPoint to = course.pointAt(events.ceilingKey(course.distanceOf(corner)));
    MapPoint at = course.corners().get(corner);
    return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), at.x(), at.y());
  }

  private boolean isApart(double along, double metres) {
    return events.subMap(along - metres, along + metres).isEmpty();
  }

  private void cut(double along, String event, double apart) {
    if (events.size() <= most && isApart(along, apart)) {
      events.put(along, event);
    }
  }

  private Segment segment(int number, double from, double to) {
    Clearance clearance = new Clearance(scenario);
    List<Leg.StopRule> rules = new ArrayList<>();
    long craters = 0;
    for (Leg leg : sheet.legs()) {
      double begins = course.distanceOf(leg.number() - 1);
      double ends = course.distanceOf(leg.number());
      if (ends > from && begins < to) {
        rules.add(
            begins >= from && ends <= to
                ? leg.stop()
                : clearance.along(course, Math.max(from, begins), Math.min(to, ends)));
        craters +=
            leg.craters().stream()
                .filter(seen -> begins + seen.after() >= from && begins + seen.after() < to)
                .count();
      }
    }
    List<Timeline.Interval> during =
        line.ticks().stream().filter(tick -> tick.to() > from && tick.from() < to).toList();
    List<RouteBin> bins =
        result.bins().stream().filter(bin -> bin.to() > from && bin.from() < to).toList();
    MapPoint start = course.pointAt(from);
    MapPoint end = course.pointAt(to);
    return new Segment(
        number,
        from,
        to,
        events.getOrDefault(to, ""),
        scenario.terrain().projection().toPlace(end),
        OperatorSheet.compass(Math.toDegrees(Math.atan2(end.x() - start.x(), end.y() - start.y()))),
        result.schedule().around(line.hoursAt(to), to),
        new Timeline(line.start(), during, List.of())
            .stretches().stream().map(Timeline.Interval::light).toList(),
        during.stream().allMatch(Timeline.Interval::earth),
        Math.max(0, during.get(during.size() - 1).charge()),
        craters,
        bins.stream().mapToDouble(bin -> bin.error().p95()).max().orElseThrow(),
        bins.stream().mapToDouble(bin -> bin.bound().median()).max().orElseThrow(),
        Collections.min(rules, Comparator.comparingDouble(Leg.StopRule::error)));
  }
}
