package org.shadownav.report.html;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.api.Projection;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.localization.Status;
import org.shadownav.power.Timeline;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;
import org.shadownav.report.chart.SvgPainter;
import org.shadownav.report.figure.GradeSymbol;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.ErrorCharts;
import org.shadownav.report.route.GroundCharts;
import org.shadownav.report.route.MarginChart;
import org.shadownav.report.route.PowerCharts;
import org.shadownav.report.route.ResultColumn;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.report.route.SlackTable;
import org.shadownav.report.route.TextTable;
import org.shadownav.report.route.TimelineChart;
import org.shadownav.report.route.VisitColumn;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteMargins;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.WeakStretch;
import org.shadownav.simulation.results.RouteBin;

/**
 * The model of route.mustache: what the page shows of one route, beyond its result's own figures.
 */
public record RouteSection(Evaluation evaluation, RouteResult result, RouteSummary summary) {

  record Cell(String text, boolean alarming) {
    /** Each item of a list has a line, and so has an interval, to keep the table narrow. */
    List<String> lines() {
      return List.of(text.split(", |(?<=:) | (?=\\()"));
    }
  }

  record WeakRow(WeakStretch stretch, String place) {}

  record Landmarks(double catalogued, double imaged, double extracted, double statistical) {}

  static RouteSection of(Evaluation evaluation, RouteResult result) {
    return new RouteSection(evaluation, result, RouteSummary.of(evaluation, result));
  }

  String gradeLabel() {
    return GradeSymbol.label(result.expected());
  }

  /** Its row of the table, after the name and the grade. */
  List<Cell> cells() {
    return ResultColumn.ALL.stream()
        .skip(2)
        .map(column -> new Cell(column.text().apply(summary), column.alarming().test(summary)))
        .toList();
  }

  String title() {
    return ResultColumn.ROUTE.text().apply(summary);
  }

  String gradeCell() {
    return ResultColumn.GRADE.text().apply(summary);
  }

  String rank() {
    return evaluation.ranking().labelOf(result);
  }

  Optional<RouteMargins> routeMargins() {
    return evaluation.marginsOf(result);
  }

  Chart marginChart() {
    return MarginChart.of(routeMargins().orElseThrow());
  }

  long lostRuns() {
    return result.withinLimit().runs() - result.withinLimit().count();
  }

  boolean departsOnToSteepGround() {
    return !result.isTooSteep() && result.droveTooSteep().count() > 0;
  }

  boolean isOverconfident() {
    return result.coverage95() < 0.9;
  }

  double lostShare() {
    return result.shareOf(Status.LOST);
  }

  double ambiguousShare() {
    return result.shareOf(Status.AMBIGUOUS);
  }

  Landmarks seen() {
    return new Landmarks(
        result.landmarksSeen(LandmarkOrigin.CATALOGUED),
        result.landmarksSeen(LandmarkOrigin.IMAGED),
        result.landmarksSeen(LandmarkOrigin.EXTRACTED),
        result.landmarksSeen(LandmarkOrigin.STATISTICAL));
  }

  int weakLeftOut() {
    return result.weakStretches().size() - summary.mainStretches().size();
  }

  boolean hasMoreWeak() {
    return weakLeftOut() > 0;
  }

  /** Those that matter most, in the route's order. */
  List<WeakRow> weakRows() {
    Projection projection = evaluation.scenario().terrain().projection();
    return summary.mainStretches().stream()
        .sorted(Comparator.comparingDouble(WeakStretch::from))
        .map(
            weak ->
                new WeakRow(
                    weak, Text.place(projection.toPlace(result.course().pointAt(weak.from())))))
        .toList();
  }

  Timeline line() {
    return summary.timeline();
  }

  Instant ends() {
    return line().after(line().hours());
  }

  /** As "2 h in sunlight, 3 h in permanent shadow". */
  String light() {
    return Stream.of(Timeline.Light.values())
        .filter(light -> line().hoursIn(light) > 0)
        .map(
            light ->
                Text.duration(3600 * line().hoursIn(light))
                    + (light == Timeline.Light.NIGHT ? " at " : " in ")
                    + light.label().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }

  Chart timelineChart() {
    return TimelineChart.of(summary, colour(), evaluation.scenario().limit());
  }

  TextTable stationTable() {
    return VisitColumn.table(summary);
  }

  TextTable slackTable() {
    return SlackTable.of(summary);
  }

  String startWindow() {
    return SlackTable.window(summary);
  }

  String turningBack() {
    return summary
        .noReturn()
        .map(
            point ->
                "The point of no return is at "
                    + Text.distance(point.along())
                    + ", "
                    + Times.text(line().after(point.hours()))
                    + ".")
        .orElse("The rover can turn back throughout.");
  }

  Chart startChart() {
    return PowerCharts.starts(summary.starts());
  }

  private int colour() {
    return Palette.route(evaluation.routes().indexOf(result));
  }

  Markup calibrationChart() {
    return SvgPainter.of(
        ErrorCharts.calibration(List.of(result.calibration()), List.of(colour())), 260);
  }

  /** Dead reckoning may run off its top. */
  Chart alongTheRoute() {
    Scenario scenario = evaluation.scenario();
    List<RouteBin> bins = result.bins();
    Mark reckoning =
        ErrorCharts.line(
            Style.line(Palette.GREY, 2).dotted().named("dead reckoning"),
            bins,
            bin -> bin.deadReckoning().median());
    List<Chart.Lane> lanes =
        new ArrayList<>(
            List.of(
                ErrorCharts.route(summary, colour(), scenario.limit(), List.of(reckoning)),
                ErrorCharts.unsure(summary, colour()),
                ErrorCharts.landmarkGap(summary, colour()),
                GroundCharts.slopes(
                    Point.of(bins, RouteBin::middle, RouteBin::slope),
                    scenario.slopeLimit(),
                    List.of(ErrorCharts.weak(summary, true)))));
    scenario
        .ground()
        .layers()
        .all()
        .forEach(layer -> lanes.add(GroundCharts.layer(layer, result.course(), colour())));
    return Chart.of(Axis.distance(result.course().length()), lanes.toArray(Chart.Lane[]::new));
  }
}
