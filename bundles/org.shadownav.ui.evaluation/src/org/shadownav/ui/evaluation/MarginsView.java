package org.shadownav.ui.evaluation;

import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.route.MarginChart;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.evaluation.RouteMargins;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.ChartCanvas;
import org.shadownav.ui.views.Widgets;

/** How far each assumption may worsen before the selected route's grade falls. */
public final class MarginsView {
  private final PlannerModel planner;
  private final Label sentence;
  private final Button find;
  private final ChartCanvas canvas;

  @Inject
  public MarginsView(Composite parent, PlannerModel planner, Actions actions) {
    this.planner = planner;
    GridLayoutFactory.swtDefaults().numColumns(2).margins(5, 3).spacing(8, 3).applyTo(parent);
    sentence = Widgets.heading(parent);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(50, SWT.DEFAULT)
        .applyTo(sentence);
    find = Widgets.button(parent, "Find Margins", () -> actions.run("margins"));
    canvas = new ChartCanvas(parent, this::chart);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas.control());
    Widgets.follow(canvas.control(), planner, this::refresh, Change.RESULTS, Change.SELECTION);
    Widgets.follow(
        find,
        planner,
        () -> find.setEnabled(actions.isEnabled("margins") && !planner.results().isEvaluating()),
        Change.JOBS,
        Change.SELECTION);
  }

  @Focus
  public void focus() {
    find.setFocus();
  }

  private Optional<RouteMargins> margins() {
    return planner.results().selected().flatMap(RouteSummary::margins);
  }

  private Chart chart() {
    return margins()
        .map(found -> ChartCanvas.ofResult(planner.results(), route -> MarginChart.of(found), ""))
        .orElse(Chart.saying(""));
  }

  private void refresh() {
    Widgets.say(
        sentence,
        margins()
            .map(RouteMargins::sentence)
            .orElse(
                "How far may each assumption worsen before the selected route's grade falls?"
                    + " Finding out takes a minute or two for each route."));
    canvas.redraw();
  }
}
