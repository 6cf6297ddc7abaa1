package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RouteExport;
import org.shadownav.application.RouteMending;
import org.shadownav.application.RoutePlanning;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.cli.Main;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.EvaluationOptions;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.terrain.Terrain;

/** Writes the routes that {@code plan} found, and prints their summary. */
record PlanOutput(Main main, Path out) {
  /** More stops of one kind than this are summed up. */
  private static final int MOST_STOPS_NAMED = 3;

  /** When a route starts and where it stops, if the search or the user has set that. */
  private String schedule(Route route) {
    List<String> parts = new ArrayList<>();
    route.schedule().start().ifPresent(start -> parts.add("starts at " + Times.text(start)));
    for (Schedule.Stop.Kind kind : Schedule.Stop.Kind.values()) {
      String what =
          switch (kind) {
            case WAIT -> "waits";
            case FIX -> "stops for a fix";
            case SURVEY -> "surveys a crater";
          };
      List<Schedule.Stop> stops =
          route.schedule().stops().stream().filter(stop -> stop.kind() == kind).toList();
      if (stops.size() > MOST_STOPS_NAMED) {
        double hours = stops.stream().mapToDouble(Schedule.Stop::hours).sum();
        parts.add(
            what + " " + stops.size() + " times, for " + Text.duration(3600 * hours) + " in all");
      } else {
        stops.forEach(
            stop ->
                parts.add(
                    what
                        + " at "
                        + Text.distance(stop.distance())
                        + " for "
                        + Text.duration(3600 * stop.hours())));
      }
    }
    RouteFile.scheduleLoss(List.of(route), out).ifPresent(Terminal::warn);
    return parts.isEmpty() ? "" : "“" + route.name() + "” " + String.join("; ", parts) + ".\n";
  }

  private static void warn(Route route, List<String> breaches) {
    if (!breaches.isEmpty()) {
      Terminal.warn(
          "no route was found that keeps the rover's limits; "
              + Text.quote(route.name())
              + " "
              + String.join(", and ", breaches));
    }
  }

  /** For routes that were not driven. */
  void unverified(OpenSite planned) {
    Terrain terrain = planned.terrain();
    List<JsonObject> json = RouteExport.unverified(planned, out);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < json.size(); i++) {
      Route route = planned.mission().routes().get(i);
      List<String> breaches = RoutePlanning.breaches(planned, route, new TerminalMonitor(main));
      warn(route, breaches);
      route.stopPastEnd().ifPresent(Terminal::warn);
      json.get(i).put("breaches", breaches);
      double steepest = RouteExport.maxSlope(route, terrain);
      text.append(
              Text.format(
                  "%s: %s, steepest %.1f°\n",
                  route.name(), Text.distance(route.length()), steepest))
          .append(schedule(route));
      if (!route.stations().isEmpty()) {
        List<String> names = route.stations().stream().map(Station::label).toList();
        json.get(i).put("stationOrder", names);
        text.append("It visits ").append(String.join(", ", names)).append(".\n");
      }
      route.searchNote().ifPresent(note -> text.append(note).append('\n'));
      breaches.forEach(breach -> text.append("It ").append(breach).append(".\n"));
    }
    main.print(
        new JsonObject().put("verified", false).put("routes", json),
        text
            + (terrain.isSynthetic() ? "The terrain is synthetic.\n" : "")
            + "Whether the rover stays localized is not verified; add --runs 100 for that.\n\n"
            + "Route: "
            + out
            + "\n");
  }

  /** For routes that were driven, which may be the answer to --improve. */
  void verified(OpenSite planned, Evaluation evaluation, Optional<RouteMending.Proposal> proposal) {

    evaluation.scenario().warnings().forEach(Terminal::warn);
    RouteResult first = evaluation.routes().get(0);
    warn(first.course().route(), first.powerAnalysis().breaches());
    JsonObject summary =
        RouteExport.verified(planned, evaluation, out).summary().put("verified", true);
    proposal.ifPresent(
        own ->
            summary.put(
                "improvement",
                new JsonObject()
                    .put("changed", own.mended().isPresent())
                    .put("cured", own.cured())
                    .put("summary", own.summary())));
    main.print(
        summary,
        proposal.map(own -> own.summary() + "\n\n").orElse("")
            + EvaluationOptions.text(evaluation)
            + planned.mission().routes().stream().map(this::schedule).collect(Collectors.joining())
            + Text.format(
                "Evaluated with %s of each route.\n\nRoute: %s\n",
                Text.count(evaluation.scenario().runs(), "drive"), out));
  }
}
