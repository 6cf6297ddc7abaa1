package org.shadownav.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.Projection;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.localization.Status;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.figure.CalibrationFigure;
import org.shadownav.report.figure.Chart;
import org.shadownav.report.figure.GradeSymbol;
import org.shadownav.report.figure.MarginChart;
import org.shadownav.report.figure.Markup;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.AlternativeCase;
import org.shadownav.simulation.evaluation.Assessment;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteMargins;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.Station;
import org.shadownav.simulation.evaluation.WeakStretch;

/**
 * The model of route.mustache: what the page shows of one route, beyond its result's own figures.
 */
public record RouteSection(Evaluation evaluation, RouteResult result, SheetSection sheet) {
  private static final int MOST_WEAK_ROWS = 40;

  record WeakRow(WeakStretch stretch, String place) {}

  record Landmarks(double catalogued, double imaged, double extracted, double statistical) {}

  String gradeLabel() {
    return GradeSymbol.label(result.expected());
  }

  int rank() {
    return evaluation.rankOf(result);
  }

  Optional<Assessment> pessimistic() {
    return result.in(AlternativeCase.PESSIMISTIC);
  }

  Optional<Assessment> realOnly() {
    return result.in(AlternativeCase.REAL_ONLY);
  }

  Optional<RouteMargins> routeMargins() {
    return evaluation.marginsOf(result);
  }

  Markup marginChart() {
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
    return new LightSection(result, evaluation.scenario().mission().get(SettingGroup.POWER));
  }

  Markup calibrationChart() {
    return CalibrationFigure.of(result.calibration());
  }

  Markup warningChart() {
    return new Chart(result.course().length(), "Filter unsure (%)", 130, 0, 105)
        .line("bound", result.stations(), station -> 100 * station.doubted())
        .svg();
  }

  /** Dead reckoning and the filter's bound may run off its top. */
  Markup errorChart() {
    double limit = evaluation.scenario().limit();
    double most =
        result.stations().stream()
            .mapToDouble(
                station ->
                    Math.max(station.error().p95(), Math.min(3 * limit, station.bound().median())))
            .max()
            .orElse(0);
    Chart chart =
        new Chart(
            result.course().length(),
            "Position error (m)",
            250,
            0,
            Math.max(2 * limit, 1.08 * most));
    LightSection.shaded(chart, result.powerAnalysis().timeline());
    shadeWeak(chart, false);
    result
        .firstLosses()
        .forEach(
            loss ->
                chart.cross(
                    loss.along(), limit, "Run " + loss.run() + ": " + loss.cause().label()));
    return chart
        .band(
            "band",
            result.stations(),
            station -> station.error().median(),
            station -> station.error().p95())
        .line("reckoning", result.stations(), station -> station.deadReckoning().median())
        .line("bound", result.stations(), station -> station.bound().median())
        .line("median", result.stations(), station -> station.error().median())
        .limit(limit, "limit " + Text.plain(limit) + " m")
        .svg();
  }

  Markup landmarkGapChart() {
    Chart chart =
        new Chart(
            result.course().length(),
            "No landmark (m)",
            130,
            0,
            Math.max(100, 1.1 * result.longestBlind().p95()));
    return chart
        .band(
            "band",
            result.stations(),
            station -> station.sinceLandmark().median(),
            station -> station.sinceLandmark().p95())
        .line("median", result.stations(), station -> station.sinceLandmark().median())
        .svg();
  }

  Markup slopeChart() {
    Scenario scenario = evaluation.scenario();
    Chart chart =
        new Chart(
            result.course().length(),
            "Slope (°)",
            130,
            0,
            1.25 * Math.max(scenario.slopeLimit(), result.profile().maxSlope()));
    shadeWeak(chart, true);
    return chart
        .line("ground", result.stations(), Station::slope)
        .limit(scenario.slopeLimit(), "limit " + Text.plain(scenario.slopeLimit()) + "°")
        .svg();
  }

  private void shadeWeak(Chart chart, boolean steep) {
    chart.shade(
        "weak",
        result.weakStretches().stream()
            .filter(weak -> weak.cause() == WeakStretch.Cause.SLOPE == steep)
            .toList(),
        WeakStretch::from,
        WeakStretch::to);
  }
}
