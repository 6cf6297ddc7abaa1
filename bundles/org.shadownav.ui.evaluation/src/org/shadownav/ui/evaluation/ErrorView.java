package org.shadownav.ui.evaluation;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.shadownav.application.results.ResultSummary;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Style;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.ErrorCharts;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.results.EvaluationState;
import org.shadownav.ui.views.ChartCanvas;

/** The routes' error bands, one over another. A click on a weak stretch flies there. */
public final class ErrorView {
  private final PlannerModel planner;

  @Inject
  public ErrorView(Composite parent, PlannerModel planner) {
    this.planner = planner;
    ChartCanvas.alongRoute(parent, planner, this::chart).onClick(this::flyToWeakStretch);
  }

  private List<RouteSummary> routes() {
    return planner.results().summary().map(ResultSummary::routes).orElse(List.of());
  }

  private int colourOf(RouteSummary route) {
    return planner.results().indexOf(route) < 0
        ? Palette.GREY
        : Palette.route(planner.results().indexOf(route));
  }

  private void flyToWeakStretch(double distance) {
    double slack = length() / 200;
    planner
        .results()
        .selected()
        .filter(route -> planner.playback().log().isEmpty())
        .ifPresent(
            route ->
                route.mainStretches().stream()
                    .filter(
                        weak -> distance >= weak.from() - slack && distance <= weak.to() + slack)
                    .findFirst()
                    .ifPresent(weak -> planner.show(route, weak)));
  }

  private double length() {
    return routes().stream().mapToDouble(route -> route.route().length()).max().orElse(0);
  }

  private Chart chart() {
    if (planner.playback().log().isPresent()) {
      return ErrorCharts.log(
          planner.playback().log().orElseThrow().replay(),
          planner.document().mission().get(SettingGroup.EVALUATION).get(EvaluationSettings.LIMIT));
    }
    if (routes().isEmpty()) {
      return Chart.saying("Evaluate the routes (F5) to see their position errors.");
    }
    EvaluationState results = planner.results();
    double limit = results.summary().orElseThrow().limit();
    Chart chart =
        Chart.of(
            Axis.distance(length()),
            results
                .selected()
                .map(route -> ErrorCharts.route(route, colourOf(route), limit, beside(route)))
                .orElseGet(
                    () ->
                        ErrorCharts.compared(
                            routes().stream().map(RouteSummary::bins).toList(),
                            routes().stream().map(this::styleOf).toList(),
                            limit)));
    return results.isOutdated() ? ChartCanvas.outdated(chart, results) : chart;
  }

  private Style styleOf(RouteSummary route) {
    return Style.line(colourOf(route), 1).named(route.name());
  }

  /** The other routes, and this one as it was pinned. */
  private List<Mark> beside(RouteSummary chosen) {
    List<Mark> marks = new ArrayList<>();
    routes().stream()
        .filter(route -> route != chosen)
        .forEach(route -> marks.addAll(ErrorCharts.band(route.bins(), styleOf(route), 0.13)));
    Style pinned = Style.line(Palette.GREY, 2).dotted().named("pinned 95th percentile");
    planner
        .results()
        .comparedPin()
        .filter(pin -> !planner.results().summary().equals(Optional.of(pin)))
        .flatMap(pin -> pin.named(chosen.name()))
        .ifPresent(
            route -> marks.add(ErrorCharts.line(pinned, route.bins(), bin -> bin.error().p95())));
    return marks;
  }
}
