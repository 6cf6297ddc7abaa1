package org.shadownav.report.route;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.shadownav.base.text.Text;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;
import org.shadownav.report.figure.Palette;

/** Lanes of the ground along a route, over some shading. A height or a slope may be NaN. */
public final class GroundCharts {
  private GroundCharts() {}

  public static Chart.Lane heights(List<Point> metres, int colour, List<Mark> shading) {
    DoubleSummaryStatistics known = known(metres);
    double margin = 1 + 0.1 * (known.getMax() - known.getMin());
    return new Chart.Lane(
            Axis.linear("Height (m)", known.getMin() - margin, known.getMax() + margin),
            70,
            shading)
        .with(new Mark.Line(Style.line(colour, 2), metres));
  }

  public static Chart.Lane slopes(List<Point> degrees, double limit, List<Mark> shading) {
    return new Chart.Lane(
            Axis.linear("Slope (°)", 0, 1.35 * Math.max(limit, known(degrees).getMax())),
            70,
            shading)
        .with(
            new Mark.Line(Style.line(Palette.GREY, 1.5), degrees),
            Mark.Level.limit(limit, "limit " + Text.plain(limit) + "°"));
  }

  private static DoubleSummaryStatistics known(List<Point> points) {
    return points.stream().mapToDouble(Point::y).filter(Double::isFinite).summaryStatistics();
  }
}
