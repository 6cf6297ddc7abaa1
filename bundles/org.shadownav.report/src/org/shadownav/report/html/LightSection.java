package org.shadownav.report.html;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.Settings;
import org.shadownav.mission.settings.PowerSettings;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.Timeline;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.route.PowerCharts;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.evaluation.RouteResult;

/** The model of light.mustache: a route's light, energy and start times. */
public record LightSection(RouteResult route, RouteSummary summary, int colour, Settings power) {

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

  Chart batteryChart() {
    return PowerCharts.battery(summary, colour, reserve());
  }

  Chart startChart() {
    return PowerCharts.starts(summary.starts());
  }
}
