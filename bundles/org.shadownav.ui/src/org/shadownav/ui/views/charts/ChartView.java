package org.shadownav.ui.views.charts;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Widgets;

/** A chart that is linked to the playback: pointing at it moves the rover. */
abstract class ChartView {
  final PlannerModel planner;
  final Canvas canvas;

  ChartView(Composite parent, PlannerModel planner) {
    this.planner = planner;
    canvas = canvas(parent, this::paint);
    canvas.addListener(SWT.MouseMove, event -> planner.playback().pointAt(distanceAt(event)));
    canvas.addListener(SWT.MouseExit, event -> planner.playback().pointAt(OptionalDouble.empty()));
    Widgets.follow(
        canvas,
        planner,
        canvas::redraw,
        Change.MISSION,
        Change.SELECTION,
        Change.RESULTS,
        Change.CLOCK);
  }

  /** A white canvas with a small font. */
  static Canvas canvas(Composite parent, Consumer<GC> painter) {
    Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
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
          event.gc.setAntialias(SWT.ON);
          event.gc.setForeground(Widgets.colour(0x1c2430));
          painter.accept(event.gc);
        });
    return canvas;
  }

  private void paint(GC gc) {
    paint(gc, canvas.getSize().x, canvas.getSize().y, gc.getFontMetrics().getHeight());
  }

  /** Metres that the chart spans; 0 if it is empty. */
  abstract double length();

  /** Paints the chart, whose lines of text are {@code line} pixels high. */
  abstract void paint(GC gc, int width, int height, int line);

  final OptionalDouble distanceAt(Event event) {
    double distance = Plot.distanceAt(event.x, canvas.getSize().x, length());
    return length() > 0 && distance >= 0 && distance <= length()
        ? OptionalDouble.of(distance)
        : OptionalDouble.empty();
  }
}
