package org.shadownav.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.Projection;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.localization.Status;
import org.shadownav.mission.settings.SettingGroup;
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
import org.shadownav.report.route.ResultColumn;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteMargins;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.Station;
import org.shadownav.simulation.evaluation.WeakStretch;

/**
 * The model of route.mustache: what the page shows of one route, beyond its result's own figures.
 */
public record RouteSection(
    Evaluation evaluation, RouteResult result, RouteSummary summary, SheetSection sheet) {
  private static final int MOST_WEAK_ROWS = 40;

  record Cell(String text, boolean alarming) {
    /** Each item of a list has a line, and so has an interval, to keep the table narrow. */
    List<String> lines() {
      return List.of(text.split(", | (?=\\()"));
    }
  }

  record WeakRow(WeakStretch stretch, String place) {}

  record Landmarks(double catalogued, double imaged, double extracted, double statistical) {}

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

  int rank() {
    return evaluation.rankOf(result);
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
    return Math.max(0, result.weakStretches().size() - MOST_WEAK_ROWS);
  }

  boolean hasMoreWeak() {
    return weakLeftOut() > 0;
  }

  /** Those that lose the most runs, in the route's order. */
  List<WeakRow> weakRows() {
    Projection projection = evaluation.scenario().terrain().projection();
    return result.weakStretches().stream()
        .sorted(Comparator.comparingInt(weak -> -weak.lostRuns()))
        .limit(MOST_WEAK_ROWS)
        .sorted(Comparator.comparingDouble(WeakStretch::from))
        .map(
            weak ->
                new WeakRow(
                    weak, Text.place(projection.toPlace(result.course().pointAt(weak.from())))))
        .toList();
  }

  LightSection lightSection() {
    return new LightSection(
        result, summary, colour(), evaluation.scenario().mission().get(SettingGroup.POWER));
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
    List<Station> stations = result.stations();
    Mark reckoning =
        ErrorCharts.line(
            Style.line(Palette.GREY, 2).dotted().named("dead reckoning"),
            stations,
            station -> station.deadReckoning().median());
    return Chart.of(
        Axis.distance(result.course().length()),
        ErrorCharts.route(summary, colour(), scenario.limit(), List.of(reckoning)),
        ErrorCharts.unsure(summary, colour()),
        ErrorCharts.landmarkGap(summary, colour()),
        GroundCharts.slopes(
            Point.of(stations, Station::middle, Station::slope),
            scenario.slopeLimit(),
            List.of(ErrorCharts.weak(summary, true))));
  }
}
