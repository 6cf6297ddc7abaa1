package org.shadownav.base;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Holds parallel streams to the number of threads that the user asked for. */
public final class Threads {
  /**
   * A system property, so that the OpenCV bundle can read it, and need not be loaded to be told.
   */
  private static final String PROPERTY = "shadownav.threads";

  private Threads() {}

  /** Sets the limit for the whole process. */
  public static void limit(int threads) {
    System.setProperty(PROPERTY, Integer.toString(threads));
  }

  /** A pool that never adds a thread. The parallel streams of its tasks stay within it. */
  public static ForkJoinPool pool(int threads) {
    return new ForkJoinPool(
        threads,
        ForkJoinPool.defaultForkJoinWorkerThreadFactory,
        null,
        true,
        0,
        threads,
        1,
        full -> true,
        1,
        TimeUnit.MINUTES);
  }

  /** Does work within the limit, or within the pool that this thread belongs to. */
  public static <T> T limited(Supplier<T> work) {
    int cores = Runtime.getRuntime().availableProcessors();
    int threads = Integer.getInteger(PROPERTY, cores);
    if (threads >= cores || ForkJoinTask.inForkJoinPool()) {
      return work.get();
    }
    ForkJoinPool pool = pool(threads);
    try {
      return CompletableFuture.supplyAsync(work, pool).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }
}
