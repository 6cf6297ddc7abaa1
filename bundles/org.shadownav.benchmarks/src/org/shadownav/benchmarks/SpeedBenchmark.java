package org.shadownav.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.text.Text;
import org.shadownav.benchmarks.logs.SyntheticLog;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.kit.logs.MappedLog;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.Evaluator;
import org.shadownav.simulation.evaluation.Trial;

/** Each hot path beside a peer or a baseline, in one run. Its own terrain is synthetic. */
final class SpeedBenchmark {
  private static final MapPoint START = new MapPoint(-10_450, -13_300);
  private static final double MEGABYTE = 1 << 20;

  /** As many as the script for NumPy has. */
  private static final int PEER_PARTICLES = 2000;

  private final Main main;
  private final SettingOptions settings;
  private final Request request;
  private final PluginSet plugins;
  private final Mission mission;
  private final Peers peers = new Peers();
  private final List<List<String>> rows = new ArrayList<>();
  private final JsonObject json = new JsonObject();

  /**
   * What the whole commands are given.
   *
   * @param route on the DEM; without one, a line across the synthetic south pole
   * @param release the start script of another release, to time beside this one
   */
  record Request(String dem, Optional<Path> route, Optional<Path> release) {}

  SpeedBenchmark(Main main, SettingOptions settings, Request request) {
    this.main = main;
    this.settings = settings;
    this.request = request;
    plugins = main.plugins();
    mission = main.seeded(settings.applyTo(Demo.craterField(), plugins));
  }

  void run() {
    run(
        List.of(
            this::commands,
            this::routes,
            this::filter,
            this::camera,
            this::illumination,
            this::scaling,
            this::memory));
  }

  void runCommands() {
    run(List.of(this::commands));
  }

  private void run(List<Runnable> parts) {
    try (ProgressBar bar = new ProgressBar("Measuring")) {
      for (int i = 0; i < parts.size(); i++) {
        bar.reached((double) i / parts.size());
        parts.get(i).run();
      }
    }
    main.print(
        json.put("threads", main.threads()),
        Terminal.table(rows)
            + (request.route().isPresent() ? "\nOtherwise on" : "\nOn")
            + " synthetic terrain, with "
            + Text.count(main.threads(), "thread")
            + ".\n");
  }

  private void add(String key, String work, double value, String unit) {
    json.put(key, value, 3);
    rows.add(List.of(work, Text.plain(value, value < 1 ? 3 : value < 100 ? 2 : 0) + " " + unit));
  }

  private void beside(String key, String peer, OptionalDouble theirs, double ours) {
    theirs.ifPresentOrElse(
        seconds -> {
          add(key + "Seconds", "  " + peer, seconds, "s");
          add(key + "Ratio", "  ours is faster by", seconds / ours, "times");
        },
        () -> rows.add(List.of("  " + peer, "not installed")));
  }

  private static double seconds(Runnable work) {
    long began = System.nanoTime();
    work.run();
    return (System.nanoTime() - began) / 1e9;
  }

  /** Whole commands, each in a process of its own. */
  private void commands() {
    Path folder = Path.of(System.getProperty("shadownav.state"));
    Path drawn = folder.resolve("route.csv");
    Path log = folder.resolve("drive.jsonl");
    Path craters = folder.resolve("craters.csv");
    MappedLog drive = SyntheticLog.of(SyntheticLog.Kind.LONG, 1);
    OutputFiles.replace(drawn, RouteFile.text(List.of(route(2000, 0)), drawn), List.of());
    OutputFiles.replace(log, drive.log().text(), List.of());
    OutputFiles.replace(craters, CraterFile.text(drive.map()), List.of());
    command("smallCommand", "A small command, the median of five", 5, "sky", "--time=2030-01-01");
    command(
        "localize",
        "localize of 10,000 cluttered frames, the median of five",
        5,
        "localize",
        "--log=" + log,
        "--craters=" + craters,
        "--out=" + folder.resolve("estimates.csv"));
    command(
        "evaluate",
        "evaluate, 1,000 runs of " + request.route().map(Path::toString).orElse("a 2 km route"),
        1,
        "evaluate",
        "--dem=" + request.dem(),
        "--route=" + request.route().orElse(drawn),
        "--runs=1000",
        "--threads=" + main.threads(),
        "--out=" + folder.resolve("report"));
  }

  private void command(String key, String work, int times, String... arguments) {
    Path own = Path.of(System.getProperty("shadownav.home"), "shadownav");
    double ours = median(times, own, arguments);
    add(key + "Seconds", work, ours, "s");
    request
        .release()
        .ifPresent(
            other ->
                beside(
                    key + "Release",
                    "the other release",
                    OptionalDouble.of(median(times, other, arguments)),
                    ours));
  }

  private static double median(int times, Path script, String... arguments) {
    List<String> line = new ArrayList<>(List.of("sh", script.toString()));
    line.addAll(List.of(arguments));
    return Percentiles.of(Collections.nCopies(times, line), words -> seconds(() -> execute(words)))
        .median();
  }

