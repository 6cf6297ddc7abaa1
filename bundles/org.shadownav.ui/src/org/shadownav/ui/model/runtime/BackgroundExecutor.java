package org.shadownav.ui.model.runtime;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs work off the UI thread, and brings its result or its failure back. */
public final class BackgroundExecutor {
  private final Executor ui;
  private final BiConsumer<String, Throwable> failures;

  /** Failures are reported on the UI thread, with a title. */
  public BackgroundExecutor(Executor ui, BiConsumer<String, Throwable> failures) {
    this.ui = ui;
    this.failures = failures;
  }

  /** A thread that does not keep the program alive. */
  public static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "shadownav-background");
    thread.setDaemon(true);
    return thread;
  }

  /** Runs work, then {@code done} if it succeeded. */
  public <T> void run(String titleIfFailed, Supplier<T> work, Consumer<T> done) {
    run(titleIfFailed, work, done, () -> {});
  }

  /** As the other, with an action that comes first however the work ended. */
  public <T> void run(String titleIfFailed, Supplier<T> work, Consumer<T> done, Runnable ended) {
    daemon(
            () -> {
              try {
                T result = work.get();
                ui.execute(
                    () -> {
                      ended.run();
                      done.accept(result);
                    });
              } catch (CancellationException e) {
                ui.execute(ended);
              } catch (RuntimeException | Error e) {
                ui.execute(
                    () -> {
                      ended.run();
                      failures.accept(titleIfFailed, e);
                    });
              }
            })
        .start();
  }

  /** Runs an action on the UI thread. */
  public void later(Runnable action) {
    ui.execute(action);
  }
}
