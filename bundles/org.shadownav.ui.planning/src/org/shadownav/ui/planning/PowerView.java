package org.shadownav.ui.planning;

import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.route.PowerCharts;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.report.route.SlackTable;
import org.shadownav.report.route.TextTable;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.ChartCanvas;
import org.shadownav.ui.views.Widgets;

/**
 * The slack before each of the selected route's limits, over a month of start times. A click picks
 * one.
 */
public final class PowerView {
  private static final int STARTS_HEIGHT = 74;

  private final PlannerModel planner;

  @Inject
  public PowerView(Composite parent, PlannerModel planner) {
    this.planner = planner;
    GridLayoutFactory.swtDefaults().margins(5, 2).spacing(0, 2).applyTo(parent);
    Label note = Widgets.note(parent);
    Table table = Widgets.table(parent, SlackTable.TITLES);
    Widgets.follow(
        table,
        planner,
        () -> {
          Optional<RouteSummary> route = planner.results().selected();
          Widgets.say(
              note,
              route
                  .map(this::describe)
                  .orElse("Evaluate the routes (F5) to see the slack before their limits."));
          Widgets.fill(
              table, route.map(SlackTable::of).orElse(new TextTable(SlackTable.TITLES, List.of())));
        },
        Change.MISSION,
        Change.SELECTION,
        Change.RESULTS);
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
    if (!planner.results().isCurrentOrUnderWay()) {
      planner.results().evaluate();
    }
  }

  private String describe(RouteSummary route) {
    return planner.results().isCurrent(route)
        ? SlackTable.window(route)
        : "Outdated: " + planner.results().whatChanged() + " has changed.";
  }
}
