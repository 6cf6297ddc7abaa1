package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shadownav.api.Setting;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RouteExport;
import org.shadownav.application.RouteMending;
import org.shadownav.application.RoutePlanning;
import org.shadownav.application.SiteRequest;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.operations.ResumedPlanning;
import org.shadownav.cli.options.EvaluationOptions;
import org.shadownav.cli.options.PlaceOptions;
import org.shadownav.cli.options.RoverOptions;
import org.shadownav.cli.options.SiteOptions;
import org.shadownav.mission.Mission;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.CandidateRoutes;
import org.shadownav.planning.Objective;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.terrain.Terrain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav plan}. */
@Command(
    name = "plan",
    description = "Searches for a route, and verifies it by driving it many times.",
    footer = {
      "%nExamples:",
      "  shadownav plan --dem site.tif --from -89.45,216.5 --to -89.47,212 --out route.geojson",
      "  shadownav plan --dem site.tif --stations stations.csv --any-order --out sortie.geojson",
      "  shadownav plan --dem site.tif --improve drawn.geojson --out mended.geojson"
    })
public final class PlanCommand extends Subcommand {
  /** More stops of one kind than this are summed up. */
  private static final int MOST_STOPS_NAMED = 3;

  @Mixin private SiteOptions site = new SiteOptions();

  @Mixin private PlaceOptions places = new PlaceOptions();

  @Option(
      names = "--improve",
      paramLabel = "ROUTE",
      order = 8,
      description =
          "In place of --from and --to: propose the smallest detour that cures a route, given as a"
              + " file or by its name in the mission.")
  private Optional<String> improve = Optional.empty();

  @Option(
      names = "--objective",
      paramLabel = "KIND",
      order = 9,
      description =
          "localized (the default): makes the detours that keep the position known. safest: weighs"
              + " slope, hazards, darkness and loss of the Earth. shortest. Each keeps the limits"
              + " on charge, darkness and the Earth.")
  private String objective = Objective.LOCALIZED.id();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 10,
      description =
          "The route, as GeoJSON unless the name ends in .gpkg, .csv, .kml or .xpjson; other"
              + " candidates follow it in the same file.")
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
    if (improve.isPresent()) {
      improve(main, improve.get(), drives);
    } else if (places.resume().isPresent()) {
      try (OpenSite opened = openToResume(main)) {
        main.workOn(opened);
        ResumedPlanning resumed = ResumedPlanning.of(main, opened, places, rover, goal, count);
        search(main, resumed.site(), resumed.planning(), drives);
      }
    } else if (places.stations().isPresent()) {
      String which = places.stations().orElseThrow();
      try (OpenSite opened =
          requestFor(mission(main), which).open(main.plugins(), new TerminalMonitor(main))) {
        main.workOn(opened);
        search(
            main,
            opened,
            places.planning(firstRoute(opened, which), rover::applyTo, goal, count),
            drives);
      }
    } else {
      RoutePlanning planning =
          places.planning(Optional.empty(), rover.applyTo(Schedule.OPEN), goal, count);
      try (OpenSite opened =
          site.request(mission(main), List.of())
              .openAround(
                  planning.outline().waypoints(), main.plugins(), new TerminalMonitor(main))) {
        main.workOn(opened);
        search(main, opened, planning, drives);
      }
    }
  }

  private OpenSite openToResume(Main main) {
    Mission given = mission(main);
    TaskMonitor monitor = new TerminalMonitor(main);
    if (places.stations().isPresent()) {
      return requestFor(given, places.stations().orElseThrow()).open(main.plugins(), monitor);
    }
    if (places.goal().isEmpty() && given.routes().isEmpty()) {
      throw new InputException("--resume needs --to, --stations, or a mission with a route");
    }
    SiteRequest request = site.request(given, List.of());
    return places
        .goal()
        .map(goal -> request.openAround(List.of(goal), main.plugins(), monitor))
        .orElseGet(() -> request.open(main.plugins(), monitor));
  }

  private Mission mission(Main main) {
    Mission given =
        rover.applyTo(
            site.mission(
                main.plugins(), "give a mission file, or --dem (see shadownav plan --help)"),
            main,
            main.plugins());
    OutputFiles.requireFolder(Objects.requireNonNullElse(out.toAbsolutePath().getParent(), out));
    return given;
  }

  /** For a route that is given by its name in the mission, or else as a file. */
  private SiteRequest requestFor(Mission given, String which) {
    List<Route> named =
        given.routes().stream().filter(route -> route.name().equals(which)).toList();
    return site.request(
        given.withRoutes(named), named.isEmpty() ? List.of(Path.of(which)) : List.of());
  }

  private static Route firstRoute(OpenSite opened, String which) {
    Route first = opened.mission().routes().get(0);
    if (opened.mission().routes().size() > 1) {
      Terminal.warn(
          which + " has several routes; only the first, " + Text.quote(first.name()) + ", is used");
    }
    return first;
  }

  private void search(
      Main main, OpenSite opened, RoutePlanning planning, Optional<Integer> drives) {
    TaskMonitor monitor = new TerminalMonitor(main);
    List<Route> routes = main.onThreads(() -> planning.search(opened, monitor));
    if (routes.size() < planning.count()) {
      Terminal.warn(
          "--candidates is "
              + planning.count()
              + ", but the search found only "
              + Text.count(routes.size(), "distinct route"));
    }
    OpenSite planned = opened.with(opened.mission().withRoutes(routes));
    planning
        .verify(planned, drives, monitor)
        .ifPresentOrElse(
            evaluation -> verified(main, planned, evaluation, Optional.empty()),
            () -> unverified(main, planned));
  }

  private void improve(Main main, String which, Optional<Integer> drives) {
    if (places.areGiven()
        || !candidates.equals("1")
        || !objective.equals(Objective.LOCALIZED.id())) {
      throw new InputException(
          "--improve takes the place of --from, --resume, --to, --via, --stations, --any-order,"
              + " --loop, --objective and --candidates");
    }
    if (drives.equals(Optional.of(0))) {
      throw new InputException(
          "--runs is 0; --improve chooses its detour by driving, and needs 1 or more");
    }
    TaskMonitor monitor = new TerminalMonitor(main);
    try (OpenSite opened = requestFor(mission(main), which).openToDrive(main.plugins(), monitor)) {
      main.workOn(opened);
      Route drawn = firstRoute(opened, which);
      Route route = drawn.scheduled(rover.applyTo(drawn.schedule()));
      Mission alone = opened.mission().withRoutes(List.of(route));
      OpenSite counted =
          opened.with(
              alone.with(
                  SettingGroup.EVALUATION,
                  EvaluationSettings.RUNS.key(),
                  drives.orElse(CandidateRoutes.affordableRuns(alone))));
      RouteMending.Proposal proposal =
          main.onThreads(() -> new RouteMending(route, Optional.empty()).propose(counted, monitor));
      verified(
          main,
          opened.with(proposal.verification().scenario().mission()),
          proposal.verification(),
          Optional.of(proposal));
    }
  }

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

  private void unverified(Main main, OpenSite planned) {
    Terrain terrain = planned.terrain();
    List<JsonObject> json = RouteExport.unverified(planned, out);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < json.size(); i++) {
      Route route = planned.mission().routes().get(i);
      List<String> breaches = RoutePlanning.breaches(planned, route, new TerminalMonitor(main));
      warn(route, breaches);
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

  private void verified(
      Main main,
      OpenSite planned,
      Evaluation evaluation,
      Optional<RouteMending.Proposal> proposal) {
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
