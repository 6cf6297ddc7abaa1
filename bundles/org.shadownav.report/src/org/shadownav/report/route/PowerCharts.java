package org.shadownav.report.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.Timeline;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;
import org.shadownav.report.figure.Palette;

/** Charts of a route's light and energy. */
public final class PowerCharts {

  private static final Style BREACH = Style.fill(0xf4a582, 1).named("breaks a limit");
  private static final int SUNLIT = 0xffe680;

  /** Every so many start times have their date on the axis. */
  private static final int DATED = 20;

  private PowerCharts() {}

  /** Shades for the night and the permanent shadow along a route. */
  public static List<Mark> darkness(Timeline timeline) {
    return List.of(
        shade(timeline, Timeline.Light.NIGHT, Style.fill(Palette.INK, 0.08)),
        shade(timeline, Timeline.Light.PSR, Style.fill(Palette.PSR, 0.22)));
  }

  private static Mark shade(Timeline timeline, Timeline.Light light, Style style) {
    List<Timeline.Interval> stretches =
        timeline.stretches().stream().filter(interval -> interval.light() == light).toList();
    return new Mark.Stretches(
        style.named(light.label().toLowerCase(Locale.ROOT)),
        Point.of(stretches, Timeline.Interval::from, Timeline.Interval::to),
        1);
  }

  /** Whether each start time keeps the limits, and how dark its drive is. Its axis counts them. */
  public static Chart starts(List<PowerAnalysis.Start> starts) {
    long count = starts.stream().filter(PowerAnalysis.Start::isFeasible).count();
    Style feasible = Style.fill(0x2c7bb6, 1).named(count + " feasible");
    List<String> dates = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      PowerAnalysis.Start start = starts.get(i);
      String time = Times.text(start.time());
      String tip =
          Text.format(
              "%s: %s. Dark for %s of the time.",
              time,
              start.isFeasible() ? "feasible" : "it " + String.join("; it ", start.breaches()),
              Text.percent(start.darkShare()));
      Style light = Style.fill(Palette.mix(SUNLIT, Palette.INK, start.darkShare()), 1);
      marks.add(new Mark.Bar(start.isFeasible() ? feasible : BREACH, 1, i - 0.5, i + 0.5, "", tip));
      marks.add(new Mark.Bar(light, 0, i - 0.5, i + 0.5, "", tip));
      dates.add(i % DATED == 0 ? time.substring(0, 10) : "");
    }
    marks.add(new Mark.Key(Style.fill(SUNLIT, 1).named("sunlit")));
    marks.add(new Mark.Key(Style.fill(Palette.INK, 1).named("dark")));
    return Chart.of(
        Axis.categories("", dates),
        new Chart.Lane(Axis.categories("Starts", List.of("Light", "Limits")), 30, marks));
  }
}
