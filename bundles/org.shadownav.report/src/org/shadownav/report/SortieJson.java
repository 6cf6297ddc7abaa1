package org.shadownav.report;

import java.util.List;
import org.shadownav.api.Place;
import org.shadownav.base.json.JsonObject;
import org.shadownav.mission.route.Station;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.results.AlarmCost;
import org.shadownav.simulation.results.TimeRange;

/** The part of the summary that tells of a route's stations, and of the slack in its schedule. */
final class SortieJson {
  private SortieJson() {}

  static List<JsonObject> stations(RouteResult route) {
    Timeline line = route.powerAnalysis().timeline();
    return route.schedule().visits().stream()
        .map(
            visit -> {
              Station station = visit.station();
              Place place = route.course().route().waypoints().get(station.waypoint());
              return new JsonObject()
                  .put("name", station.label())
                  .put("along", visit.along(), 1)
                  .put("arrives", line.after(visit.arrives().median()).toString())
                  .put("arrivesInterval", interval(line, visit.arrives()))
                  .put("leaves", line.after(visit.leaves()).toString())
                  .put("error", JsonSummary.spread(visit.error()))
                  .put("withinTolerance", visit.withinTolerance().share(), 4)
                  .put("withinToleranceInterval", JsonSummary.interval(visit.withinTolerance()))
                  .put("charge", visit.charge(), 4)
                  .put("sunlit", visit.sunlit())
                  .put("earthVisible", visit.earthVisible())
                  .put("lat", place.latitude(), 9)
                  .put("lon", place.longitude(), 9)
                  .put("activity", station.activity())
                  .put("dwell", station.dwell())
                  .put("power", station.power())
                  .put("tolerance", visit.tolerance())
                  .put("haven", station.haven());
            })
        .toList();
  }

  /** What the stop rule does to a route's runs. */
  static JsonObject stopRule(RouteResult route) {
    AlarmCost cost = route.alarms().cost();
    return new JsonObject()
        .put("goodRunsHalted", cost.halted().share(), 4)
        .put("halts", cost.halts(), 2)
        .put("seconds", 3600 * cost.hours(), 0)
        .put("lostRunsWarned", cost.warned().share(), 4)
        .put("simulated", cost.obeyed());
  }

  private static List<String> interval(Timeline line, TimeRange range) {
    return List.of(line.after(range.early()).toString(), line.after(range.late()).toString());
  }

  /**
   * Adds the spread of the route's end, its window of start times, and the slack before each limit.
   */
  static JsonObject withSlack(JsonObject light, RouteResult route) {
    PowerAnalysis power = route.powerAnalysis();
    light.put("endInterval", interval(power.timeline(), route.schedule().end()));
    power
        .retreats()
        .noReturn()
        .ifPresent(
            point ->
                light.put(
                    "noReturn",
                    new JsonObject()
                        .put("along", point.along(), 1)
                        .put("time", power.timeline().after(point.hours()).toString())));
    power
        .window()
        .ifPresent(
            window -> {
              JsonObject ends = new JsonObject();
              window.opens().ifPresent(time -> ends.put("opens", time.toString()));
              window.closes().ifPresent(time -> ends.put("closes", time.toString()));
              light.put("startWindow", ends);
            });
    return light.put(
        "limits",
        power.slack().stream()
            .map(
                limit ->
                    new JsonObject()
                        .put("limit", JsonSummary.word(limit.limit()))
                        .put("allowed", limit.allowed())
                        .put("worst", limit.usual(), 4)
                        .put("worstIfSlow", limit.slow(), 4)
                        .put("slack", limit.slack(), 4)
                        .put("delayHours", limit.delay().orElse(Double.NaN), 2))
            .toList());
  }
}
