package org.shadownav.report.route;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.text.Text;
import org.shadownav.localization.Status;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.drive.Calibration;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Replay;
import org.shadownav.simulation.evaluation.WeakStretch;
import org.shadownav.simulation.results.RouteBin;

/** Charts of how well the rover knows where it is. */
public final class ErrorCharts {
  private static final Style BOUND =
      Style.line(Palette.INK, 1).dashed().named("filter's 95% bound");
  private static final Style WEAK = Style.fill(Palette.ALERT, 0.12);

  /** Metres. Smaller errors are drawn at the edge of a chart of calibration. */
  private static final double SMALLEST_ERROR = 0.1;

  private ErrorCharts() {}

  /** A route's error and all that explains it, with any other marks under its own lines. */
  public static Chart.Lane route(RouteSummary route, int colour, double limit, List<Mark> others) {
    double peak = route.maxError().p95();
    Style lost = Style.line(Palette.ALERT, 1.5).named("run lost");
    return empty(Math.max(1.1 * peak, greatest(route.bins(), limit)), limit)
        .with(PowerCharts.darkness(route.timeline()))
        .with(weak(route, false))
        .with(band(route.bins(), Style.line(colour, 2.5).named(route.name()), 0.35))
        .with(others)
        .with(
            line(BOUND, route.bins(), bin -> bin.bound().median()),
            new Mark.Level(
                Style.line(Palette.GREY, 1), peak, Text.format("peak error %.1f m", peak), 0),
            limit(limit))
        .with(
            route.losses().stream()
                .<Mark>map(
                    loss ->
                        new Mark.Cross(
                            lost,
                            new Point(loss.along(), limit),
                            "Run " + loss.run() + ": " + loss.cause().label()))
                .toList());
  }

  /** The errors of some routes, each in a style of line. */
  public static Chart.Lane compared(List<List<RouteBin>> routes, List<Style> styles, double limit) {
    Chart.Lane lane =
        empty(routes.stream().mapToDouble(route -> greatest(route, limit)).max().orElse(0), limit);
    for (int i = 0; i < routes.size(); i++) {
      lane = lane.with(band(routes.get(i), styles.get(i), 0.2));
    }
    return lane.with(limit(limit));
  }

  /** One drive's error, where its truth is known, and what its filter said. */
  public static Chart log(Replay log, double limit) {
    List<DriveStep> steps = log.steps();
    List<Point> unsure =
        IntStream.range(0, steps.size())
            .filter(i -> steps.get(i).status() != Status.TRACKING)
            .mapToObj(i -> new Point(steps.get(Math.max(0, i - 1)).along(), steps.get(i).along()))
            .toList();
    double most =
        steps.stream()
            .mapToDouble(step -> Math.max(step.error(), step.bound()))
            .reduce(1.3 * limit, Math::max);
    Style error = Style.line(Palette.route(0), 2).named("error");
    return Chart.of(
        Axis.distance(log.last().along()),
        new Chart.Lane(Axis.linear("The log's position error (m)", 0, 1.05 * most), 220)
            .with(new Mark.Stretches(WEAK.named("lost or ambiguous"), unsure, 1))
            .with(
                log.hasTruth()
                    ? List.of(
                        new Mark.Line(error, Point.of(steps, DriveStep::along, DriveStep::error)))
                    : List.of())
            .with(
                new Mark.Line(BOUND, Point.of(steps, DriveStep::along, DriveStep::bound)),
                limit(limit)));
  }

  private static Chart.Lane empty(double greatest, double limit) {
    String title = "Position error (m), median to 95th percentile";
    return new Chart.Lane(Axis.linear(title, 0, Math.max(1.4 * limit, 1.08 * greatest)), 220);
  }

  /** The bound of a filter that is lost may run off the top. */
  private static double greatest(List<RouteBin> bins, double limit) {
    return bins.stream()
        .mapToDouble(bin -> Math.max(bin.error().p95(), Math.min(3 * limit, bin.bound().median())))
        .max()
        .orElse(0);
  }

