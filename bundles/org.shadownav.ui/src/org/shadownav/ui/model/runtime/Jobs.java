package org.shadownav.ui.model.runtime;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.plugins.PluginSet;

/** Long work that shows its progress and can be cancelled. One job of each name runs at a time. */
public final class Jobs {
  private final Events events;
  private final BackgroundExecutor background;
  private final Supplier<PluginSet> plugins;
  private final Map<String, Job> running = new LinkedHashMap<>();

  /** What a job reports to. */
  public final class Job implements TaskMonitor, Progress {
    private final String name;
    private final AtomicInteger percent = new AtomicInteger();
    private volatile boolean cancelled;
    private volatile String task;

    private Job(String name) {
      this.name = name;
      task = name;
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

    private void reached(double share, String now) {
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

    /** Runs an action on the UI thread, unless the job is cancelled first. */
    public void meanwhile(Runnable action) {
      background.later(
          () -> {
            if (!cancelled) {
              action.run();
            }
          });
    }

    /** From 0 to 100. */
    public int percent() {
      return percent.get();
    }

    /** What it is doing. */
    public String task() {
      return task;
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
      String name, String titleIfFailed, Function<Job, T> work, Consumer<T> done) {
    cancel(name);
    Job job = new Job(name);
    running.put(name, job);
    Runnable release = plugins.get().hold();
    background.run(
        titleIfFailed,
        () -> {
          try {
            return work.apply(job);
          } catch (InputException e) {
            // Opening another mission closes the DEM under a job that it has cancelled.
            throw job.cancelled ? new CancellationException() : e;
          } finally {
            release.run();
          }
        },
        result -> {
          if (!job.cancelled) {
            done.accept(result);
          }
        },
        () -> {
          running.remove(name, job);
          events.fire(Change.PROGRESS);
        });
    events.fire(Change.PROGRESS);
  }

  public boolean isRunning(String name) {
    return running.containsKey(name);
  }

  /** The job that began last. */
  public Optional<Job> latest() {
    return running.values().stream().reduce((first, second) -> second);
  }

  public void cancel(String name) {
    Job job = running.remove(name);
    if (job != null) {
      job.cancelled = true;
      events.fire(Change.PROGRESS);
    }
  }

  public void cancelAll() {
    List.copyOf(running.keySet()).forEach(this::cancel);
  }
}
