package org.shadownav.report.chart;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Two values in a mark's description, and pixels for a {@link Painter}. */
public record Point(double x, double y) {
  /** Breaks a line. */
  public static final Point GAP = new Point(Double.NaN, Double.NaN);

  public static <T> List<Point> of(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return items.stream()
        .map(item -> new Point(x.applyAsDouble(item), y.applyAsDouble(item)))
        .toList();
  }

  Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }
}
