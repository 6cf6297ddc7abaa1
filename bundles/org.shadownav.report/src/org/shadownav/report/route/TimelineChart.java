package org.shadownav.report.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.mission.route.Station;
import org.shadownav.power.Limit;
import org.shadownav.power.NoReturn;
import org.shadownav.power.Timeline;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.results.RouteBin;
import org.shadownav.simulation.results.TimeRange;
import org.shadownav.simulation.results.Visit;

/** A route's driving, activities, light, charge and error on one axis of hours from its start. */
public final class TimelineChart {
  /** The rows of the first lane, from its foot. */
  private static final int EARTH = 0;

  private static final int SUN = 1;
  private static final int ACTIVITY = 2;
  private static final int DRIVING = 3;

  private static final int WORK = 0x7a3e9d;
  private static final int LONGEST_INSCRIPTION = 60;
  private static final Style SPREAD = Style.line(0xd55e00, 2).named("arrival in 90% of runs");
  private static final Style NO_RETURN =
      Style.line(Palette.ALERT, 2.5).dotted().named("point of no return");
  private static final Style STOP = Style.fill(0x9aa5b1, 1).named("stop");

  private final RouteSummary route;
  private final Timeline line;
  private final int colour;

  private TimelineChart(RouteSummary route, int colour) {
    this.route = route;
    this.colour = colour;
    line = route.timeline();
  }

  /** The limit is that of the position error. */
  public static Chart of(RouteSummary route, int colour, double limit) {
    TimelineChart chart = new TimelineChart(route, colour);
    double end = route.end().map(TimeRange::late).orElse(route.timeline().hours());
    return Chart.of(
        Axis.time(route.timeline().start(), 1.01 * end),
        chart.events(),
        chart.battery(),
        chart.error(limit));
  }

  /** What the rover does at a time, in one line. */
  public static String stateAt(RouteSummary route, double hours) {
    Timeline line = route.timeline();
    Timeline.Interval tick = line.tickAfter(hours);
    double along = line.distanceAfter(hours);
    String doing =
        route.visits().stream()
            .filter(visit -> visit.arrives().median() <= hours && hours <= visit.leaves())
            .map(visit -> "at " + visit.station().label())
            .findFirst()
            .orElse(
                (tick.to() > tick.from() ? "driving, at " : "stopped at ") + Text.distance(along));
    Percentiles error = RouteBin.at(route.bins(), along).error();
    return Text.format(
        "%s: %s; %s, Earth %s; charge %s; error %.1f m (95%%: %.1f m)",
        Times.text(line.after(hours)),
        hours > line.hours() ? "done" : doing,
        tick.light().label().toLowerCase(Locale.ROOT),
        tick.earth() ? "in sight" : "hidden",
        Text.percent(Math.max(0, tick.charge())),
        error.median(),
        error.p95());
  }

  private Chart.Lane events() {
    List<Mark> marks = new ArrayList<>();
    line.drives()
        .forEach(
            drive ->
                marks.add(
                    bar(
                        Style.fill(colour, 1),
                        DRIVING,
                        drive.begins(),
                        drive.ends(),
                        "Driving " + Text.distance(drive.to() - drive.from()))));
    for (Timeline.Halt halt : line.halts()) {
      halt.stop()
          .ifPresent(
              kind -> marks.add(bar(STOP, ACTIVITY, halt.begins(), halt.ends(), kind.label())));
    }
    for (Visit visit : route.visits()) {
      Station station = visit.station();
      double from = visit.arrives().median();
      marks.add(
          bar(
              Style.fill(WORK, 1),
              ACTIVITY,
              from,
              from + station.dwell(),
              (station.label() + ": " + VisitColumn.work(station)).replaceFirst(": $", "")));
      String name = Text.cut(station.label(), LONGEST_INSCRIPTION);
      marks.add(
          new Mark.Inscription(
              Style.fill(0xffffff, 1), ACTIVITY, from, from + station.dwell(), name));
    }
    Stream.concat(
            route.visits().stream()
                .filter(visit -> visit.along() > 0 && visit.station().dwell() > 0)
                .map(Visit::arrives),
            route.end().stream())
        .forEach(
            range ->
                marks.add(
                    new Mark.Line(
                        SPREAD,
                        List.of(
                            new Point(range.early(), DRIVING), new Point(range.late(), DRIVING)))));
    for (Timeline.Interval stretch : line.stretches()) {
      marks.add(
          bar(
              style(stretch.light()),
              SUN,
              stretch.begins(),
              stretch.ends(),
              stretch.light().label()));
    }
    for (Timeline.Interval stretch : line.earthStretches()) {
      String name = stretch.earth() ? "Earth in sight" : "Earth hidden";
      marks.add(
          bar(
              Style.fill(stretch.earth() ? 0x009e73 : 0xf4c7c3, 1).named(name),
              EARTH,
              stretch.begins(),
              stretch.ends(),
              name));
    }
    route.noReturn().map(TimelineChart::noReturn).ifPresent(marks::add);
    return new Chart.Lane(
        Axis.categories("Against UTC", List.of("Earth", "Sun", "Activity", "Driving")), 88, marks);
  }

