package org.shadownav.simulation.evaluation;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Supplier;
import org.shadownav.base.Progress;
import org.shadownav.base.Threads;
import org.shadownav.plugins.PluginWatchdog;

/** Threads that drive runs, and report the metres that they cover. Closing it stops them. */
public final class RunExecutor implements AutoCloseable {
  private final ExecutorService pool;
  private volatile double metres;
  private final Progress progress;
  private final DoubleAdder done = new DoubleAdder();
  private volatile boolean stopped;

  /** For so many metres of driving in all. */
  public RunExecutor(int threads, double metres, Progress progress) {
    pool = Threads.pool(threads);
    this.metres = metres;
    this.progress = progress;
  }

  /** Adds to the metres that will be driven. For the thread that starts the work. */
  void expect(double more) {
    metres += more;
  }

  /** Work begins in the order in which it is given. */
  public <T> CompletableFuture<T> start(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
        () -> {
          advanced(0);
          return PluginWatchdog.run(work);
        },
        pool);
  }

  /** Stops the work here if need be: an interruption would close the DEM for every thread. */
  public void advanced(double step) {
    done.add(step);
    if (stopped) {
      throw new CancellationException();
    }
    progress.reached(Math.min(1, done.sum() / Math.max(1, metres)));
  }

  /** The result of some work, or else what it threw. */
  public static <T> T await(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    stopped = true;
    pool.shutdown();
  }
}
