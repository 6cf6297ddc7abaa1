package org.shadownav.ui.views.charts;

import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.shadownav.application.results.RouteSummary;
import org.shadownav.base.text.Text;
import org.shadownav.report.figure.MarginChart;
import org.shadownav.simulation.evaluation.RouteMargins;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Widgets;

/** How far each assumption may worsen before the selected route's grade falls. */
public final class MarginsView {
  private final PlannerModel planner;
  private final Label sentence;
  private final Button find;
  private final Canvas canvas;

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
    canvas = ChartView.canvas(parent, gc -> margins().ifPresent(found -> paint(gc, found)));
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas);
    Widgets.follow(canvas, planner, this::refresh, Change.RESULTS, Change.SELECTION);
    Widgets.follow(
        find,
        planner,
        () -> find.setEnabled(actions.isEnabled("margins") && !planner.results().isEvaluating()),
        Change.PROGRESS,
        Change.SELECTION);
  }

  @Focus
  public void focus() {
    find.setFocus();
  }

  private Optional<RouteMargins> margins() {
    return planner.document().route().flatMap(planner.results()::of).flatMap(RouteSummary::margins);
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

  private void paint(GC gc, RouteMargins found) {
    int line = gc.getFontMetrics().getHeight();
    int row = Math.min(line + 8, (canvas.getSize().y - line) / found.margins().size());
    int left =
        14
            + found.margins().stream()
                .mapToInt(margin -> gc.stringExtent(margin.assumption().label()).x)
                .max()
                .orElse(0);
    int across =
        canvas.getSize().x
            - left
            - 14
            - found.margins().stream()
                .mapToInt(margin -> gc.stringExtent(MarginChart.caption(found, margin)).x)
                .max()
                .orElse(0);
    int bottom = row * found.margins().size();
    for (double tick : MarginChart.TICKS) {
      int x = left + (int) (across * MarginChart.share(tick));
      gc.setForeground(Widgets.colour(0xe3e7ec));
      gc.drawLine(x, 0, x, bottom);
      gc.setForeground(Widgets.colour(0x4d5866));
      gc.drawString("×" + Text.plain(tick), x - line / 2, bottom, true);
    }
    gc.setForeground(Widgets.colour(0x1c2430));
    int top = 0;
    for (RouteMargins.Margin margin : found.margins()) {
      int length = Math.max(2, (int) (across * MarginChart.share(margin.factor())));
      gc.setBackground(Widgets.colour(MarginChart.colour(found, margin)));
      gc.fillRectangle(left, top + row / 5, length, row - 2 * (row / 5));
      gc.drawString(margin.assumption().label(), 6, top + (row - line) / 2, true);
      gc.drawString(
          MarginChart.caption(found, margin), left + length + 6, top + (row - line) / 2, true);
      top += row;
    }
  }
}
