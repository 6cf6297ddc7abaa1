package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.shadownav.api.Setting;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RouteMending;
import org.shadownav.application.RoutePlanning;
import org.shadownav.application.SiteRequest;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.operations.ResumedPlanning;
import org.shadownav.cli.options.FilterOptions;
import org.shadownav.cli.options.PlaceOptions;
import org.shadownav.cli.options.RoverOptions;
import org.shadownav.cli.options.SiteOptions;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.CandidateRoutes;
import org.shadownav.planning.Objective;
import org.shadownav.simulation.evaluation.Evaluation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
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

  /** Whether a route or a log has been driven, for which alone some options are. */
  private boolean driven;

  @Override
  protected boolean hasUseFor(OptionSpec option) {
    return driven
        || !FilterOptions.isOfFilter(option.longestName())
            && (!isShortestAlone()
                || !List.of("--limit", "--detector", "--stereo", "--sensing", "--aids")
                    .contains(option.longestName()));
  }

  @Override
  protected boolean reads(String setting) {
    return driven || !FilterOptions.isOfRuns(setting);
  }

  private boolean isShortestAlone() {
    return objective.equals(Objective.SHORTEST.id()) && candidates.equals("1");
  }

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
        driven = true;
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
    Optional<Evaluation> evaluation = planning.verify(planned, drives, monitor);
    driven |= evaluation.isPresent();
    PlanOutput output = new PlanOutput(main, out);
    evaluation.ifPresentOrElse(
        result -> output.verified(planned, result, Optional.empty()),
        () -> output.unverified(planned));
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
      driven = true;
      new PlanOutput(main, out)
          .verified(
              opened.with(proposal.verification().scenario().mission()),
              proposal.verification(),
              Optional.of(proposal));
    }
  }
}
