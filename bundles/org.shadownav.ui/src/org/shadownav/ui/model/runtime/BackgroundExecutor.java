package org.shadownav.ui.model.runtime;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.jspecify.annotations.Nullable;

/** Runs work as an Eclipse job, and brings its result or its failure back to the UI thread. */
public final class BackgroundExecutor {
  private final Executor ui;
  private final BiConsumer<String, Throwable> failures;

  /** Failures are reported on the UI thread, with a title. */
  public BackgroundExecutor(Executor ui, BiConsumer<String, Throwable> failures) {
    this.ui = ui;
    this.failures = failures;
  }

  /** For work that needs one thread of its own. It does not keep the program alive. */
  public static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "shadownav-background");
    thread.setDaemon(true);
    return thread;
  }

  /** Runs short work, whose progress is not shown, and then {@code done} if it succeeded. */
  public <T> void run(String titleIfFailed, Supplier<T> work, Consumer<T> done) {
    run(titleIfFailed, work, done, () -> {});
  }

  /** As the other, with an action that comes first however the work ended. */
  public <T> void run(String titleIfFailed, Supplier<T> work, Consumer<T> done, Runnable ended) {
    Job job = job("Working", titleIfFailed, monitor -> work.get(), done, ended);
    job.setSystem(true);
    job.schedule();
  }

  /**
   * One that is not yet scheduled. {@code ended} also follows if it is cancelled before it begins.
   */
  <T> Job job(
      String name,
      String titleIfFailed,
      Function<IProgressMonitor, T> work,
      Consumer<T> done,
      Runnable ended) {
    AtomicReference<Runnable> sequel = new AtomicReference<>(() -> {});
    Job job =
        Job.create(
            name,
            monitor -> {
              try {
                T result = work.apply(Objects.requireNonNull(monitor));
                sequel.set(() -> done.accept(result));
              } catch (CancellationException e) {
                sequel.set(() -> {});
              } catch (RuntimeException | Error e) {
                sequel.set(() -> failures.accept(titleIfFailed, e));
              }
            });
    job.setPriority(Job.SHORT);
    job.addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(@Nullable IJobChangeEvent event) {
            ui.execute(
                () -> {
                  ended.run();
                  sequel.get().run();
                });
          }
        });
    return job;
  }

  /** Runs an action on the UI thread. */
  public void later(Runnable action) {
    ui.execute(action);
  }
}
