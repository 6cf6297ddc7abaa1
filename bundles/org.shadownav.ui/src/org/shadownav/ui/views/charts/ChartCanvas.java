package org.shadownav.ui.views.charts;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.ChartLayout;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.results.EvaluationState;
import org.shadownav.ui.model.results.Playback;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Widgets;

/** A widget that asks for its chart whenever it is painted. */
final class ChartCanvas {
  private final Canvas canvas;
  private final Map<Rectangle2D, String> tips = new HashMap<>();
  private Optional<ChartLayout> shown = Optional.empty();

  ChartCanvas(Composite parent, Supplier<Chart> chart) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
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
          ChartLayout layout =
              new ChartLayout(chart.get(), new SwtPainter(event.gc, tips), canvas.getSize().x);
          layout.paint(canvas.getSize().y);
          shown = Optional.of(layout);
        });
    canvas.addListener(
        SWT.MouseMove,
        event ->
            canvas.setToolTipText(
                tips.entrySet().stream()
                    .filter(tip -> tip.getKey().contains(event.x, event.y))
                    .map(tip -> Widgets.literal(tip.getValue()))
                    .findFirst()
                    .orElse("")));
  }

  Canvas control() {
    return canvas;
  }

  /** Paints it again after each of some changes. */
  ChartCanvas following(PlannerModel planner, Change... changes) {
    Widgets.follow(canvas, planner, canvas::redraw, changes);
    return this;
  }

  /** Tells of each click inside the horizontal axis, by its value there. */
  void onClick(DoubleConsumer action) {
    canvas.addListener(SWT.MouseUp, event -> valueAt(event).ifPresent(action));
  }

  private OptionalDouble valueAt(Event event) {
    return shown.map(layout -> layout.valueAt(event.x)).orElse(OptionalDouble.empty());
  }

  /** A chart of the selected route's last result, which says so if that is outdated. */
  static Chart ofResult(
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

  static Chart outdated(Chart chart, EvaluationState results) {
    return chart.noting("Outdated: " + results.whatChanged() + " has changed.", true);
  }

  /** Tells of the value under the pointer as it moves along the horizontal axis. */
  void onPoint(DoubleConsumer action) {
    canvas.addListener(SWT.MouseMove, event -> valueAt(event).ifPresent(action));
  }

  /** A chart by distance that shares the playback's cursor: pointing at it moves the rover. */
  static ChartCanvas alongRoute(Composite parent, PlannerModel planner, Supplier<Chart> chart) {
    Playback playback = planner.playback();
    ChartCanvas linked = new ChartCanvas(parent, () -> chart.get().withCursor(playback.distance()));
    linked.canvas.addListener(SWT.MouseMove, event -> playback.pointAt(linked.valueAt(event)));
    linked.canvas.addListener(SWT.MouseExit, event -> playback.pointAt(OptionalDouble.empty()));
    return linked.following(
        planner, Change.MISSION, Change.SELECTION, Change.RESULTS, Change.CLOCK);
  }
}
