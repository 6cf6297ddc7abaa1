package org.shadownav.report.sheet;

import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Course;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.results.RouteBin;
import org.shadownav.terrain.Terrain;

/** A route's legs, worked out from its result. */
public record OperatorSheet(RouteResult result, List<Leg> legs) {
  public static OperatorSheet of(Scenario scenario, RouteResult result) {
    ExpectedCraters craters = new ExpectedCraters(scenario);
    Clearance clearance = new Clearance(scenario);
    return new OperatorSheet(
        result,
        IntStream.range(0, result.course().corners().size() - 1)
            .mapToObj(i -> leg(scenario.terrain(), result, i, craters, clearance))
            .toList());
  }

  private static Leg leg(
      Terrain terrain,
      RouteResult result,
      int index,
      ExpectedCraters craters,
      Clearance clearance) {
    Course course = result.course();
    MapPoint start = course.corners().get(index);
    MapPoint end = course.corners().get(index + 1);
    double from = course.distanceOf(index);
    double to = course.distanceOf(index + 1);
    double grid = Course.bearing(start, end);
    Timeline timeline = result.powerAnalysis().timeline();
    double begins = index == 0 ? 0 : timeline.hoursAt(from);
    double ends = index == course.corners().size() - 2 ? timeline.hours() : timeline.hoursAt(to);
    List<Timeline.Interval> during =
        timeline.ticks().stream()
            .dropWhile(tick -> tick.ends() <= begins)
            .takeWhile(tick -> tick.begins() < ends)
            .toList();
    if (during.isEmpty()) {
      during = List.of(timeline.tickAt(to));
    }
    Timeline part = new Timeline(timeline.start(), during, List.of());
    List<RouteBin> bins =
        result.bins().stream().filter(bin -> bin.to() >= from && bin.from() <= to).toList();
    return new Leg(
        index + 1,
        terrain.projection().toPlace(start),
        terrain.projection().toPlace(end),
        compass(grid - terrain.northAt(start)),
        compass(grid),
        to - from,
        timeline.after(begins),
        timeline.after(ends),
        during.stream()
            .filter(tick -> tick.to() == tick.from())
            .mapToDouble(tick -> Math.min(ends, tick.ends()) - Math.max(begins, tick.begins()))
            .sum(),
        halts(result, from, to),
        part.lights(),
        during.stream().allMatch(Timeline.Interval::earth),
        part.lastCharge(),
        craters.along(course, from, to, grid),
        bins.stream().mapToDouble(bin -> bin.error().p95()).max().orElse(Double.NaN),
        bins.stream().mapToDouble(bin -> bin.bound().median()).max().orElse(Double.NaN),
        clearance.along(course, from, to));
  }

  private static List<String> halts(RouteResult result, double from, double to) {
    DoublePredicate within =
        along -> along >= from && (along < to || to == result.course().length());
    return Stream.concat(
            result.schedule().visits().stream()
                .filter(visit -> visit.station().dwell() > 0 && within.test(visit.along()))
                .map(
                    visit ->
                        visit.station().label() + " after " + Text.distance(visit.along() - from)),
            result.course().route().schedule().stops().stream()
                .filter(stop -> within.test(stop.distance()))
                .map(
                    stop ->
                        stop.kind().label()
                            + " after "
                            + Text.distance(Math.min(to, stop.distance()) - from)))
        .toList();
  }

  /** From 0 up to 360, to a tenth of a degree. */
  static double compass(double degrees) {
    return Math.floorMod(Math.round(10 * degrees), 3600) / 10.0;
  }

  /** The legs of some routes, one to a row. */
  public static String csv(List<OperatorSheet> sheets) {
    CsvText csv =
        new CsvText(
            "route,leg,fromLat,fromLon,toLat,toLon,heading,gridHeading,length,begins,ends,haltHours,halts,light,earthVisible,charge,craterCount,craters,errorP95,boundMedian,stopBeyond,stopCause");
    for (OperatorSheet sheet : sheets) {
      for (Leg leg : sheet.legs()) {
        csv.row(
            sheet.result().name(),
            leg.number(),
            Text.round(leg.from().latitude(), 7),
            Text.round(leg.from().longitude(), 7),
            Text.round(leg.to().latitude(), 7),
            Text.round(leg.to().longitude(), 7),
            leg.heading(),
            leg.gridHeading(),
            Text.round(leg.length(), 1),
            leg.begins(),
            leg.ends(),
            Text.round(leg.haltHours(), 3),
            String.join("; ", leg.halts()),
            leg.light().stream()
                .map(light -> light.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("; ")),
            leg.earthThroughout(),
            Text.round(leg.charge(), 3),
            leg.craters().size(),
            leg.craters().stream()
                .map(seen -> seen.text() + ", at " + Text.place(seen.centre()))
                .collect(Collectors.joining("; ")),
            Text.round(leg.errorP95(), 1),
            Text.round(leg.boundMedian(), 1),
            Text.round(leg.room().metres(), 1),
            leg.room().cause());
      }
    }
    return csv.toString();
  }
}
