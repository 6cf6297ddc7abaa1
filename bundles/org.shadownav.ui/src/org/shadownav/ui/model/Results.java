package org.shadownav.ui.model;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Route;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.Estimator;
import org.shadownav.simulation.Evaluation;
import org.shadownav.simulation.Evaluator;
import org.shadownav.simulation.Ground;
import org.shadownav.simulation.RouteResult;
import org.shadownav.simulation.Scenario;

/** The last evaluation, and the one under way. */
public final class Results {
  private final Document document;
  private final Events events;
  private final Background background;
  private final PluginSet plugins;
  private Optional<Evaluation> evaluation = Optional.empty();
  private Optional<Job> job = Optional.empty();

  private final class Job implements Progress {
    private final AtomicInteger percent = new AtomicInteger();
    private volatile boolean cancelled;
    private volatile String task = "Evaluating";

    @Override
    public void reached(double share) {
      reached(share, "Evaluating");
    }

    void reached(double share, String now) {
      if (!task.equals(now)) {
        task = now;
        percent.set(-1);
      }
      if (cancelled) {
        throw new CancellationException();
      }
      int reached = (int) (100 * share);
      if (percent.getAndAccumulate(reached, Math::max) < reached) {
        background.later(() -> events.fire(Change.PROGRESS));
      }
    }
  }

  public Results(Document document, Events events, Background background, PluginSet plugins) {
    this.document = document;
    this.events = events;
    this.background = background;
    this.plugins = plugins;
    events.on(this::forget, Change.SITE);
  }

  private void forget() {
    cancel();
    evaluation = Optional.empty();
    events.fire(Change.RESULTS);
  }

  /** Evaluates the mission as it stands. The user can go on editing meanwhile. */
  public void evaluate() {
    cancel();
    Job started = new Job();
    job = Optional.of(started);
    Mission mission = document.mission();
    Ground ground = document.site().ground();
    background.run(
        "The routes could not be evaluated",
        () -> {
          try {
            return Evaluator.evaluate(
                Scenario.of(
                    mission,
                    ground,
                    plugins,
                    share -> started.reached(share, "Measuring the detector")),
                Runtime.getRuntime().availableProcessors(),
                started);
          } catch (InputException e) {
            // Opening another mission closes the DEM under a job that it has cancelled.
            throw started.cancelled ? new CancellationException() : e;
          }
        },
        result -> {
          if (!started.cancelled) {
            evaluation = Optional.of(result);
            events.fire(Change.RESULTS);
          }
        },
        () -> {
          job = job.filter(running -> running != started);
          events.fire(Change.PROGRESS);
        });
    events.fire(Change.PROGRESS);
  }

  public void cancel() {
    job.ifPresent(running -> running.cancelled = true);
    job = Optional.empty();
    events.fire(Change.PROGRESS);
  }

  /** How far the evaluation under way has come, from 0 to 100. */
  public Optional<Integer> percent() {
    return job.map(running -> running.percent.get());
  }

  /** What it is doing. */
  public String task() {
    return job.map(running -> running.task).orElse("Evaluating");
  }

  public Optional<Evaluation> evaluation() {
    return evaluation;
  }

  /** Whether the evaluation no longer describes the mission. Undoing the edit brings it back. */
  public boolean isOutdated() {
    return evaluation
        .filter(
            last ->
                !sameSettings(last)
                    || !last.scenario().mission().routes().equals(document.mission().routes()))
        .isPresent();
  }

  /** The result of a route, while neither the route nor a setting has changed. */
  public Optional<RouteResult> of(Route route) {
    return evaluation
        .filter(this::sameSettings)
        .flatMap(
            last ->
                last.routes().stream()
                    .filter(result -> result.course().route().equals(route))
                    .findFirst());
  }

  /** The index in the mission of the route that a result is named after; -1 if it is gone. */
  public int indexOf(RouteResult result) {
    return document.mission().routes().stream().map(Route::name).toList().indexOf(result.name());
  }

  private boolean sameSettings(Evaluation last) {
    Mission then = last.scenario().mission();
    Mission now = document.mission();
    return then.settings().equals(now.settings())
        || Estimator.allGroups(plugins).stream()
            .allMatch(group -> then.get(group).equals(now.get(group)));
  }
}
