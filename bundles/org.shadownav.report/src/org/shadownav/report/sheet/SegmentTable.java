package org.shadownav.report.sheet;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.power.Retreat;
import org.shadownav.report.route.TextTable;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.operations.FixPlaces;

/** A route's segments, as the page shows them and as CSV. */
public record SegmentTable(RouteResult result, List<Segment> segments) {
  /** A halt is usual if more than this share of the runs make it. */
  private static final double USUAL = 0.5;

  public static SegmentTable of(Scenario scenario, OperatorSheet sheet) {
    return new SegmentTable(sheet.result(), Segments.of(scenario, sheet, Segments.MOST));
  }

  /** For an error limit, in metres. */
  public TextTable text(double limit) {
    return new TextTable(
        List.of(
            "",
            "To",
            "Place",
            "Way",
            "Arrives",
            "Light",
            "Earth",
            "Error",
            "Room",
            "Alarm",
            "Nearest fix",
            "To a haven",
            "Turn back by"),
        segments.stream().map(segment -> row(segment, limit)).toList());
  }

  private List<TextTable.Cell> row(Segment segment, double limit) {
    Segment.Contingency plan = segment.contingency();
    Retreat way = plan.retreat();
    Leg.Room room = segment.room();
    boolean home = way.metres() < 1;
    return List.of(
        new TextTable.Cell(Integer.toString(segment.number())),
        new TextTable.Cell(segment.event()),
        new TextTable.Cell(
            Text.format(
                "%.5f, %.4f", segment.end().latitude(), (segment.end().longitude() + 360) % 360)),
        new TextTable.Cell(
            Text.format(
                "%s, %.0f°", Text.distance(segment.to() - segment.from()), segment.bearing())),
        new TextTable.Cell(Times.brief(after(segment.ends().median()))),
        new TextTable.Cell(segment.lightText()),
        new TextTable.Cell(segment.earth()),
        new TextTable.Cell(Text.format("%.1f m", segment.errorP95()), segment.errorP95() > limit),
        new TextTable.Cell(
            room.metres() >= limit ? "–" : Text.format("%.1f m", room.metres()), room.isNone()),
        new TextTable.Cell(Text.percent(segment.alarm()), segment.alarm() > USUAL),
        new TextTable.Cell(plan.fix().map(FixPlaces.Fix::way).orElse("none")),
        new TextTable.Cell(
            home
                ? "here"
                : Text.format(
                    "%s %.1f h, %s",
                    way.onward() ? "on" : "back", way.hours(), Text.percent(way.charge())),
            !way.breaches().isEmpty()),
        new TextTable.Cell(
            home ? "–" : latest(plan, Times::brief), !home && plan.latest().isEmpty()));
  }

  private String latest(Segment.Contingency plan, Function<Instant, String> format) {
    return plan.latest().stream()
        .mapToObj(hours -> Double.isFinite(hours) ? format.apply(after(hours)) : "any time")
        .findFirst()
        .orElse("too late");
  }

  private Instant after(double hours) {
    return result.powerAnalysis().timeline().after(hours);
  }

  /** The segments of some routes, one to a row. */
  public static String csv(List<SegmentTable> tables) {
    CsvText csv =
        new CsvText(
            "route,segment,from,to,event,lat,lon,arrives,charge,craterCount,errorP95,room,roomTo,alarm,fixMetres,fixBearing,fix,haven,havenAhead,havenMetres,havenHours,havenCharge,havenBreaches,turnBackBy");
    for (SegmentTable table : tables) {
      for (Segment segment : table.segments) {
        Segment.Contingency plan = segment.contingency();
        Retreat way = plan.retreat();
        csv.row(
            table.result.name(),
            segment.number(),
            Text.round(segment.from(), 1),
            Text.round(segment.to(), 1),
            segment.event(),
            Text.round(segment.end().latitude(), 7),
            Text.round(segment.end().longitude(), 7),
            table.after(segment.ends().median()),
            Text.round(segment.charge(), 3),
            segment.craters(),
            Text.round(segment.errorP95(), 1),
            Text.round(segment.room().metres(), 1),
            segment.room().cause(),
            Text.round(segment.alarm(), 3),
            plan.fix().map(fix -> Text.round(fix.metres(), 1)).orElse(Double.NaN),
            plan.fix().map(fix -> Text.round(fix.bearing(), 1)).orElse(Double.NaN),
            plan.fix().map(FixPlaces.Fix::what).orElse(""),
            way.haven(),
            way.onward(),
            Text.round(way.metres(), 1),
            Text.round(way.hours(), 3),
            Text.round(way.charge(), 3),
            String.join("; ", way.breaches()),
            table.latest(plan, Instant::toString));
      }
    }
    return csv.toString();
  }
}
