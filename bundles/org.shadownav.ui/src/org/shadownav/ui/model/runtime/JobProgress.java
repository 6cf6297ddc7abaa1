package org.shadownav.ui.model.runtime;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.core.runtime.jobs.ProgressProvider;
import org.jspecify.annotations.Nullable;

/** Follows every job that is not a system job, be it ours or a plug-in's. */
public final class JobProgress extends ProgressProvider {
  private final List<Monitor> running = new CopyOnWriteArrayList<>();
  private final Runnable changed;

  /** How far one job has got. */
  public final class Monitor extends NullProgressMonitor {
    private final Job job;
    private volatile String task;
    private volatile double total = 1;
    private volatile double done;

    private Monitor(Job job) {
      this.job = job;
      task = job.getName();
    }

    @Override
    public void beginTask(@Nullable String name, int work) {
      task = name == null || name.isEmpty() ? task : name;
      total = Math.max(1, work);
      done = 0;
      changed.run();
    }

    @Override
    public void worked(int work) {
      internalWorked(work);
    }

    @Override
    public synchronized void internalWorked(double work) {
      int before = percent();
      done += work;
      if (percent() != before) {
        changed.run();
      }
    }

    /** From 0 to 100. */
    public int percent() {
      return (int) Math.min(100, 100 * done / total);
    }

    public String task() {
      return task;
    }
  }

  /** Becomes the platform's provider. The listener is called from any thread. */
  public JobProgress(Runnable changed) {
    this.changed = changed;
    Job.getJobManager().setProgressProvider(this);
    Job.getJobManager()
        .addJobChangeListener(
            new JobChangeAdapter() {
              @Override
              public void done(@Nullable IJobChangeEvent event) {
                if (event != null && running.removeIf(monitor -> monitor.job == event.getJob())) {
                  changed.run();
                }
              }
            });
  }

  @Override
  public IProgressMonitor createMonitor(@Nullable Job job) {
    if (job == null || job.isSystem()) {
      return new NullProgressMonitor();
    }
    Monitor monitor = new Monitor(job);
    running.add(monitor);
    changed.run();
    return monitor;
  }

  /** Those that have not been cancelled, with the newest last. */
  public List<Monitor> running() {
    return running.stream().filter(monitor -> !monitor.isCanceled()).toList();
  }

  public void cancelAll() {
    running.forEach(monitor -> monitor.job.cancel());
    changed.run();
  }
}
