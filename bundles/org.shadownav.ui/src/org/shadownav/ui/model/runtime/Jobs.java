package org.shadownav.ui.model.runtime;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.plugins.PluginSet;

/**
 * The planner's long work, as Eclipse jobs. One of each name runs at a time, and opening another
 * site cancels them all.
 */
public final class Jobs {
  private final Events events;
  private final BackgroundExecutor background;
  private final Supplier<PluginSet> plugins;
  private final Map<String, Run> running = new HashMap<>();

  /** What a job's work reports to. */
  public final class Run implements TaskMonitor, Progress {
    private static final int TICKS = 100;

    private final String name;
    private volatile Optional<IProgressMonitor> monitor = Optional.empty();
    private Optional<Job> job = Optional.empty();
    private volatile boolean dropped;
    private String task = "";
    private int ticks;

    private Run(String name) {
      this.name = name;
    }

    @Override
    public <T> T run(String stage, Function<Progress, T> work) {
      return work.apply(stage(stage));
    }

    @Override
    public void reached(double share) {
      reached(share, name);
    }

    /** The progress of a part that has a name of its own. */
    public Progress stage(String stage) {
      return share -> reached(share, stage);
    }

    private synchronized void reached(double share, String stage) {
      if (isCancelled()) {
        throw new CancellationException();
      }
      if (!task.equals(stage)) {
        task = stage;
        ticks = 0;
        monitor.orElseThrow().beginTask(stage, TICKS);
      }
      int more = (int) (TICKS * share) - ticks;
      if (more > 0) {
        ticks += more;
        monitor.orElseThrow().worked(more);
      }
    }

    private boolean isCancelled() {
      return dropped || monitor.filter(IProgressMonitor::isCanceled).isPresent();
    }

    /** Runs an action on the UI thread, unless the job is cancelled first. */
    public void meanwhile(Runnable action) {
      background.later(
          () -> {
            if (!isCancelled()) {
              action.run();
            }
          });
    }
  }

  public Jobs(Events events, BackgroundExecutor background, Supplier<PluginSet> plugins) {
    this.events = events;
    this.plugins = plugins;
    this.background = background;
    events.on(this::cancelAll, Change.SITE);
  }

  /**
   * Starts work in place of any of that name; {@code done} follows unless it is cancelled. The
   * plug-ins of this moment stay loaded until it ends.
   */
  public <T> void start(
      String name, String titleIfFailed, Function<Run, T> work, Consumer<T> done) {
    cancel(name);
    Run run = new Run(name);
    Runnable release = plugins.get().hold();
    Job job =
        background.job(
            name,
            titleIfFailed,
            monitor -> {
              run.monitor = Optional.of(monitor);
              try {
                return work.apply(run);
              } catch (InputException e) {
                // Opening another mission closes the DEM under a job that it has cancelled.
                throw run.isCancelled() ? new CancellationException() : e;
              }
            },
            result -> {
              if (!run.isCancelled()) {
                done.accept(result);
              }
            },
            () -> {
              release.run();
              running.remove(name, run);
              events.fire(Change.JOBS);
            });
    run.job = Optional.of(job);
    running.put(name, run);
    job.schedule();
    events.fire(Change.JOBS);
  }

  public boolean isRunning(String name) {
    return running.containsKey(name);
  }

  public boolean isIdle() {
    return running.isEmpty();
  }

  public void cancel(String name) {
    Run run = running.remove(name);
    if (run != null) {
      run.dropped = true;
      run.job.ifPresent(Job::cancel);
      events.fire(Change.JOBS);
    }
  }

  public void cancelAll() {
    List.copyOf(running.keySet()).forEach(this::cancel);
  }
}
