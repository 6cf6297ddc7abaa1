package org.shadownav.report.figure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.shadownav.simulation.results.RouteBin;

/**
 * A part of a route whose error stays in one class of {@link Palette}.
 *
 * @param error the greatest 95th percentile in it, in metres
 */
public record ErrorSpan(double from, double to, double error, int colour) {
  /** The spans from a route's start to its end. */
  public static List<ErrorSpan> along(List<RouteBin> bins, double limit) {
    Deque<ErrorSpan> spans = new ArrayDeque<>();
    for (RouteBin bin : bins) {
      double error = bin.error().p95();
      int colour = Palette.error(error, limit);
      if (!spans.isEmpty() && spans.getLast().colour() == colour) {
        ErrorSpan last = spans.removeLast();
        spans.add(new ErrorSpan(last.from(), bin.to(), Math.max(error, last.error()), colour));
      } else {
        spans.add(new ErrorSpan(bin.from(), bin.to(), error, colour));
      }
    }
    return List.copyOf(spans);
  }
}
