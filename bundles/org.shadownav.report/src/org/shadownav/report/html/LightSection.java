package org.shadownav.report.html;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shadownav.api.Settings;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.mission.settings.PowerSettings;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.Timeline;
import org.shadownav.report.figure.Chart;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.evaluation.RouteResult;

/** The model of light.mustache: a route's light, energy and start times. */
public record LightSection(RouteResult route, Settings power) {
  private static final int WIDTH = 1000;
  private static final int LEFT = 58;
  private static final int MOST_ROWS = 24;

  record StretchRow(Timeline.Interval stretch, Instant begins) {}

  Timeline line() {
    return route.powerAnalysis().timeline();
  }

  double sunlight() {
    return line().hoursIn(Timeline.Light.SUNLIGHT);
  }

  double night() {
    return line().hoursIn(Timeline.Light.NIGHT);
  }

  double psr() {
    return line().hoursIn(Timeline.Light.PSR);
  }

  double reserve() {
    return power.get(PowerSettings.RESERVE);
  }

  Optional<Double> darkLimit() {
    return Optional.of(power.get(PowerSettings.LONGEST_DARK)).filter(hours -> hours > 0);
  }

  Optional<Double> earthGapLimit() {
    return Optional.of(power.get(PowerSettings.EARTH_GAP))
        .filter(hours -> power.get(PowerSettings.NEEDS_EARTH));
  }

  List<StretchRow> stretchRows() {
    return line().stretches().stream()
        .limit(MOST_ROWS)
        .map(stretch -> new StretchRow(stretch, line().after(stretch.begins())))
        .toList();
  }

  boolean hasMoreStretches() {
    return line().stretches().size() > MOST_ROWS;
  }

  String startsTried() {
    return route.powerAnalysis().starts().size()
        + " start times, "
        + PowerAnalysis.HOURS_APART
        + " hours apart";
  }

  List<Palette.Swatch> startLegend() {
    return Palette.startLegend();
  }

  Markup batteryChart() {
    Chart chart =
        shaded(new Chart(route.course().length(), "Battery (%)", 130, 0, 105), line())
            .line(
                "median",
                line().ticks(),
                Timeline.Interval::to,
                interval -> 100 * Math.max(0, interval.charge()))
            .limit(100 * reserve(), "reserve");
    return chart
        .strip("no-earth", line().withoutEarth(), Timeline.Interval::from, Timeline.Interval::to)
        .svg();
  }

  /** A chart with the dark stretches shaded. */
  static Chart shaded(Chart chart, Timeline line) {
    for (Timeline.Light dark : List.of(Timeline.Light.NIGHT, Timeline.Light.PSR)) {
      chart.shade(
          dark.name().toLowerCase(Locale.ROOT),
          line.stretches().stream().filter(interval -> interval.light() == dark).toList(),
          Timeline.Interval::from,
          Timeline.Interval::to);
    }
    return chart;
  }

  Markup startChart() {
    List<PowerAnalysis.Start> starts = route.powerAnalysis().starts();
    Markup figure = Markup.svg("starts", "0 0 " + WIDTH + " 64", "Start times");
    figure.label(0, 16, "start", "Limits").label(0, 38, "start", "Light");
    double width = (WIDTH - LEFT - 16.0) / starts.size();
    for (int i = 0; i < starts.size(); i++) {
      PowerAnalysis.Start start = starts.get(i);
      figure.add(
          "<g><rect x=\"%1$.1f\" y=\"2\" width=\"%2$.1f\" height=\"20\" fill=\"%3$s\"/><rect"
              + " x=\"%1$.1f\" y=\"24\" width=\"%2$.1f\" height=\"20\" fill=\"%4$s\"/><title>%5$s:"
              + " %6$s; dark for %7$s of the time</title></g>",
          LEFT + i * width,
          width - 0.8,
          Palette.css(Palette.start(start.isFeasible())),
          Palette.css(Palette.darkness(start.darkShare())),
          Times.text(start.time()),
          start.isFeasible() ? "feasible" : String.join("; ", start.breaches()),
          Text.percent(start.darkShare()));
      if (i % 20 == 0) {
        figure.label(LEFT + i * width, 60, "start", Times.text(start.time()).substring(0, 10));
      }
    }
    return figure.add("</svg>");
  }
}
