package org.shadownav.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.base.text.Text;
import org.shadownav.mission.RoverPreset;
import org.shadownav.report.figure.MapFigure;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.TextTable;
import org.shadownav.report.sheet.Segment;
import org.shadownav.report.sheet.SegmentTable;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.results.Visit;

/** The model of handover.mustache: one printed page for each route. */
public record Handover(Scenario scenario, List<Handover.Page> pages) {
  /** The rows that a page has room for. */
  private static final int MOST_STATIONS = 10;

  /** Pixels of the map. */
  private static final int MAP_WIDTH = 560;

  private static final int MAP_HEIGHT = 400;

  /** The most characters of a user's text in a cell or a title. */
  private static final int LONGEST_TEXT = 90;

  /** The model of one route's page. */
  record Page(RouteSection route, SegmentTable table) {
    String pageName() {
      return Text.cut(route.summary().name(), LONGEST_TEXT);
    }

    Markup map() {
      return new MapFigure(
              route.evaluation(), List.of(route.result()), MAP_WIDTH, MAP_HEIGHT, MAP_HEIGHT)
          .withSegments(table.segments().stream().map(Segment::to).toList());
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
      return table.text(route.evaluation().scenario().limit());
    }
  }

  /** The tables are in the order of the evaluation's routes. */
  public static String text(Evaluation evaluation, List<SegmentTable> tables) {
    Scenario scenario = evaluation.scenario();
    List<Page> pages = new ArrayList<>();
    for (RouteResult route : evaluation.ranked()) {

      pages.add(
          new Page(
              RouteSection.of(evaluation, route), tables.get(evaluation.routes().indexOf(route))));
    }
    return HtmlPage.of(
        scenario.mission().name() + ": handover", "handover", new Handover(scenario, pages));
  }

  String rover() {
    return RoverPreset.of(scenario.mission())
        .map(preset -> preset.label() + " rover · ")
        .orElse("");
  }

  String stopRule() {
    return FilterConfiguration.stopRule(scenario.mission()).words();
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
