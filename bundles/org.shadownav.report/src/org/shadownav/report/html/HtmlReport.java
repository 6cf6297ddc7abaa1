package org.shadownav.report.html;

import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.base.text.Text;
import org.shadownav.mission.RoverPreset;
import org.shadownav.report.figure.MapFigure;
import org.shadownav.report.route.ResultColumn;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;

/** The model of report.mustache: the page that compares the routes of an evaluation. */
public record HtmlReport(
    Evaluation evaluation,
    Scenario scenario,
    List<RouteSection> routes,
    MapFigure map,
    InputsSection inputs,
    List<String> notes) {
  public static String text(Evaluation evaluation, Provenance provenance, List<String> notes) {
    Scenario scenario = evaluation.scenario();
    MapFigure map = new MapFigure(evaluation);
    return HtmlPage.of(
        scenario.mission().name() + ": route comparison",
        "report",
        new HtmlReport(
            evaluation,
            scenario,
            evaluation.ranked().stream().map(route -> RouteSection.of(evaluation, route)).toList(),
            map,
            new InputsSection(scenario, provenance),
            notes));
  }

  List<ResultColumn> columns() {
    return ResultColumn.ALL;
  }

  RouteResult best() {
    return routes.get(0).result();
  }

  String rover() {
    return RoverPreset.of(scenario.mission()).map(RoverPreset::label).orElse("Custom");
  }

  String driveCount() {
    return Text.count(scenario.runs(), "simulated drive");
  }

  String runCount() {
    return Text.count(scenario.runs(), "run");
  }

  /** The ranks of neighbouring routes that the runs cannot tell apart, each pair as "1 and 2". */
  List<String> ties() {
    List<RouteResult> ranked = evaluation.ranked();
    return IntStream.range(1, ranked.size())
        .filter(i -> evaluation.ranking().tiedWith(ranked.get(i)).contains(ranked.get(i - 1)))
        .mapToObj(
            i ->
                evaluation.ranking().labelOf(ranked.get(i - 1))
                    + " and "
                    + evaluation.ranking().labelOf(ranked.get(i)))
        .toList();
  }
}