  static Mark limit(double metres) {
    return Mark.Level.limit(metres, "limit " + Text.plain(metres) + " m");
  }

  /** The median error as a line, and a shade of its colour up to the 95th percentile. */
  public static List<Mark> band(List<RouteBin> bins, Style line, double opacity) {
    return band(bins, RouteBin::error, line, opacity);
  }

  /** The same for another spread. */
  public static List<Mark> band(
      List<RouteBin> bins, Function<RouteBin, Percentiles> spread, Style line, double opacity) {
    List<Point> medians = Point.of(bins, RouteBin::middle, bin -> spread.apply(bin).median());
    return List.of(
        new Mark.Band(
            Style.fill(line.colour(), opacity),
            medians,
            Point.of(bins, RouteBin::middle, bin -> spread.apply(bin).p95())),
        new Mark.Line(line, medians));
  }

  public static Mark line(Style style, List<RouteBin> bins, ToDoubleFunction<RouteBin> value) {
    return new Mark.Line(style, Point.of(bins, RouteBin::middle, value));
  }

  /** The weak stretches that are too steep, or else all the others. */
  public static Mark weak(RouteSummary route, boolean steep) {
    List<WeakStretch> chosen =
        (steep ? route.weakStretches() : route.mainStretches())
            .stream().filter(weak -> weak.cause() == WeakStretch.Cause.SLOPE == steep).toList();
    return new Mark.Stretches(
        WEAK.named(steep ? "too steep" : "weak stretch"),
        Point.of(chosen, WeakStretch::from, WeakStretch::to),
        1);
  }

  public static Chart.Lane unsure(RouteSummary route, int colour) {
    return new Chart.Lane(
            Axis.linear("Runs in which the filter says that it is lost or ambiguous (%)", 0, 105),
            70)
        .with(line(Style.line(colour, 1.5), route.bins(), bin -> 100 * bin.doubted()));
  }

  public static Chart.Lane landmarkGap(RouteSummary route, int colour) {
    String title = "Distance since a landmark was in sight (m), median to 95th percentile";
    return new Chart.Lane(
            Axis.linear(title, 0, Math.max(100, 1.1 * route.longestBlind().p95())), 70)
        .with(band(route.bins(), RouteBin::sinceLandmark, Style.line(colour, 1.5), 0.25));
  }

  /** The error that filters claimed against the error that they made, each in a colour. */
  public static Chart calibration(List<List<Calibration.Point>> filters, List<Integer> colours) {
    Function<String, Axis> metres =
        title ->
            Axis.decades(
                title,
                DoubleStream.concat(
                    DoubleStream.of(1, 10),
                    filters.stream()
                        .flatMap(List::stream)
                        .flatMapToDouble(point -> DoubleStream.of(point.claimed(), point.real()))
                        .map(error -> Math.max(SMALLEST_ERROR, error))),
                Text::plain);
    Axis real = metres.apply("Real error (m)");
    Style grey = Style.line(Palette.GREY, 1);
    List<Mark> marks = new ArrayList<>();
    marks.add(
        new Mark.Line(
            grey,
            List.of(new Point(real.least(), real.least()), new Point(real.most(), real.most()))));
    marks.add(new Mark.Label(grey, "overconfident", new Point(real.least(), real.most()), 0));
    marks.add(new Mark.Label(grey, "cautious", new Point(real.most(), real.least()), 1));
    for (int i = 0; i < filters.size(); i++) {
      for (Calibration.Point point : filters.get(i)) {
        marks.add(
            new Mark.Dot(
                Style.fill(colours.get(i), 0.7),
                new Point(point.claimed(), point.real()),
                2 + 7 * Math.sqrt(point.share())));
      }
    }
    return Chart.of(metres.apply("Claimed error (m)"), new Chart.Lane(real, 190, marks));
  }
}
