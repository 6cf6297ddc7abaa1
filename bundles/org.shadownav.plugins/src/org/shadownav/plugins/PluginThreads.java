package org.shadownav.plugins;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shadownav.base.text.Text;

/** The threads on which plug-ins' code runs. Java cannot stop a thread, but we can stop waiting. */
final class PluginThreads {
  private static final ExecutorService POOL = Executors.newCachedThreadPool(PluginThreads::daemon);

  /** The code threw, or took too long. The message is fit to follow the plug-in's name. */
  static final class Failure extends Exception {
    Failure(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  private PluginThreads() {}

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "shadownav-plug-in");
    thread.setDaemon(true);
    return thread;
  }

  static void start(Runnable work) {
    POOL.execute(work);
  }

  static Future<?> submit(Runnable work) {
    return POOL.submit(work);
  }

  /** Runs code, and waits only so long. While it then runs on, it is counted in {@code hung}. */
  static <T> T call(Duration timeout, AtomicInteger hung, Callable<T> code) throws Failure {
    return call(timeout, hung, () -> false, code);
  }

  /** The same, but it waits that long again whenever the code has shown progress meanwhile. */
  static <T> T call(
      Duration timeout, AtomicInteger hung, BooleanSupplier progressed, Callable<T> code)
      throws Failure {
    CompletableFuture<T> answer = new CompletableFuture<>();
    CountDownLatch ended = new CountDownLatch(1);
    Future<?> task =
        POOL.submit(
            () -> {
              try {
                answer.complete(code.call());
              } catch (Exception | Error e) {
                answer.completeExceptionally(new CompletionException(e));
              } finally {
                ended.countDown();
              }
            });
    try {
      do {
        if (ended.await(timeout.toNanos(), TimeUnit.NANOSECONDS)) {
          return answer.get();
        }
      } while (progressed.getAsBoolean());
    } catch (ExecutionException e) {
      throw new Failure(describe(Objects.requireNonNull(e.getCause())), e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }

    hung.incrementAndGet();
    answer.whenComplete((late, failure) -> hung.decrementAndGet());
    task.cancel(true);
    throw new Failure(noAnswerIn(timeout), null);
  }

  static String noAnswerIn(Duration timeout) {
    return "it gave no answer in "
        + Text.plain(timeout.toMillis() / 1e3)
        + " s; if it is slow, and not stuck, raise --plugin-timeout";
  }

  /** An IllegalArgumentException is meant for the user; anything else is for the author. */
  static String describe(Throwable failure) {
    if (failure instanceof IllegalArgumentException && failure.getMessage() != null) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "it ran out of memory; allow more with SHADOWNAV_JAVA_OPTIONS=-Xmx8g";
    }
    if (failure instanceof NoClassDefFoundError
        && failure.getCause() instanceof ClassNotFoundException) {
      return "it needs the class "
          + String.valueOf(failure.getMessage()).replace('/', '.')
          + ", which its jar neither holds nor imports";
    }
    return "it failed with "
        + failure
        + Stream.of(failure.getStackTrace())
            .filter(frame -> !frame.getClassName().startsWith("java"))
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
            .orElse("");
  }
}
