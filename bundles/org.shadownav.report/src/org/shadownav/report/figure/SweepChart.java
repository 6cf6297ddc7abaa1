package org.shadownav.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shadownav.base.text.Text;
import org.shadownav.study.Factor;

/** An SVG chart of a figure with its intervals, against the values of a setting. */
public final class SweepChart {
  private static final int WIDTH = 500;
  private static final int HEIGHT = 250;
  private static final int LEFT = 56;
  private static final int TOP = 10;
  private static final int BOTTOM = 44;

  /** A value in its 95% interval. */
  public record Point(double low, double value, double high) {}

  private SweepChart() {}

  /**
   * Each series has a point for each of the factor's values, which are evenly spaced, numbers in
   * rising order.
   */
  public static Markup of(String title, Factor factor, List<List<Point>> series, double least) {
    double most =
        Math.max(
            least, series.stream().flatMap(List::stream).mapToDouble(Point::high).max().orElse(0));
    DoubleUnaryOperator y =
        value -> HEIGHT - BOTTOM - Math.max(0, value) / most * (HEIGHT - TOP - BOTTOM);
    double slot = (double) (WIDTH - LEFT) / factor.values().size();
    List<Integer> order =
        IntStream.range(0, factor.values().size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    i ->
                        factor.values().get(i) instanceof Number number ? number.doubleValue() : i))
            .toList();
    Markup svg = Markup.svg("sweep", "0 0 " + WIDTH + " " + HEIGHT, title);
    for (double tick : Ticks.within(0, most, 4)) {
      svg.level(LEFT, WIDTH, y.applyAsDouble(tick), Text.plain(tick, 3));
    }
    for (int i = 0; i < factor.values().size(); i += 1 + factor.values().size() / 9) {
      String value = factor.text(factor.values().get(order.get(i)));
      svg.label(LEFT + (i + 0.5) * slot, HEIGHT - BOTTOM + 17, "middle", value);
    }
    svg.label((LEFT + WIDTH) / 2.0, HEIGHT - 6, "middle", factor.setting().label());
    svg.axisTitle(11, (HEIGHT - BOTTOM + TOP) / 2, title);
    for (int line = 0; line < series.size(); line++) {
      double first =
          LEFT
              + slot / 2
              + (line - (series.size() - 1) / 2.0) * Math.min(9, slot / 2 / series.size());
      draw(
          svg,
          order.stream().map(series.get(line)::get).toList(),
          i -> first + i * slot,
          y,
          Palette.css(Palette.route(line)),
          factor.setting().defaultValue() instanceof Number);
    }
    return svg.add("</svg>");
  }

  /** Only numbers have anything between them for a line to stand for. */
  private static void draw(
      Markup svg,
      List<Point> points,
      IntToDoubleFunction x,
      DoubleUnaryOperator y,
      String colour,
      boolean joined) {
    List<String> line = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      svg.add(
          "<path stroke=\"%1$s\" d=\"M%2$.1f %3$.1fV%4$.1f\"/><circle fill=\"%1$s\" cx=\"%2$.1f\""
              + " cy=\"%5$.1f\" r=\"3.5\"/>",
          colour,
          x.applyAsDouble(i),
          y.applyAsDouble(point.low()),
          y.applyAsDouble(point.high()),
          y.applyAsDouble(point.value()));
      line.add(Text.format("%.1f,%.1f", x.applyAsDouble(i), y.applyAsDouble(point.value())));
    }
    if (joined) {
      svg.line(colour, 1.5, line);
    }
  }
}
