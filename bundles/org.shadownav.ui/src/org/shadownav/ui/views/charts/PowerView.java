package org.shadownav.ui.views.charts;

import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.mission.settings.PowerSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.Timeline;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.PowerCharts;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;

/** The selected route's battery and light, over a month of start times. A click picks one. */
public final class PowerView {
  private static final int STARTS_HEIGHT = 74;

  private final PlannerModel planner;

  @Inject
  public PowerView(Composite parent, PlannerModel planner) {
    this.planner = planner;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    ChartCanvas battery =
        ChartCanvas.alongRoute(
            parent,
            planner,
            () ->
                ChartCanvas.ofResult(
                    planner.results(),
                    this::battery,
                    "Evaluate the routes (F5) to see their light and energy."));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(battery.control());
    ChartCanvas starts =
        new ChartCanvas(
                parent,
                () ->
                    planner
                        .results()
                        .selected()
                        .map(route -> PowerCharts.starts(route.starts()))
                        .orElse(Chart.saying("")))
            .following(planner, Change.MISSION, Change.SELECTION, Change.RESULTS);
    GridDataFactory.fillDefaults().hint(50, STARTS_HEIGHT).applyTo(starts.control());
    starts.control().setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    starts.onClick(
        index -> planner.results().selected().ifPresent(route -> startAt(route.starts(), index)));
  }

  private void startAt(List<PowerAnalysis.Start> starts, double index) {
    Instant time = starts.get(Math.min(starts.size() - 1, (int) Math.round(index))).time();
    planner.routes().schedule(old -> old.withStart(Optional.of(time)));
    planner.results().evaluate();
  }

  private Chart battery(RouteSummary route) {
    Timeline timeline = route.timeline();
    String words =
        route.breaches().isEmpty()
            ? Text.format(
                "longest dark spell %s; without the Earth %s",
                Text.duration(3600 * timeline.longestDark()),
                Text.duration(3600 * timeline.hoursWithoutEarth()))
            : "it " + String.join("; it ", route.breaches());
    return PowerCharts.battery(
            route,
            Palette.route(planner.document().selection().route()),
            planner.document().mission().get(SettingGroup.POWER).get(PowerSettings.RESERVE))
        .noting(
            "From " + Times.text(timeline.start()) + ": " + words + ".",
            !route.breaches().isEmpty());
  }
}
