package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.shadownav.api.Place;
import org.shadownav.api.Setting;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RouteExport;
import org.shadownav.application.RoutePlanning;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.EvaluationOptions;
import org.shadownav.cli.options.RoverOptions;
import org.shadownav.cli.options.SiteOptions;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.planning.CandidateRoutes;
import org.shadownav.planning.Objective;
import org.shadownav.plugins.PluginSet;
import org.shadownav.report.Report;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.terrain.Terrain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav plan}. */
@Command(
    name = "plan",
    description = "Searches for a route, and verifies it by driving it many times.",
    footer = {
      "%nExample:",
      "  shadownav plan --dem site.tif --from -89.45,216.5 --to -89.47,212 --out route.geojson"
    })
public final class PlanCommand extends Subcommand {
  @Mixin private SiteOptions site = new SiteOptions();

  @Option(
      names = "--from",
      required = true,
      paramLabel = "LAT,LON",
      order = 6,
      description = "The start.")
  private String from = "";

  @Option(
      names = "--to",
      required = true,
      paramLabel = "LAT,LON",
      order = 7,
      description = "The goal.")
  private String to = "";

  @Option(
      names = "--via",
      paramLabel = "LAT,LON",
      order = 8,
      description = "A place on the way. Repeat it for more, in order.")
  private List<String> via = new ArrayList<>();

  @Option(
      names = "--objective",
      paramLabel = "KIND",
      order = 9,
      description =
          "localized (the default): makes the detours that keep the position known. safest: weighs"
              + " slope, darkness and loss of the Earth. shortest.")
  private String objective = Objective.LOCALIZED.id();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 10,
      description =
          "The route, as GeoJSON unless the name ends in .csv, .kml or .xpjson; other candidates"
              + " follow it in the same file.")
  private Path out = Path.of("");

  @Option(
      names = "--candidates",
      paramLabel = "N",
      order = 10,
      description = "Up to 5 distinct routes that trade length against confidence (default: 1).")
  private String candidates = "1";

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 11,
      description =
          "Drives that verify each route; 0 for none (default: up to 100, fewer on long routes, and"
              + " none for a lone shortest route).")
  private Optional<String> runs = Optional.empty();

  @Mixin private RoverOptions rover = new RoverOptions();

  @Override
  protected void run(Main main) {
    Objective goal = InputException.at("--objective", () -> Objective.named(objective));
    int count =
        InputException.at(
            "--candidates",
            () -> Setting.integer("candidates", "", 1, 1, CandidateRoutes.MOST).parse(candidates));
    Optional<Integer> drives =
        runs.map(
            given ->
                InputException.at(
                    "--runs", () -> Setting.integer("runs", "", 0, 0, 10_000).parse(given)));
    RoutePlanning planning = new RoutePlanning(places(), rover.applyTo(Schedule.OPEN), goal, count);
    PluginSet plugins = main.plugins();
    Mission given =
        rover.applyTo(
            site.mission(plugins, "give a mission file, or --dem (see shadownav plan --help)"),
            main,
            plugins);
    OutputFiles.requireFolder(Objects.requireNonNullElse(out.toAbsolutePath().getParent(), out));
    TaskMonitor monitor = new TerminalMonitor(main);
    try (OpenSite opened =
        site.request(given, List.of()).openAround(planning.places(), plugins, monitor)) {
      main.note(opened.notes());
      List<Route> routes = main.onThreads(() -> planning.search(opened, monitor));
      OpenSite planned = opened.with(opened.mission().withRoutes(routes));
      planning
          .verify(planned, drives, monitor)
          .ifPresentOrElse(
              evaluation -> verified(main, planned, evaluation), () -> unverified(main, planned));
    }
  }

  private List<Place> places() {
    List<Place> places = new ArrayList<>();
    places.add(InputException.at("--from", () -> Text.parsePlace(from)));
    via.forEach(place -> places.add(InputException.at("--via", () -> Text.parsePlace(place))));
    places.add(InputException.at("--to", () -> Text.parsePlace(to)));
    return places;
  }

  private void unverified(Main main, OpenSite planned) {
    Terrain terrain = planned.terrain();
    List<JsonObject> json = RouteExport.unverified(planned, out);
    StringBuilder text = new StringBuilder();
    for (Route route : planned.mission().routes()) {
      double steepest = RouteExport.maxSlope(route, terrain);
      text.append(
          Text.format(
              "%s: %s, steepest %.1f°\n", route.name(), Text.distance(route.length()), steepest));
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

  private void verified(Main main, OpenSite planned, Evaluation evaluation) {
    rover.warn(evaluation);
    Report report = RouteExport.verified(planned, evaluation, out);
    main.print(
        report.summary().put("verified", true),
        EvaluationOptions.text(evaluation)
            + Text.format(
                "Verified by %s of each route.\n\nRoute: %s\n",
                Text.count(evaluation.scenario().runs(), "drive"), out));
  }
}
