package org.shadownav.ui.views.charts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.shadownav.application.results.ResultSummary;
import org.shadownav.application.results.RouteSummary;
import org.shadownav.base.text.Text;
import org.shadownav.localization.Status;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Replay;
import org.shadownav.simulation.evaluation.Station;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.views.Widgets;

/** The routes' error bands, one over another. A click on a weak stretch flies there. */
public final class ErrorView extends ChartView {
  private static final int GREY = 0x4d5866;

  @Inject
  public ErrorView(Composite parent, PlannerModel planner) {
    super(parent, planner);
    canvas.addListener(SWT.MouseUp, event -> distanceAt(event).ifPresent(this::flyToWeakStretch));
  }

  private List<RouteSummary> routes() {
    return planner.results().summary().map(ResultSummary::routes).orElse(List.of());
  }

  private Optional<RouteSummary> selected() {
    return routes().stream()
        .filter(route -> planner.results().indexOf(route) == planner.document().selection().route())
        .findFirst();
  }

  private int colourOf(RouteSummary route) {
    return planner.results().indexOf(route) < 0
        ? GREY
        : Palette.route(planner.results().indexOf(route));
  }

  private void flyToWeakStretch(double distance) {
    double slack = length() / 200;
    selected()
        .filter(route -> planner.playback().log().isEmpty())
        .ifPresent(
            route ->
                route.weakStretches().stream()
                    .filter(
                        weak -> distance >= weak.from() - slack && distance <= weak.to() + slack)
                    .findFirst()
                    .ifPresent(weak -> planner.show(route, weak)));
  }

  @Override
  double length() {
    return planner
        .playback()
        .log()
        .map(log -> Math.max(1, log.replay().last().along()))
        .orElse(routes().stream().mapToDouble(route -> route.route().length()).max().orElse(0));
  }

  /** The top of a chart of some routes' errors, in metres. */
  static double ceiling(Stream<List<Station>> routes, double limit) {
    return routes
        .flatMap(List::stream)
        .mapToDouble(station -> 1.05 * Math.max(station.error().p95(), station.bound().median()))
        .reduce(1.4 * limit, Math::max);
  }

  private void paintLog(GC gc, int width, int height, int line, Replay log) {
    double limit =
        planner.document().mission().get(SettingGroup.EVALUATION).get(EvaluationSettings.LIMIT);
    double most =
        log.steps().stream()
            .mapToDouble(step -> Math.max(step.error(), step.bound()))
            .reduce(1.3 * limit, Math::max);
    Plot plot = new Plot(gc, width, line + 8, height - line - 4, length(), 0, 1.05 * most);
    plot.distances();
    int start = 0;
    for (int i = 1; i <= log.steps().size(); i++) {
      DriveStep first = log.steps().get(start);
      if (i == log.steps().size() || log.steps().get(i).status(limit) != first.status(limit)) {
        if (first.status(limit) != Status.TRACKING) {
          plot.shade(first.along(), log.steps().get(i - 1).along());
        }
        start = i;
      }
    }
    if (log.hasTruth()) {
      plot.line(
          log.steps(), DriveStep::along, DriveStep::error, Palette.route(0), 2, SWT.LINE_SOLID);
    }
    plot.line(log.steps(), DriveStep::along, DriveStep::bound, 0x11161d, 1, SWT.LINE_DASH);
    plot.limit(limit, "limit " + Text.plain(limit) + " m");
    plot.text(
        (log.hasTruth() ? "Log's error (m). " : "")
            + "Dashed: the 95% bound. Shaded: lost or ambiguous.",
        8,
        2,
        GREY);
    planner.playback().distance().ifPresent(plot::cursor);
  }

  @Override
  void paint(GC gc, int width, int height, int line) {
    if (planner.playback().log().isPresent()) {
      paintLog(gc, width, height, line, planner.playback().log().orElseThrow().replay());
      return;
    }
    if (routes().isEmpty()) {
      gc.drawString("Evaluate the routes (F5) to see their position errors.", 8, 8, true);
      return;
    }
    double limit = planner.results().summary().orElseThrow().limit();

    Optional<RouteSummary> pinned =
        selected()
            .flatMap(
                route ->
                    planner
                        .results()
                        .comparedPin()
                        .filter(pin -> !planner.results().summary().equals(Optional.of(pin)))
                        .flatMap(pin -> pin.named(route.name())));
    double most =
        Math.max(
            ceiling(
                Stream.concat(selected().map(List::of).orElse(routes()).stream(), pinned.stream())
                    .map(RouteSummary::stations),
                limit),
            selected().map(route -> 1.2 * route.maxError().p95()).orElse(0.0));
    Plot plot = new Plot(gc, width, 3 * line + 8, height - line - 4, length(), 0, most);
    plot.distances();
    selected()
        .ifPresent(
            route -> route.weakStretches().forEach(weak -> plot.shade(weak.from(), weak.to())));
    selected().ifPresent(route -> plot.darken(route.timeline()));
    bands(gc, plot, line);
    pinned.ifPresent(
        route ->
            plot.line(
                route.stations(),
                Station::middle,
                station -> station.error().p95(),
                GREY,
                2,
                SWT.LINE_DOT));
    plot.limit(limit, "limit " + Text.plain(limit) + " m");
    selected()
        .ifPresent(
            route -> {
              plot.line(
                  route.stations(),
                  Station::middle,
                  station -> station.bound().median(),
                  0x11161d,
                  1,
                  SWT.LINE_DASH);
              route.losses().forEach(loss -> plot.cross(loss.along(), limit));
              plot.level(
                  route.maxError().p95(), Text.format("peak error %.1f m", route.maxError().p95()));
            });
    key(plot, line, pinned.isPresent());
    planner.playback().distance().ifPresent(plot::cursor);
  }

  /** Each route's band and median, and a key of their colours. */
  private void bands(GC gc, Plot plot, int line) {
    int x = 8;
    for (RouteSummary route : routes()) {
      boolean chosen = selected().filter(other -> other == route).isPresent();
      plot.band(route.stations(), colourOf(route), chosen ? 100 : 35);
      plot.line(
          route.stations(),
          Station::middle,
          station -> station.error().median(),
          colourOf(route),
          chosen ? 3 : 1,
          SWT.LINE_SOLID);
      plot.text(chosen ? "▶" : "■", x, 2, colourOf(route));
      plot.text(route.name(), x + line, 2, chosen ? 0 : GREY);
      x += 2 * line + gc.stringExtent(route.name()).x;
    }
  }

  private void key(Plot plot, int line, boolean pinned) {
    if (planner.results().isOutdated()) {
      plot.text(
          "Outdated: " + planner.results().whatChanged() + " has changed.",
          8,
          line + 2,
          Widgets.ALERT);
    } else {
      plot.text("Error (m) at each place, median to 95th percentile.", 8, line + 2, GREY);
    }
    plot.text(
        "Dashed: filter's 95% bound. ✕: run lost." + (pinned ? " Dotted: pinned 95th." : ""),
        8,
        2 * line + 2,
        GREY);
  }
}
