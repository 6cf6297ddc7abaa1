package org.shadownav.ui.views.charts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.shadownav.application.results.RouteSummary;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.mission.settings.PowerSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.Timeline;
import org.shadownav.report.figure.Palette;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.views.Widgets;

/** The selected route's battery and light, over a month of start times. A click picks one. */
public final class PowerView extends ChartView {
  private static final int GREY = 0x4d5866;
  private static final int STRIP = 22;

  @Inject
  public PowerView(Composite parent, PlannerModel planner) {
    super(parent, planner);
    canvas.addListener(
        SWT.MouseMove,
        event -> canvas.setToolTipText(startAt(event).map(PowerView::describe).orElse("")));
    canvas.addListener(
        SWT.MouseUp,
        event ->
            startAt(event)
                .ifPresent(
                    start -> {
                      planner.routes().schedule(old -> old.withStart(Optional.of(start.time())));
                      planner.results().evaluate();
                    }));
  }

  private static String describe(PowerAnalysis.Start start) {
    return Times.text(start.time())
        + (start.isFeasible() ? ": feasible" : ": it " + String.join("; ", start.breaches()))
        + ".\nDark for "
        + Text.percent(start.darkShare())
        + " of the time. Click to start then.";
  }

  private Optional<RouteSummary> route() {
    return planner.document().route().flatMap(planner.results()::of);
  }

  private Optional<PowerAnalysis.Start> startAt(Event event) {
    double share = Plot.distanceAt(event.x, canvas.getSize().x, 1);
    return route()
        .filter(route -> event.y > canvas.getSize().y - STRIP && share >= 0 && share < 1)
        .map(route -> route.starts())
        .map(starts -> starts.get((int) (share * starts.size())));
  }

  @Override
  double length() {
    return route().map(route -> route.route().length()).orElse(0.0);
  }

  @Override
  void paint(GC gc, int width, int height, int line) {
    if (route().isEmpty()) {
      gc.drawString("Evaluate the routes (F5) to see their light and energy.", 8, 8, true);
      return;
    }
    RouteSummary route = route().orElseThrow();
    Timeline timeline = route.timeline();
    Plot plot = new Plot(gc, width, 2 * line + 8, height - 2 * line - STRIP - 6, length(), 0, 105);
    plot.darken(timeline);
    plot.distances();
    plot.limit(
        100 * planner.document().mission().get(SettingGroup.POWER).get(PowerSettings.RESERVE),
        "reserve");
    plot.line(
        timeline.ticks(),
        Timeline.Interval::to,
        tick -> 100 * Math.max(0, tick.charge()),
        Palette.route(planner.document().selection().route()),
        2,
        SWT.LINE_SOLID);
    planner.playback().distance().ifPresent(plot::cursor);
    plot.text(
        "Battery (%) from " + Times.text(timeline.start()) + ". Grey: night. Blue: PSR.",
        8,
        2,
        GREY);
    if (route.breaches().isEmpty()) {
      plot.text(
          "Longest dark spell "
              + Text.duration(3600 * timeline.longestDark())
              + "; without the Earth "
              + Text.duration(3600 * timeline.hoursWithoutEarth())
              + ".",
          8,
          line + 2,
          GREY);
    } else {
      plot.text("It " + String.join("; it ", route.breaches()) + ".", 8, line + 2, Widgets.ALERT);
    }
    List<PowerAnalysis.Start> starts = route.starts();
    plot.text(
        Text.format(
            "Starts in 30 days from %s: %d of %d feasible (blue)",
            Times.text(starts.get(0).time()).substring(0, 10),
            starts.stream().filter(PowerAnalysis.Start::isFeasible).count(),
            starts.size()),
        8,
        height - STRIP - line - 1,
        GREY);
    for (int i = 0; i < starts.size(); i++) {
      double from = length() * i / starts.size();
      double to = length() * (i + 1) / starts.size();
      plot.bar(from, to, height - STRIP, STRIP / 2 - 1, Palette.start(starts.get(i).isFeasible()));
      plot.bar(
          from, to, height - STRIP / 2, STRIP / 2 - 2, Palette.darkness(starts.get(i).darkShare()));
    }
  }
}
