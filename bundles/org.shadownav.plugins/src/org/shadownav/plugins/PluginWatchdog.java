package org.shadownav.plugins;

import java.time.Duration;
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

  private volatile boolean abandoned;

  /** Calls are told apart by identity. The start is that of {@link System#nanoTime}. */
  private record Call(InstalledPlugin<?> plugin, long start) {}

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
                result.complete(work.get());
              } catch (RuntimeException | Error e) {
                result.completeExceptionally(new CompletionException(e));
              } finally {
                OF_THREAD.remove();
              }
            });
    return watchdog.await(result, task);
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
    Call call = current.get();
    if (call == null) {
      return;
    }
    PluginRevision revision = call.plugin().revision();
    Duration patience = revision.patience();
    if (System.nanoTime() - call.start() > patience.toNanos()
        && current.compareAndSet(call, null)) {
      abandoned = true;
      revision.hung().incrementAndGet();
      result.whenComplete((late, failure) -> revision.hung().decrementAndGet());
      task.cancel(true);
      throw call.plugin().fault(PluginThreads.noAnswerIn(patience));
    }
  }

  /** Whether this thread's work is watched. */
  static boolean isWatching() {
    return OF_THREAD.get() != null;
  }

  /** Runs a plug-in's code on this thread, and times it if the thread is watched. */
  static <T> T timed(InstalledPlugin<?> plugin, Supplier<T> code) {
    PluginWatchdog watchdog = OF_THREAD.get();
    if (watchdog == null) {
      return code.get();
    }
    Call call = new Call(plugin, System.nanoTime());
    Call outer = watchdog.current.getAndSet(call);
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
    return answer;
  }
}
