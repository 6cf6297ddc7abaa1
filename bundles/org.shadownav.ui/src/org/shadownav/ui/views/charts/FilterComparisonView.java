package org.shadownav.ui.views.charts;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.shadownav.api.Settings;
import org.shadownav.base.text.Text;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.Station;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.results.FilterComparison;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Widgets;

/** Two filters or resamplers side by side, on the selected route and the same seeds. */
public final class FilterComparisonView {
  private static final List<Integer> COLOURS = List.of(0x0072b2, 0xd55e00);

  private final PlannerModel planner;
  private final Canvas canvas;
  private final List<Combo> combos = new ArrayList<>();

  @Inject
  public FilterComparisonView(Composite parent, PlannerModel planner) {
    this.planner = planner;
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
                planner
                    .filterComparison()
                    .start(
                        Stream.of(0, 2)
                            .map(
                                i ->
                                    new FilterComparison.Choice(
                                        combos.get(i).getText(), combos.get(i + 1).getText()))
                            .toList()));
    canvas = ChartView.canvas(parent, this::paint);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    Widgets.follow(canvas, planner, canvas::redraw, Change.FILTER_COMPARISON, Change.MISSION);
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

  private void paint(GC gc) {
    List<Evaluation> sides = planner.filterComparison().sides();
    if (sides.isEmpty()) {
      gc.drawString(
          "Compare two filters or resamplers on the selected route, with the same seeds.",
          8,
          8,
          true);
      return;
    }
    List<RouteResult> routes = sides.stream().map(side -> side.routes().get(0)).toList();
    Point size = canvas.getSize();
    int line = gc.getFontMetrics().getHeight();
    int split = 2 * size.x / 3;
    double limit = sides.get(0).scenario().limit();
    Plot plot =
        new Plot(
            gc,
            split,
            3 * line + 6,
            size.y - line - 4,
            routes.get(0).course().length(),
            0,
            ErrorView.ceiling(routes.stream().map(RouteResult::stations), limit));
    plot.distances();
    plot.limit(limit, "limit " + Text.plain(limit) + " m");
    boolean outdated = planner.filterComparison().isOutdated();
    plot.text(
        outdated
            ? "Outdated: the mission or a plug-in has changed."
            : routes.get(0).name() + ": error (m), median to 95th percentile",
        8,
        0,
        outdated ? Widgets.ALERT : 0x4d5866);
    for (int i = 0; i < routes.size(); i++) {
      RouteResult route = routes.get(i);
      FilterConfiguration estimator = sides.get(i).scenario().estimator();
      plot.band(route.stations(), COLOURS.get(i), 60);
      plot.line(
          route.stations(),
          Station::middle,
          station -> station.error().median(),
          COLOURS.get(i),
          2,
          SWT.LINE_SOLID);
      plot.text(
          Text.format(
              "%s, %s: %s in limit (%s), %s in ellipse",
              estimator.filter().id(),
              estimator.resampler().id(),
              Text.percent(route.withinLimit().share()),
              route.withinLimit().interval(),
              Text.percent(route.coverage95())),
          8,
          (i + 1) * line,
          COLOURS.get(i));
    }
    CalibrationPlot calibration =
        new CalibrationPlot(
            gc,
            new Rectangle(split, 0, size.x - split, size.y),
            routes.stream().flatMap(route -> route.calibration().stream()).toList());
    IntStream.range(0, routes.size())
        .forEach(i -> calibration.dots(routes.get(i).calibration(), COLOURS.get(i)));
  }
}
