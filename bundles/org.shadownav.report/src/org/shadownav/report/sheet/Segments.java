package org.shadownav.report.sheet;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.power.Retreats;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.operations.FixPlaces;
import org.shadownav.simulation.results.RouteBin;
import org.shadownav.simulation.results.Visit;

/** Cuts a route into a few segments, at the places that matter most to its operators. */
public final class Segments {
  /** As many as a page has room for. */
  public static final int MOST = 12;

  /** A segment is at least this share of the route, unless it ends at a station or a stop. */
  private static final double LEAST_SHARE = 0.03;

  /** A corner is a turn if it lies this share of the route aside from its segment's chord. */
  private static final double LEAST_TURN = 0.01;

  private static final double GREAT_TURN = 0.05;

  /** Hours. A shorter time without the Sun or the Earth begins no segment. */
  private static final double LEAST_SPELL = 0.25;

  private final Scenario scenario;
  private final OperatorSheet sheet;
  private final RouteResult result;
  private final Course course;
  private final Timeline line;
  private final int most;
  private final FixPlaces fixes;

  /** What happens at the end of each segment, by its distance along the route. */
  private final TreeMap<Double, String> events = new TreeMap<>(Map.of(0.0, ""));

  private Segments(Scenario scenario, OperatorSheet sheet, int most) {
    this.scenario = scenario;
    this.sheet = sheet;
    this.most = most;
    result = sheet.result();
    course = result.course();
    fixes = new FixPlaces(scenario, result);
    line = result.powerAnalysis().timeline();
  }

  /**
   * At most so many. They end at stations and stops first, then at great turns, then where the
   * light changes or the Earth comes or goes for long, and last at lesser turns.
   */
  public static List<Segment> of(Scenario scenario, OperatorSheet sheet, int most) {
    Segments segments = new Segments(scenario, sheet, most);
    segments.cutAtHalts();
    segments.cutAtTurns(GREAT_TURN);
    segments.cutAtChanges();
    segments.cutAtTurns(LEAST_TURN);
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
            .map(Segments::shortLabel)
            .findFirst()
            .orElse("End"));
    cutAtStations(visits.stream().filter(visit -> visit.station().hasPurpose()).toList());
    line.halts().stream()
        .filter(halt -> halt.stop().isPresent())
        .sorted(Comparator.comparingDouble(halt -> -halt.hours()))
        .forEach(
            halt ->
                cut(
                    halt.along(),
                    halt.stop().orElseThrow().label() + ", " + Text.duration(3600 * halt.hours()),
                    Route.AT_WAYPOINT));
    cutAtStations(visits);
  }

  /** Of too many, evenly spaced ones are taken. */
  private void cutAtStations(List<Visit> some) {
    int count = Math.min(some.size(), most + 1);
    IntStream.range(0, count)
        .mapToObj(i -> some.get(i * (some.size() - 1) / Math.max(1, count - 1)))
        .forEach(visit -> cut(visit.along(), shortLabel(visit), Route.AT_WAYPOINT));
  }

  private static String shortLabel(Visit visit) {
    return Text.cut(visit.station().label(), 20);
  }

  /** A change counts by the time without the Sun, or the Earth, that it begins or ends. */
  private void cutAtChanges() {
    Map<Timeline.Interval, Double> spells = new LinkedHashMap<>();
    addSpells(line.earthStretches(), stretch -> !stretch.earth(), spells);
    addSpells(line.stretches(), stretch -> stretch.light() != Timeline.Light.SUNLIGHT, spells);
    spells.entrySet().stream()
        .filter(spell -> spell.getValue() >= LEAST_SPELL)
        .sorted(Comparator.comparingDouble(spell -> -spell.getValue()))
        .map(Map.Entry::getKey)
        .forEach(
            after ->
                cut(
                    after.from(),
                    change(line.tickAfter(after.begins() - 1e-6), after),
                    LEAST_SHARE * course.length()));
  }

  private static void addSpells(
      List<Timeline.Interval> stretches,
      Predicate<Timeline.Interval> lacking,
      Map<Timeline.Interval, Double> spells) {
    for (int i = 1; i < stretches.size(); i++) {
      spells.put(
          stretches.get(i),
          stretches.subList(i - 1, i + 1).stream()
              .filter(lacking)
              .mapToDouble(Timeline.Interval::hours)
              .max()
              .orElse(0));
    }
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

  private void cutAtTurns(double share) {
    while (events.size() <= most) {
      Optional<Integer> corner =
          IntStream.range(1, course.corners().size() - 1)
              .boxed()
              .filter(i -> isApart(course.distanceOf(i), LEAST_SHARE * course.length()))
              .max(Comparator.comparingDouble(this::aside))
              .filter(i -> aside(i) > share * course.length());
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

  /** The stations that a segment takes in, when a page has no room for one to each. */
  private String passed(double from, double to) {
    long count =
        result.schedule().visits().stream()
            .filter(
                visit ->
                    visit.along() > from + Route.AT_WAYPOINT
                        && visit.along() < to - Route.AT_WAYPOINT)
            .count();
    return count == 0 ? "" : ", by " + Text.count(count, "station");
  }

  private Segment segment(int number, double from, double to) {
    Clearance clearance = new Clearance(scenario);
    List<Leg.Room> rules = new ArrayList<>();
    Set<Place> craters = new HashSet<>();
    for (Leg leg : sheet.legs()) {
      double begins = course.distanceOf(leg.number() - 1);
      double ends = course.distanceOf(leg.number());
      if (ends > from && begins < to) {
        rules.add(
            begins >= from && ends <= to
                ? leg.room()
                : clearance.along(course, Math.max(from, begins), Math.min(to, ends)));
        leg.craters().stream()
            .filter(seen -> begins + seen.after() >= from && begins + seen.after() < to)
            .forEach(seen -> craters.add(seen.centre()));
      }
    }
    Timeline during =
        new Timeline(
            line.start(),
            line.ticks().stream().filter(tick -> tick.to() > from && tick.from() < to).toList(),
            List.of());
    List<RouteBin> bins =
        result.bins().stream().filter(bin -> bin.to() > from && bin.from() < to).toList();
    Retreats retreats = result.powerAnalysis().retreats();
    MapPoint start = course.pointAt(from);
    MapPoint end = course.pointAt(to);
    return new Segment(
        number,
        from,
        to,
        events.getOrDefault(to, "") + passed(from, to),
        scenario.terrain().projection().toPlace(end),
        OperatorSheet.compass(Course.bearing(start, end)),
        result.schedule().around(line.hoursAt(to), to),
        during.lights(),
        during.during(0, Double.MAX_VALUE, Timeline.Interval::earth),
        during.lastCharge(),
        craters.size(),
        bins.stream().mapToDouble(bin -> bin.error().p95()).max().orElseThrow(),
        result.alarms().shareBetween(from, to),
        Collections.min(rules, Comparator.comparingDouble(Leg.Room::metres)),
        new Segment.Contingency(
            fixes.nearest(end, List.of()),
            retreats.best(retreats.after(line.hoursAt(to))),
            retreats.latest(line.hoursAt(to))));
  }
}
