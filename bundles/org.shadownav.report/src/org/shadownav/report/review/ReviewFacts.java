package org.shadownav.report.review;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.localization.integrity.StopRule;
import org.shadownav.power.Retreat;
import org.shadownav.power.Timeline;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;
import org.shadownav.report.figure.GradeSymbol;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.ErrorCharts;
import org.shadownav.report.route.ResultColumn;
import org.shadownav.report.route.TextTable;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.operations.Advice;
import org.shadownav.simulation.operations.DriveProgress;
import org.shadownav.simulation.operations.FixPlaces;
import org.shadownav.simulation.operations.Review;
import org.shadownav.simulation.results.Grade;
import org.shadownav.simulation.results.RouteBin;

/** A review in words and as a chart, for the terminal, the window and the page alike. */
public final class ReviewFacts {
  private static final int MOST_POINTS = 1500;

  private ReviewFacts() {}

  /** That of the grade which is as grave. */
  public static int colour(Advice advice) {
    return switch (advice.action()) {
      case GO -> GradeSymbol.LOCALIZED.colour();
      case FIX -> GradeSymbol.AT_RISK.colour();
      case RETREAT -> GradeSymbol.LOST.colour();
    };
  }

  /** A row for each fact. */
  public static TextTable table(Review review) {
    DriveProgress progress = review.progress();
    DriveStep last = progress.last();
    Percentiles band = review.binAt(progress.along()).bound();
    int expected = review.fixesExpected().size();
    int got = review.fixesGot().size();
    List<List<TextTable.Cell>> rows = new ArrayList<>();
    rows.add(
        row(
            "Position",
            Text.place(review.position())
                + progress.now().map(now -> ", at " + Times.text(now)).orElse(""),
            false));
    rows.add(
        row(
            "Progress",
            Text.distance(progress.along()) + " of " + Text.distance(progress.course().length()),
            false));
    rows.add(row("Filter", last.health().text(), last.health().alarm()));
    rows.add(
        row(
            "Bound",
            Text.format(
                "%.1f m; forecast %.1f m (95%%: %.1f m)", last.bound(), band.median(), band.p95()),
            last.bound() > band.p95()));
    rows.add(
        row(
            "Departure",
            Text.format(
                "median %.1f m, at most %.1f m",
                progress.medianDeparture(), progress.maxDeparture()),
            false));
    rows.add(row("Schedule", lateness(review.late()), false));
    rows.add(
        row(
            "Fixes",
            progress.fixes()
                + " so far"
                + (expected == 0
                    ? ""
                    : ", with " + got + " of the " + expected + " that the plan counts on"),
            got < expected));
    rows.add(row("Charge", Text.percent(review.charge()) + ", by the plan's model", false));
    Retreat way = review.retreat();
    rows.add(
        row(
            "To a haven",
            way.metres() < 1 ? "at " + way.haven() : way.text(),
            !way.breaches().isEmpty()));
    review
        .remaining()
        .ifPresent(
            rest -> {
              Timeline line = rest.powerAnalysis().timeline();
              rows.add(
                  row(
                      "The rest",
                      ResultColumn.share(rest.withinLimit())
                          + " within the limit; ends "
                          + Times.text(line.after(line.hours())),
                      rest.grade() != Grade.LOCALIZED));
            });
    return new TextTable(
        List.of("“" + Text.cut(progress.course().route().name(), 40) + "”", "So far"), rows);
  }

  private static List<TextTable.Cell> row(String name, String value, boolean alarming) {
    return List.of(new TextTable.Cell(name), new TextTable.Cell(value, alarming));
  }

  private static String lateness(OptionalDouble seconds) {
    if (seconds.isEmpty()) {
      return "taken as on time, as the log has no times";
    }
    double late = seconds.getAsDouble();
    return Math.abs(late) < 60
        ? "on time"
        : Text.duration(Math.abs(late)) + (late > 0 ? " late" : " early");
  }

  /** The bound against the forecast's band, and the risk against the alarm, along the route. */
  public static Chart chart(Review review) {
    List<RouteBin> bins = review.planned().bins();
    StopRule rule = FilterConfiguration.stopRule(review.plan().scenario().mission());
    List<Point> bounds = along(review.progress(), DriveStep::bound);
    double most =
        Stream.concat(bounds.stream().map(Point::y), bins.stream().map(bin -> bin.bound().p95()))
            .reduce(1.2 * rule.limit(), Math::max);
    Style driven = Style.line(Palette.INK, 2);
    List<FixPlaces.Stretch> missed = new ArrayList<>(review.fixesExpected());
    missed.removeAll(review.fixesGot());
    double top = Math.min(100, 400 * rule.alarmRisk());
    return Chart.of(
        Axis.distance(review.planned().course().length()),
        new Chart.Lane(Axis.linear("The filter's 95% bound (m)", 0, 1.05 * most), 170)
            .with(
                ErrorCharts.band(
                    bins,
                    RouteBin::bound,
                    Style.line(Palette.route(0), 1.5).named("forecast, median to 95%"),
                    0.25))
            .with(
                stretches(
                    Style.fill(0x009e73, 1).named("fix expected"), review.fixes().stretches()),
                stretches(Style.fill(Palette.ALERT, 1).named("fix missed"), missed),
                new Mark.Line(driven.named("this drive"), bounds)),
        new Chart.Lane(
                Axis.linear("Risk of an error over " + Text.plain(rule.limit()) + " m (%)", 0, top),
                70)
            .with(
                new Mark.Line(
                    driven,
                    along(review.progress(), step -> Math.min(top, 100 * step.health().risk()))),
                Mark.Level.limit(100 * rule.alarmRisk(), "alarm")));
  }

  private static Mark stretches(Style style, List<FixPlaces.Stretch> some) {
    return new Mark.Stretches(
        style, Point.of(some, FixPlaces.Stretch::from, FixPlaces.Stretch::to), 0.04);
  }

  private static List<Point> along(DriveProgress progress, ToDoubleFunction<DriveStep> value) {
    int count = progress.steps().size();
    int stride = 1 + count / MOST_POINTS;
    return IntStream.iterate((count - 1) % stride, i -> i < count, i -> i + stride)
        .mapToObj(i -> new Point(progress.along(i), value.applyAsDouble(progress.steps().get(i))))
        .toList();
  }
}
