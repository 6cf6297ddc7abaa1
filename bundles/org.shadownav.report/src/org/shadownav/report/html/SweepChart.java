package org.shadownav.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;
import org.shadownav.report.figure.Palette;
import org.shadownav.study.Factor;

/** A figure with its intervals, against the values of a setting. */
final class SweepChart {
  /** A value in its 95% interval. */
  record Estimate(double low, double value, double high) {}

  private SweepChart() {}

  /**
   * Each named series has an estimate for each of the factor's values. Those are evenly spaced,
   * numbers in rising order. The vertical axis reaches {@code least} or more.
   */
  static Chart of(
      String title, Factor factor, List<String> names, List<List<Estimate>> series, double least) {
    List<Object> values = factor.values();
    List<Integer> order =
        IntStream.range(0, values.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    i -> values.get(i) instanceof Number number ? number.doubleValue() : i))
            .toList();
    List<Mark> marks = new ArrayList<>();
    for (int line = 0; line < series.size(); line++) {
      Style style = Style.line(Palette.route(line), 1.5).named(names.get(line));
      double aside = 0.06 * (line - (series.size() - 1) / 2.0);
      List<Point> points = new ArrayList<>();
      for (int index : order) {
        Estimate estimate = series.get(line).get(index);
        Point at = new Point(points.size() + aside, estimate.value());
        marks.addAll(Mark.Dot.inInterval(style, at, estimate.low(), estimate.high()));
        points.add(at);
      }
      // Only numbers have anything between them for a line to stand for.
      if (factor.setting().defaultValue() instanceof Number) {
        marks.add(new Mark.Line(style, points));
      }
    }
    double most =
        series.stream()
            .flatMap(List::stream)
            .mapToDouble(Estimate::high)
            .filter(Double::isFinite)
            .reduce(least, Math::max);
    return Chart.of(
        Axis.categories(
            factor.setting().label(), order.stream().map(values::get).map(factor::text).toList()),
        new Chart.Lane(Axis.linear(title, 0, 1.04 * most), 190, marks));
  }
}
