package org.shadownav.imagery;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.shadownav.base.Progress;

/** Works on tiles on several threads. */
final class TileThreads {
  /** Each tile under way takes some hundreds of megabytes outside the heap. */
  private static final int MOST = 4;

  private TileThreads() {}

  /** The results in order. Progress is told on the caller's thread, and may cancel. */
  static <T> List<T> map(List<Tile> tiles, Function<Tile, T> work, int threads, Progress progress) {
    ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, Math.min(MOST, threads)));
    List<Future<T>> pending =
        tiles.stream().map(tile -> pool.submit(() -> work.apply(tile))).toList();
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> next : pending) {
        progress.reached((double) results.size() / tiles.size());
        results.add(next.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      // An interrupt would close the picture's file under its other readers.
      pending.forEach(next -> next.cancel(false));
      pool.shutdown();
    }
  }
}
