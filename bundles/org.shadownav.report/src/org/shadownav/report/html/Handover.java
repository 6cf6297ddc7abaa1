package org.shadownav.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.mission.RoverPreset;
import org.shadownav.report.figure.MapFigure;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.TextTable;
import org.shadownav.report.sheet.Leg;
import org.shadownav.report.sheet.OperatorSheet;
import org.shadownav.report.sheet.Segment;
import org.shadownav.report.sheet.Segments;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.results.Visit;

/** The model of handover.mustache: one printed page for each route. */
public record Handover(Scenario scenario, List<Handover.Page> pages) {
  /** The rows that a page has room for. */
  private static final int MOST_STATIONS = 10;

  private static final int MOST_SEGMENTS = 12;

  /** Pixels of the map. */
  private static final int MAP_WIDTH = 560;

  private static final int MAP_HEIGHT = 400;

  /** The most characters of a user's text in a cell or a title. */
  private static final int LONGEST_TEXT = 90;

  /** The model of one route's page. */
  record Page(RouteSection route, List<Segment> segments) {
    String pageName() {
      return Text.cut(route.summary().name(), LONGEST_TEXT);
    }

    Markup map() {
      return new MapFigure(
              route.evaluation(), List.of(route.result()), MAP_WIDTH, MAP_HEIGHT, MAP_HEIGHT)
          .withSegments(segments.stream().map(Segment::to).toList());
    }

    /** Of too many, the first, the last and those that most runs miss. */
    TextTable stations() {
      List<Visit> visits = route.summary().visits();
      TextTable all = route.stationTable();
      return new TextTable(
          all.titles(),
          IntStream.range(0, visits.size())
              .boxed()
              .sorted(
                  Comparator.comparingDouble(
                      i ->
                          i == 0 || i == visits.size() - 1
                              ? -1
                              : visits.get(i).withinTolerance().share()))
              .limit(MOST_STATIONS)
              .sorted()
              .map(all.rows()::get)
              .toList());
    }

    Optional<Integer> moreStations() {
      return Optional.of(route.summary().visits().size() - MOST_STATIONS)
          .filter(count -> count > 0);
    }

    TextTable segmentTable() {
      return new TextTable(
          List.of(
              "",
              "To",
              "Place",
              "Length",
              "Bearing",
              "Arrives (UTC)",
              "Light",
              "Earth",
              "Charge",
              "Craters",
              "Error",
              "Stop beyond"),
          segments.stream().map(this::row).toList());
    }

    private List<TextTable.Cell> row(Segment segment) {
      Leg.StopRule stop = segment.stop();
      Stream<String> plain =
          Stream.of(
              Integer.toString(segment.number()),
              segment.event(),
              Text.format(
                  "%.5f, %.4f", segment.end().latitude(), (segment.end().longitude() + 360) % 360),
              Text.distance(segment.to() - segment.from()),
              Text.format("%.0f°", segment.bearing()),
              Times.brief(route.summary().timeline().after(segment.ends().median())),
              segment.lightText(),
              segment.earth(),
              Text.percent(segment.charge()),
              Long.toString(segment.craters()));
      return Stream.concat(
              plain.map(TextTable.Cell::new),
              Stream.of(
                  new TextTable.Cell(
                      Text.format("%.1f m", segment.errorP95()),
                      segment.errorP95() > route.evaluation().scenario().limit()),
                  new TextTable.Cell(
                      stop.forbidsDriving()
                          ? "Crosses " + stop.cause()
                          : Text.format(
                              "%.1f m, %s",
                              stop.error(), stop.cause().replaceFirst("^(the|a) ", "")),
                      segment.expectsStop())))
          .toList();
    }
  }

  /** The sheets are in the order of the evaluation's routes. */
  public static String text(Evaluation evaluation, List<OperatorSheet> sheets) {
    Scenario scenario = evaluation.scenario();
    List<Page> pages = new ArrayList<>();
    for (RouteResult route : evaluation.ranked()) {

      pages.add(
          new Page(
              RouteSection.of(evaluation, route),
              Segments.of(
                  scenario, sheets.get(evaluation.routes().indexOf(route)), MOST_SEGMENTS)));
    }
    return HtmlPage.of(
        scenario.mission().name() + ": handover", "handover", new Handover(scenario, pages));
  }

  String rover() {
    return RoverPreset.of(scenario.mission())
        .map(preset -> preset.label() + " rover · ")
        .orElse("");
  }

  String runCount() {
    return Text.count(scenario.runs(), "simulated run");
  }

  List<Palette.Swatch> legend() {
    return MapFigure.legend(scenario);
  }

  String mission() {
    return Text.cut(scenario.mission().name(), LONGEST_TEXT);
  }
}
