package org.shadownav.ui.views;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.ChartLayout;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.results.EvaluationState;
import org.shadownav.ui.model.results.Playback;
import org.shadownav.ui.model.runtime.Change;

/**
 * A widget that asks for its chart whenever it is painted, and scrolls where that has too little
 * room.
 */
public final class ChartCanvas {
  private final ScrolledComposite scroll;
  private final Canvas canvas;
  private final Map<Rectangle2D, String> tips = new HashMap<>();
  private Optional<ChartLayout> shown = Optional.empty();

  public ChartCanvas(Composite parent, Supplier<Chart> chart) {
    scroll = new ScrolledComposite(parent, SWT.V_SCROLL);
    canvas = new Canvas(scroll, SWT.DOUBLE_BUFFERED);
    scroll.setContent(canvas);
    // GTK would otherwise hide that there is more.
    scroll.setScrollbarsMode(SWT.NONE);
    scroll.setExpandHorizontal(true);
    scroll.setExpandVertical(true);
    // All of a chart depends on its size, so no part that was painted before still holds.
    canvas.addListener(SWT.Resize, event -> canvas.redraw());
    canvas.setBackground(Widgets.colour(0xffffff));
    Font small =
        FontDescriptor.createFrom(canvas.getFont())
            .increaseHeight(-1)
            .createFont(canvas.getDisplay());
    canvas.setFont(small);
    canvas.addListener(SWT.Dispose, event -> small.dispose());

    canvas.addListener(
        SWT.Paint,
        event -> {
          tips.clear();
          event.gc.fillRectangle(canvas.getClientArea());
          ChartLayout layout =
              new ChartLayout(chart.get(), new SwtPainter(event.gc, tips), canvas.getSize().x);
          layout.paint(canvas.getSize().y);
          shown = Optional.of(layout);
          int least = (int) layout.leastHeight();
          if (least != scroll.getMinHeight()) {
            Widgets.later(
                canvas.getDisplay(),
                () -> {
                  if (!scroll.isDisposed()) {
                    scroll.setMinHeight(least);
                  }
                });
          }
        });
    canvas.addListener(
        SWT.MouseMove,
        event ->
            canvas.setToolTipText(
                tips.entrySet().stream()
                    .filter(tip -> tip.getKey().contains(event.x, event.y))
                    .min(
                        Comparator.comparingDouble(
                            tip -> Math.abs(tip.getKey().getCenterX() - event.x)))
                    .map(tip -> Widgets.literal(tip.getValue()))
                    .orElse("")));
  }

  public Control control() {
    return scroll;
  }

  public void redraw() {
    if (!canvas.isDisposed()) {
      canvas.redraw();
    }
  }

  /** Paints it again after each of some changes. */
  public ChartCanvas following(PlannerModel planner, Change... changes) {
    Widgets.follow(canvas, planner, canvas::redraw, changes);
    return this;
  }

  /** Tells of each click inside the horizontal axis, by its value there. */
  public void onClick(DoubleConsumer action) {
    canvas.addListener(SWT.MouseUp, event -> valueAt(event).ifPresent(action));
  }

  private OptionalDouble valueAt(Event event) {
    return shown.map(layout -> layout.valueAt(event.x)).orElse(OptionalDouble.empty());
  }

  /** A chart of the selected route's last result, which says so if that is outdated. */
  public static Chart ofResult(
      EvaluationState results, Function<RouteSummary, Chart> chart, String untilEvaluated) {
    return results
        .selected()
        .map(
            route ->
                results.isCurrent(route)
                    ? chart.apply(route)
                    : outdated(chart.apply(route), results))
        .orElse(Chart.saying(untilEvaluated));
  }

  public static Chart outdated(Chart chart, EvaluationState results) {
    return chart.noting("Outdated: " + results.whatChanged() + " has changed.", true);
  }

  /** Tells of the value under the pointer as it moves along the horizontal axis. */
  public void onPoint(DoubleConsumer action) {
    canvas.addListener(SWT.MouseMove, event -> valueAt(event).ifPresent(action));
  }

  /** A chart by distance that shares the playback's cursor: pointing at it moves the rover. */
  public static ChartCanvas alongRoute(
      Composite parent, PlannerModel planner, Supplier<Chart> chart) {
    Playback playback = planner.playback();
    ChartCanvas linked = new ChartCanvas(parent, () -> chart.get().withCursor(playback.distance()));
    linked.canvas.addListener(SWT.MouseMove, event -> playback.pointAt(linked.valueAt(event)));
    linked.canvas.addListener(SWT.MouseExit, event -> playback.pointAt(OptionalDouble.empty()));
    return linked.following(
        planner, Change.MISSION, Change.SELECTION, Change.RESULTS, Change.CLOCK);
  }
}