  private static Mark noReturn(NoReturn point) {
    return new Mark.Line(
        NO_RETURN,
        List.of(new Point(point.hours(), EARTH - 0.5), new Point(point.hours(), DRIVING + 0.5)));
  }

  private static Style style(Timeline.Light light) {
    int shade =
        switch (light) {
          case SUNLIGHT -> 0xffd84d;
          case NIGHT -> Palette.GREY;
          case PSR -> Palette.PSR;
        };
    return Style.fill(shade, 1).named(light.label().toLowerCase(Locale.ROOT));
  }

  private Mark bar(Style style, int row, double from, double to, String what) {
    return new Mark.Bar(
        style,
        row,
        from,
        to,
        "",
        what
            + ", from "
            + Times.text(line.after(from))
            + " for "
            + Text.duration(3600 * (to - from)));
  }

  private Chart.Lane battery() {
    List<Point> charges =
        new ArrayList<>(
            Point.of(
                line.ticks(), Timeline.Interval::ends, tick -> 100 * Math.max(0, tick.charge())));
    charges.add(0, new Point(0, charges.get(0).y()));
    return new Chart.Lane(Axis.linear("Charge (%)", 0, 105), 44)
        .with(new Mark.Line(Style.line(colour, 2), charges))
        .with(
            route.slack().stream()
                .filter(slack -> slack.limit() == Limit.CHARGE)
                .<Mark>map(slack -> Mark.Level.limit(100 * slack.allowed(), "reserve"))
                .toList());
  }

  /** The error stays as it is while the rover stands. */
  private Chart.Lane error(double limit) {
    List<Point> medians = new ArrayList<>();
    List<Point> highs = new ArrayList<>();
    for (RouteBin bin : route.bins()) {
      for (double hours :
          new double[] {
            line.hoursAt(bin.from()),
            bin == route.bins().get(route.bins().size() - 1) ? line.hours() : line.hoursAt(bin.to())
          }) {
        medians.add(new Point(hours, bin.error().median()));
        highs.add(new Point(hours, bin.error().p95()));
      }
    }
    double most = highs.stream().mapToDouble(Point::y).reduce(1.25 * limit, Math::max);
    Style tolerance = Style.line(WORK, 2.5).named("a station's tolerance");
    return new Chart.Lane(
            Axis.linear("Position error (m), median to 95th percentile", 0, 1.05 * most), 62)
        .with(
            new Mark.Band(Style.fill(colour, 0.3), medians, highs),
            new Mark.Line(Style.line(colour, 2), medians),
            ErrorCharts.limit(limit))
        .with(
            route.visits().stream()
                .filter(visit -> visit.along() > 0 && visit.station().tolerance().isPresent())
                .<Mark>map(
                    visit ->
                        new Mark.Dot(
                            tolerance, new Point(visit.arrives().median(), visit.tolerance()), 3.5))
                .toList());
  }
}
