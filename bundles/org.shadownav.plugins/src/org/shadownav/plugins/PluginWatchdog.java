package org.shadownav.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Guards work that makes many short calls into plug-ins, such as a drive. The work moves to another
 * thread once, and makes its calls directly. The first thread waits, and gives the work up if one
 * call takes too long.
 */
public final class PluginWatchdog {

  private static final ThreadLocal<@Nullable PluginWatchdog> OF_THREAD = new ThreadLocal<>();
  private static final long POLL_MILLISECONDS = 100;

  /** The innermost call that is under way, or null between calls. */
  private final AtomicReference<@Nullable Call> current = new AtomicReference<>();

  /** Kept loaded from the first call until the work ends, so that a call takes no shared lock. */
  private final List<PluginRevision> held = new ArrayList<>();

  private volatile boolean abandoned;

  /**
   * Calls are told apart by identity.
   *
   * @param start as {@link System#nanoTime} gives it
   * @param outer the call that made this one, as a filter calls a resampler
   */
  private record Call(InstalledPlugin<?> plugin, long start, @Nullable Call outer) {
    /**
     * This call or an outer one, if it had taken too long by then. A call is not blamed for the one
     * that it waits for.
     */
    @Nullable Call overdueAt(long time) {
      if (time - start > plugin.revision().patience().toNanos()) {
        return this;
      }
      Call caller = outer;
      return caller == null ? null : caller.overdueAt(start);
    }
  }

  private PluginWatchdog() {}

  /** Does work of our own. What it throws is thrown here as it is. */
  public static <T> T run(Supplier<T> work) {
    if (OF_THREAD.get() != null) {
      return work.get();
    }
    PluginWatchdog watchdog = new PluginWatchdog();
    CompletableFuture<T> result = new CompletableFuture<>();
    Future<?> task =
        PluginThreads.submit(
            () -> {
              OF_THREAD.set(watchdog);
              try {
                result.complete(watchdog.holding(work));
              } catch (RuntimeException | Error e) {
                result.completeExceptionally(new CompletionException(e));
              } finally {
                OF_THREAD.remove();
              }
            });
    return watchdog.await(result, task);
  }

  private <T> T holding(Supplier<T> work) {
    try {
      return work.get();
    } finally {
      held.forEach(PluginRevision::leave);
    }
  }

  private <T> T await(CompletableFuture<T> result, Future<?> task) {
    while (true) {
      try {
        return result.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        giveUpIfStuck(result, task);
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      } catch (InterruptedException e) {
        abandoned = true;
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }

  private void giveUpIfStuck(CompletableFuture<?> result, Future<?> task) {
    Call innermost = current.get();
    Call stuck = innermost == null ? null : innermost.overdueAt(System.nanoTime());
    if (stuck != null && current.compareAndSet(innermost, null)) {
      abandoned = true;
      PluginRevision revision = stuck.plugin().revision();
      revision.hung().incrementAndGet();
      result.whenComplete((late, failure) -> revision.hung().decrementAndGet());
      task.cancel(true);
      throw stuck.plugin().fault(PluginThreads.noAnswerIn(revision.patience()));
    }
  }

  /** Whether this thread's work is watched. */
  static boolean isWatching() {
    return OF_THREAD.get() != null;
  }

  /** Runs a plug-in's code on this thread, which must be a watched one. */
  static <T> T timed(InstalledPlugin<?> plugin, Supplier<T> code) {
    PluginWatchdog watchdog = Objects.requireNonNull(OF_THREAD.get());
    if (!watchdog.held.contains(plugin.revision())) {
      plugin.enter();
      watchdog.held.add(plugin.revision());
    }
    Call outer = watchdog.current.get();
    Call call = new Call(plugin, System.nanoTime(), outer);
    watchdog.current.set(call);
    T answer;
    boolean inTime;
    try {
      answer = code.get();
    } finally {
      inTime = watchdog.current.compareAndSet(call, outer);
    }
    // Work that was given up may be interrupted, and would close any DEM that it went on to read.
    if (!inTime || watchdog.abandoned) {
      throw new CancellationException();
    }
    // So would work that the plug-in itself had interrupted.
    Thread.interrupted();
    return answer;
  }
}
