package org.shadownav.report.route;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.mission.route.Station;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.results.Visit;

/**
 * A column of the table of a route's stations, in the terminal, the window and the reports alike.
 *
 * @param alarming whether a station's value deserves a warning
 */
public record VisitColumn(
    String title, BiFunction<Timeline, Visit, String> text, Predicate<Visit> alarming) {
  private static final int LONGEST_ACTIVITY = 18;

  /** Those that an evaluation gives, which follow the station's own. */
  public static final List<VisitColumn> RESULTS =
      List.of(
          new VisitColumn(
              "On target",
              (line, visit) ->
                  visit.along() == 0
                      ? "–"
                      : Text.percent(visit.withinTolerance().share())
                          + " within "
                          + Text.plain(visit.tolerance(), 1)
                          + " m",
              Visit::isAtRisk),
          new VisitColumn(
              "Miss, 50 · 95%",
              (line, visit) ->
                  visit.along() == 0
                      ? "–"
                      : Text.format("%.1f · %.1f m", visit.error().median(), visit.error().p95())),
          new VisitColumn(
              "Arrives (UTC)", (line, visit) -> Times.brief(line.after(visit.arrives().median()))),
          new VisitColumn(
              "Spread", (line, visit) -> visit.along() == 0 ? "" : visit.arrives().spread()),
          new VisitColumn("Leaves", (line, visit) -> Times.brief(line.after(visit.leaves()))),
          new VisitColumn("Leaves with", (line, visit) -> Text.percent(visit.charge())),
          new VisitColumn(
              "Sun",
              (line, visit) ->
                  visit.sunlit()
                      ? "yes"
                      : line.during(
                          visit.arrives().median(),
                          visit.leaves(),
                          tick -> tick.light() == Timeline.Light.SUNLIGHT)),
          new VisitColumn(
              "Earth",
              (line, visit) ->
                  visit.earthVisible()
                      ? "yes"
                      : line.during(
                          visit.arrives().median(), visit.leaves(), Timeline.Interval::earth)));

  public static final List<VisitColumn> ALL =
      Stream.concat(
              Stream.of(
                  new VisitColumn("Station", (line, visit) -> visit.station().label()),
                  new VisitColumn("Activity", (line, visit) -> work(visit.station()))),
              RESULTS.stream())
          .toList();

  private VisitColumn(String title, BiFunction<Timeline, Visit, String> text) {
    this(title, text, visit -> false);
  }

  /** Its value for one of a route's stations. */
  public TextTable.Cell cell(RouteSummary route, Visit visit) {
    return new TextTable.Cell(text.apply(route.timeline(), visit), alarming.test(visit));
  }

  /** As "drill, 4 h at 150 W". */
  public static String work(Station station) {
    String dwell =
        (station.dwell() % 1 == 0
                ? Text.plain(station.dwell()) + " h"
                : Text.duration(3600 * station.dwell()))
            + (station.power() > 0 ? " at " + Text.plain(station.power(), 0) + " W" : "");
    return Stream.of(
            Text.cut(station.activity(), LONGEST_ACTIVITY),
            station.dwell() > 0 ? dwell : "",
            station.haven() ? "haven" : "")
        .filter(part -> !part.isBlank())
        .collect(Collectors.joining(", "));
  }

  /** The table of a route's stations, which is empty if it has none. */
  public static TextTable table(RouteSummary route) {
    return new TextTable(
        ALL.stream().map(VisitColumn::title).toList(),
        route.visits().stream()
            .map(visit -> ALL.stream().map(column -> column.cell(route, visit)).toList())
            .toList());
  }
}
