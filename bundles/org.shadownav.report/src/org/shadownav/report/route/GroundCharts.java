package org.shadownav.report.route;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.base.text.Text;
import org.shadownav.mission.layers.Requirement;
import org.shadownav.mission.route.Course;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.layers.OpenLayer;

/** Lanes of the ground along a route, over some shading. A height or a slope may be NaN. */
public final class GroundCharts {
  private static final int LAYER_STEPS = 1000;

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

  /** A layer's values along a course, with the bounds that they must keep. */
  public static Chart.Lane layer(OpenLayer layer, Course course, int colour) {
    List<Point> values =
        IntStream.rangeClosed(0, LAYER_STEPS)
            .mapToDouble(i -> course.length() * i / LAYER_STEPS)
            .mapToObj(along -> new Point(along, layer.values().at(course.pointAt(along))))
            .toList();
    DoubleSummaryStatistics range = known(values);
    List<Requirement> bounds = layer.layer().requirements();
    bounds.forEach(bound -> range.accept(bound.bound()));
    if (range.getCount() == 0) {
      range.accept(0);
    }
    double margin =
        range.getMax() > range.getMin()
            ? 0.15 * (range.getMax() - range.getMin())
            : Math.max(1, Math.abs(range.getMax()) / 10);
    long unknown = values.stream().filter(point -> Double.isNaN(point.y())).count();
    return new Chart.Lane(
            Axis.linear(
                layer.title()
                    + (unknown == 0
                        ? ""
                        : ", unknown on "
                            + Text.percent((double) unknown / values.size())
                            + " of the route"),
                range.getMin() - margin,
                range.getMax() + margin),
            70,
            bounds.stream()
                .<Mark>map(bound -> Mark.Level.limit(bound.bound(), "required: " + bound))
                .toList())
        .with(new Mark.Line(Style.line(colour, 1.5), values));
  }

  private static DoubleSummaryStatistics known(List<Point> points) {
    return points.stream().mapToDouble(Point::y).filter(Double::isFinite).summaryStatistics();
  }
}
