package org.shadownav.ui;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.shadownav.api.Projection;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Route;
import org.shadownav.ui.map.MapRenderer;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.model.map.MapCamera;

/**
 * Times the first picture, orbits the demo, watches the UI thread through an evaluation, and times
 * the estimates that follow edits.
 */
public final class WindowBenchmark {
  private static final int SETTLE_MILLISECONDS = 2000;
  private static final int POLL_MILLISECONDS = 10;
  private static final double ORBIT_SECONDS = 8;
  private static final int EDITS = 5;

  private final Map<String, Object> figures = new LinkedHashMap<>();

  Map<String, Object> figures() {
    return figures;
  }

  void start(Shell shell, PlannerModel planner, MapRenderer renderer) {
    Display display = shell.getDisplay();
    poll(
        display,
        () -> renderer.shown() == 0,
        () -> {
          figures.put(
              "firstPictureSeconds", ManagementFactory.getRuntimeMXBean().getUptime() / 1e3);
          figures.put("surface", renderer.globeFailure().isEmpty() ? "globe" : "2-D map");
          figures.put("window", shell.getSize().x + "x" + shell.getSize().y);
          poll(
              display,
              () -> !planner.jobs().isIdle(),
              () -> display.timerExec(SETTLE_MILLISECONDS, () -> orbit(shell, planner, renderer)));
        });
  }

  /** One whole turn, tilted by 55°. */
  private void orbit(Shell shell, PlannerModel planner, MapRenderer renderer) {
    MapCamera start = planner.map().camera();
    long began = System.nanoTime();
    long before = renderer.shown();
    poll(
        shell.getDisplay(),
        () -> {
          planner
              .map()
              .look(
                  new MapCamera(
                      start.centre(), start.scale(), 360 * since(began) / ORBIT_SECONDS, 55));
          return since(began) < ORBIT_SECONDS;
        },
        () -> {
          figures.put(
              "orbitFramesPerSecond", Text.round((renderer.shown() - before) / since(began), 1));
          evaluate(shell, planner, renderer);
        });
  }

  /** Goes on for a second after the results are in, because showing them is work too. */
  private void evaluate(Shell shell, PlannerModel planner, MapRenderer renderer) {
    DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    AtomicLong last = new AtomicLong(System.nanoTime());
    AtomicLong busy = new AtomicLong(System.nanoTime());
    long began = System.nanoTime();
    planner.results().evaluate();
    poll(
        shell.getDisplay(),
        () -> {
          gaps.accept(since(last.getAndSet(System.nanoTime())));
          planner
              .results()
              .evaluation()
              .ifPresent(
                  any -> figures.putIfAbsent("firstEstimateSeconds", Text.round(since(began), 1)));
          if (planner.results().isEvaluating()) {
            busy.set(System.nanoTime());
          }
          return since(busy.get()) < 1;
        },
        () -> {
          figures.put("longestBlockMilliseconds", Text.round(1e3 * gaps.getMax(), 0));
          moveWaypoint(shell, planner, renderer, new ArrayList<>());
        });
  }

  /** Times each of some edits to the longest route, until the map shows an estimate of it. */
  private void moveWaypoint(
      Shell shell, PlannerModel planner, MapRenderer renderer, List<Double> seconds) {
    MissionDocument document = planner.document();
    List<Route> routes = document.mission().routes();
    Route route = Collections.max(routes, Comparator.comparingDouble(Route::length));
    if (seconds.size() == EDITS) {
      Collections.sort(seconds);
      figures.put("editedRouteMetres", Text.round(route.length(), 0));
      figures.put("estimateAfterEditSeconds", Text.round(seconds.get(EDITS / 2), 2));
      figures.put("slowestEstimateAfterEditSeconds", Text.round(seconds.get(EDITS - 1), 2));
      // The edits are undone, or closing would ask whether to save them.
      seconds.forEach(edit -> document.undo());
      shell.close();
      return;
    }
    int waypoint = route.waypoints().size() / 2;
    Projection plane = document.terrain().projection();
    document.select(Selection.ofWaypoint(routes.indexOf(route), waypoint));
    long began = System.nanoTime();
    planner
        .routes()
        .move(waypoint, plane.toPlace(plane.toMap(route.waypoints().get(waypoint)).plus(5, 5)));
    Display display = shell.getDisplay();
    poll(
        display,
        () -> document.route().flatMap(planner.results()::of).isEmpty(),
        () -> {
          long pictures = renderer.shown();
          poll(
              display,
              () -> renderer.shown() == pictures,
              () -> {
                seconds.add(since(began));
                display.timerExec(
                    SETTLE_MILLISECONDS, () -> moveWaypoint(shell, planner, renderer, seconds));
              });
        });
  }

  private static void poll(Display display, BooleanSupplier again, Runnable then) {
    display.timerExec(
        POLL_MILLISECONDS,
        () -> {
          if (again.getAsBoolean()) {
            poll(display, again, then);
          } else {
            then.run();
          }
        });
  }

  private static double since(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
