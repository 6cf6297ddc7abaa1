package org.shadownav.ui.develop;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.shadownav.api.Settings;
import org.shadownav.base.text.Text;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Style;
import org.shadownav.report.route.ErrorCharts;
import org.shadownav.report.route.ResultColumn;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.ChartCanvas;
import org.shadownav.ui.views.Widgets;

/** Two filters or resamplers side by side, on the selected route and the same seeds. */
public final class FilterComparisonView {
  private static final List<Integer> COLOURS = List.of(0x0072b2, 0xd55e00);

  private final PlannerModel planner;
  private final FilterComparison comparison;

  private final List<Combo> combos = new ArrayList<>();

  @Inject
  public FilterComparisonView(Composite parent, PlannerModel planner, FilterComparison comparison) {
    this.planner = planner;
    this.comparison = comparison;
    GridLayoutFactory.swtDefaults().margins(5, 3).spacing(0, 3).applyTo(parent);
    Composite row = Widgets.row(parent);
    ((RowLayout) row.getLayout()).center = true;
    Settings own = planner.document().mission().get(SettingGroup.EVALUATION);
    String filter = own.get(EvaluationSettings.FILTER);
    choice(row, filter, own.get(EvaluationSettings.RESAMPLER));
    new Label(row, SWT.NONE).setText("against");
    choice(
        row,
        filter.equals("robust") ? "shadownav" : "robust",
        own.get(EvaluationSettings.RESAMPLER));
    Button compare =
        Widgets.button(
            row,
            "Compare",
            () ->
                comparison.start(
                    Stream.of(0, 2)
                        .map(
                            i ->
                                new FilterComparison.Choice(
                                    combos.get(i).getText(), combos.get(i + 1).getText()))
                        .toList()));
    Composite charts = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(charts);
    GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(0, 0).applyTo(charts);
    chart(
        charts,
        2,
        this::errors,
        "Compare two filters or resamplers on the selected route, with the same seeds.");
    chart(
        charts,
        1,
        routes ->
            ErrorCharts.calibration(
                routes.stream().map(RouteResult::calibration).toList(), COLOURS),
        "");
    Widgets.follow(
        compare,
        planner,
        () -> compare.setEnabled(planner.document().route().isPresent()),
        Change.SELECTION);
  }

  @Focus
  public void focus() {
    combos.get(0).setFocus();
  }

  private void choice(Composite row, String filter, String resampler) {
    combo(row, "Filter", () -> PluginSet.ids(planner.plugins().filters()), filter);
    combo(row, "Resampler", () -> PluginSet.ids(planner.plugins().resamplers()), resampler);
  }

  private void combo(Composite row, String advice, Supplier<List<String>> ids, String chosen) {
    Combo combo = Widgets.pluginChoice(row, planner, ids, chosen);
    combo.setToolTipText(advice);
    combos.add(combo);
  }

  private void chart(
      Composite parent,
      int thirds,
      Function<List<RouteResult>, Chart> chart,
      String untilCompared) {
    ChartCanvas canvas =
        new ChartCanvas(
                parent,
                () -> {
                  List<RouteResult> routes =
                      comparison.sides().stream().map(side -> side.routes().get(0)).toList();
                  return routes.isEmpty() ? Chart.saying(untilCompared) : chart.apply(routes);
                })
            .following(planner, Change.FILTER_COMPARISON, Change.MISSION);
    GridDataFactory.fillDefaults().span(thirds, 1).grab(true, true).applyTo(canvas.control());
  }

  private Chart errors(List<RouteResult> routes) {
    List<Evaluation> sides = comparison.sides();
    List<Style> styles = new ArrayList<>();
    for (int i = 0; i < routes.size(); i++) {
      RouteResult route = routes.get(i);
      FilterConfiguration estimator = sides.get(i).scenario().estimator();
      styles.add(
          Style.line(COLOURS.get(i), 2)
              .named(
                  Text.format(
                      "%s, %s: %s within limit, %s in ellipse",
                      estimator.filter().id(),
                      estimator.resampler().id(),
                      ResultColumn.share(route.withinLimit()),
                      Text.percent(route.coverage95()))));
    }
    boolean outdated = comparison.isOutdated();
    return Chart.of(
            Axis.distance(routes.get(0).course().length()),
            ErrorCharts.compared(
                routes.stream().map(RouteResult::bins).toList(),
                styles,
                sides.get(0).scenario().limit()))
        .noting(
            outdated ? "Outdated: the mission or a plug-in has changed." : routes.get(0).name(),
            outdated);
  }
}
