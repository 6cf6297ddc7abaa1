package org.shadownav.ui;

import java.lang.management.ManagementFactory;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.shadownav.base.text.Text;
import org.shadownav.ui.map.MapRenderer;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.map.MapCamera;

/**
 * Times the first picture, then orbits the demo, then watches the UI thread through an evaluation.
 */
final class WindowBenchmark {
  private static final int SETTLE_MILLISECONDS = 2000;
  private static final int POLL_MILLISECONDS = 10;
  private static final double ORBIT_SECONDS = 8;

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
          display.timerExec(SETTLE_MILLISECONDS, () -> orbit(shell, planner, renderer));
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
          evaluate(shell, planner);
        });
  }

  /** Goes on for a second after the results are in, because showing them is work too. */
  private void evaluate(Shell shell, PlannerModel planner) {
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
          shell.close();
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
