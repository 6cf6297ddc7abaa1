package org.shadownav.report.html;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Settings;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.mission.settings.PowerSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.Timeline;
import org.shadownav.report.JsonSummary;
import org.shadownav.report.figure.Chart;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.RouteResult;

/** The part of a route's section about light, energy and start times. */
public final class LightSection {
  private static final int WIDTH = 1000;
  private static final int LEFT = 58;
  private static final int MOST_ROWS = 24;

  private LightSection() {}

  static Markup of(Scenario scenario, RouteResult route) {
    Timeline line = route.powerAnalysis().timeline();
    Settings power = scenario.mission().get(SettingGroup.POWER);
    Markup section =
        new Markup()
            .add(
                "<h3>Light and energy</h3><p>Starting at %s%s, the route takes %s: %s in sunlight,"
                    + " %s at night and %s in permanent shadow.</p>",
                Times.text(line.start()),
                route.course().route().schedule().start().isPresent()
                    ? ""
                    : " (it has no start time of its own)",
                hours(line.hours()),
                hours(line.hoursIn(Timeline.Light.SUNLIGHT)),
                hours(line.hoursIn(Timeline.Light.NIGHT)),
                hours(line.hoursIn(Timeline.Light.PSR)));
    route.breaches().forEach(breach -> section.add("<p class=\"over\">It %s.</p>", breach));
    Chart chart =
        shaded(new Chart(route.course().length(), "Battery (%)", 130, 0, 105), line)
            .line(
                "median",
                line.ticks(),
                Timeline.Interval::to,
                tick -> 100 * Math.max(0, tick.charge()))
            .limit(100 * power.get(PowerSettings.RESERVE), "reserve");
    line.withoutEarth().forEach(tick -> chart.strip("no-earth", tick.from(), tick.to()));
    return section.add(
        "<figure>%s<figcaption><span><i class=\"night\"></i>night</span><span><i"
            + " class=\"psr\"></i>permanent shadow</span><span><i class=\"no-earth\"></i>the Earth"
            + " is hidden</span></figcaption></figure><div class=\"settings\">%s%s</div>%s",
        chart.svg(), limits(line, power), stretches(line), month(route.powerAnalysis()));
  }

  /** A chart with the dark stretches shaded. */
  static Chart shaded(Chart chart, Timeline line) {
    line.stretches().stream()
        .filter(tick -> tick.light() != Timeline.Light.SUNLIGHT)
        .forEach(tick -> chart.shade(JsonSummary.word(tick.light()), tick.from(), tick.to()));
    return chart;
  }

  private static String hours(double hours) {
    return Text.duration(3600 * hours);
  }

  private static Markup limits(Timeline line, Settings power) {
    double dark = power.get(PowerSettings.LONGEST_DARK);
    return new Markup()
        .table(
            List.of(
                List.of("Check", "This route", "Limit"),
                List.of(
                    "Lowest charge",
                    Text.percent(line.lowestCharge()),
                    Text.percent(power.get(PowerSettings.RESERVE))),
                List.of(
                    "Longest dark spell",
                    hours(line.longestDark()),
                    dark > 0 ? hours(dark) : "none"),
                List.of(
                    "Longest drive without the Earth",
                    hours(line.longestDriveWithoutEarth()),
                    power.get(PowerSettings.NEEDS_EARTH)
                        ? hours(power.get(PowerSettings.EARTH_GAP))
                        : "none"),
                List.of("All time without the Earth", hours(line.hoursWithoutEarth()), "")));
  }

  private static Markup stretches(Timeline line) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Light", "Along", "From", "For")));
    line.stretches().stream()
        .limit(MOST_ROWS)
        .forEach(
            tick ->
                rows.add(
                    List.of(
                        tick.light().label(),
                        Text.format("%.0f to %.0f m", tick.from(), tick.to()),
                        Times.text(line.after(tick.begins())),
                        hours(tick.hours()))));
    if (line.stretches().size() > MOST_ROWS) {
      rows.add(List.of("The rest are in report.json", "", "", ""));
    }
    return new Markup().table(rows);
  }

  private static Markup month(PowerAnalysis table) {
    List<PowerAnalysis.Start> starts = table.starts();
    Markup figure =
        new Markup()
            .add(
                "<p>Of %d start times, %d hours apart, %d keep the rover's limits.</p><figure><svg"
                    + " viewBox=\"0 0 %d 64\" role=\"img\" aria-label=\"Start times\"><text"
                    + " y=\"16\">Limits</text><text y=\"38\">Light</text>",
                starts.size(), PowerAnalysis.HOURS_APART, table.feasibleStarts(), WIDTH);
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
        figure.add(
            "<text x=\"%.1f\" y=\"60\">%s</text>",
            LEFT + i * width, Times.text(start.time()).substring(0, 10));
      }
    }
    figure.add("</svg><figcaption>");
    for (Palette.Swatch swatch : Palette.startLegend()) {
      figure.add(
          "<span><i style=\"background:%s\"></i>%s</span>",
          Palette.css(swatch.colour()), swatch.label());
    }
    return figure.add("</figcaption></figure>");
  }

  /** The same for scripts. */
  public static JsonObject json(RouteResult route) {
    Timeline line = route.powerAnalysis().timeline();
    return totals(line)
        .put("breaches", route.breaches())
        .put(
            "stretches",
            line.stretches().stream()
                .map(
                    tick ->
                        new JsonObject()
                            .put("light", JsonSummary.word(tick.light()))
                            .put("from", tick.from(), 1)
                            .put("to", tick.to(), 1)
                            .put("start", line.after(tick.begins()).toString())
                            .put("hours", tick.hours(), 3))
                .toList())
        .put(
            "feasibleStarts",
            route.powerAnalysis().starts().stream()
                .filter(PowerAnalysis.Start::isFeasible)
                .map(start -> start.time().toString())
                .toList());
  }

  private static JsonObject totals(Timeline line) {
    return new JsonObject()
        .put("start", line.start().toString())
        .put("end", line.after(line.hours()).toString())
        .put("sunlightHours", line.hoursIn(Timeline.Light.SUNLIGHT), 3)
        .put("nightHours", line.hoursIn(Timeline.Light.NIGHT), 3)
        .put("psrHours", line.hoursIn(Timeline.Light.PSR), 3)
        .put("longestDarkHours", line.longestDark(), 3)
        .put("noEarthHours", line.hoursWithoutEarth(), 3)
        .put("lowestCharge", line.lowestCharge(), 4);
  }
}