  private static void execute(List<String> line) {
    try {
      Process process =
          new ProcessBuilder(line).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
      String said = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new InputException(line.get(1) + " " + line.get(2), said.strip());
      }
    } catch (IOException e) {
      throw InputException.of(line.get(1), e);
    }
  }

  /** Back and forth in legs of up to 2 km, each 30 m from the last. */
  private static Route route(double length, double offset) {
    List<MapPoint> points = new ArrayList<>(List.of(START.plus(0, offset)));
    for (int leg = 1; leg <= Math.ceil(length / 2000); leg++) {
      points.add(START.plus(leg % 2 * Math.min(2000, length), offset - 30 * (leg - 1)));
    }
    return new Route(
        Text.plain(offset), points.stream().map(Projection.southPolar()::toPlace).toList());
  }

  private Scenario scenario(LoadedSite ground, Mission chosen, int runs, Route... routes) {
    return Scenario.of(
        chosen
            .withRoutes(List.of(routes))
            .with(SettingGroup.EVALUATION, EvaluationSettings.RUNS.key(), runs),
        ground,
        plugins,
        Progress.SILENT);
  }

  private static double drive(Scenario scenario, int threads) {
    return seconds(() -> Evaluator.evaluate(scenario, threads, Progress.SILENT));
  }

  private void routes() {
    try (LoadedSite ground = LoadedSite.open(mission, plugins)) {
      add(
          "threeRoutesSeconds",
          "Three 2 km routes, 100 runs each",
          drive(
              scenario(ground, mission, 100, route(2000, 0), route(2000, -200), route(2000, -400)),
              main.threads()),
          "s");
      Scenario one = scenario(ground, mission, 30, route(2000, 0));
      add(
          "twoThreadsRatio",
          "Two threads against one, the median of three",
          Percentiles.of(List.of(1, 2, 3), any -> drive(one, 1) / drive(one, 2)).median(),
          "times");
    }
  }

  private void filter() {
    FilterBenchmarks filters = new FilterBenchmarks(main, settings);
    add(
        "filterFramesPerSecond",
        "The filter on cluttered logs, on one thread",
        filters.framesPerSecond(0),
        "frames a second");
    double paper = filters.paperFramesPerSecond(PEER_PARTICLES);
    add(
        "paperFramesPerSecond",
        "The paper's filter, with 2,000 particles",
        paper,
        "frames a second");
    beside(
        "numPy",
        "a frame of the same filter in NumPy",
        peers.numPy(filters.timedLog(0)),
        1 / paper);
  }

  private void camera() {
    double render = new CameraBenchmarks(main, settings).cameraTimes().applyAsDouble(0);
    add("renderSeconds", "A night pair", render, "s");
    beside("cycles", "Blender Cycles, at 16 samples", peers.cycles(), render);
    try (LoadedSite ground = LoadedSite.open(mission, plugins)) {
      Scenario rendered =
          scenario(
              ground,
              mission
                  .with(SettingGroup.EVALUATION, EvaluationSettings.SENSING.key(), "rendered")
                  .with(SettingGroup.ROVER, RoverSettings.FRAME_SPACING.key(), 1.0),
              main.threads(),
              route(40, -200));
      // A trial leaves out the other two cases, which would render more pictures.
      double seconds =
          seconds(
              () ->
                  Trial.drive(
                      rendered,
                      rendered.mission().routes().get(0),
                      main.threads(),
                      any -> false,
                      Progress.SILENT));
      add(
          "renderedFramesPerSecond",
          "The whole rendered chain",
          40 * main.threads() / seconds,
          "frames a second");
    }
  }

  private void illumination() {
    PlanningBenchmarks light = new PlanningBenchmarks(main, settings);
    LoadedSite large = light.lit(1024);
    double seconds = light.illuminationSeconds(large);
    add("illuminationSeconds", "Illumination of 1024² cells", seconds, "s");
    beside(
        "grass", "GRASS r.horizon, scaled from 4 azimuths", peers.grass(large.terrain()), seconds);
    add(
        "cellsRatio",
        "Ten times the cells",
        seconds / light.illuminationSeconds(light.lit(324)),
        "times as long");
  }

  /** Once the terrain is read, which is done once for all runs. */
  private void scaling() {
    try (LoadedSite ground = LoadedSite.open(mission, plugins)) {
      Scenario longer = scenario(ground, mission, 10, route(20_000, 0));
      drive(longer, main.threads());
      add(
          "routeRatio",
          "Ten times the route",
          drive(longer, main.threads())
              / drive(scenario(ground, mission, 10, route(2000, 0)), main.threads()),
          "times as long");
      DoubleUnaryOperator atDensity =
          times ->
              drive(
                  scenario(
                      ground,
                      mission.with(
                          SettingGroup.LANDMARKS,
                          LandmarkSettings.DENSITY.key(),
                          times * LandmarkSettings.DENSITY.defaultValue()),
                      20,
                      route(2000, 0)),
                  main.threads());
      add(
          "cratersRatio",
          "Ten times the craters along it",
          atDensity.applyAsDouble(5) / atDensity.applyAsDouble(0.5),
          "times as long");
    }
  }

  private void memory() {
    try (LoadedSite ground = LoadedSite.open(mission, plugins)) {
      Mission quick =
          mission
              .with(SettingGroup.EVALUATION, EvaluationSettings.FILTER.key(), "odometry")
              .with(SettingGroup.EVALUATION, EvaluationSettings.SENSING.key(), "ideal");
      for (int runs : List.of(500, 5000)) {
        Evaluation kept =
            Evaluator.evaluate(
                scenario(ground, quick, runs, route(1000, 0)), main.threads(), Progress.SILENT);
        System.gc();
        add(
            "heapAfter" + runs,
            "Heap in use after " + Text.count(kept.scenario().runs(), "run"),
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MEGABYTE,
            "MB");
      }
      add(
          "traverseSeconds",
          "One traverse of 200 km",
          drive(scenario(ground, mission, 1, route(200_000, 0)), 1),
          "s");
      add(
          "peakMegabytes",
          "Peak resident memory, over all of the above",
          BenchmarkCommand.megabytes("VmHWM:"),
          "MB");
    }
  }
}
