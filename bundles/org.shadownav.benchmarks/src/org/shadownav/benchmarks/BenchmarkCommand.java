package org.shadownav.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.PlannerWindow;
import org.shadownav.base.Progress;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.benchmarks.orbital.FinderBenchmarks;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shadownav benchmark}. */
@Component(service = Subcommand.class)
@Command(
    name = "benchmark",
    aliases = "benchmark-finder",
    hidden = true,
    description = "Measures the figures in the documentation.",
    footer = {"%nExample:", "  shadownav benchmark evaluate"})
public final class BenchmarkCommand extends Subcommand {
  private static final int RUNS = 25;
  private static final double LENGTH = 2000;

  @Parameters(
      paramLabel = "NAME",
      description = {
        "speed: each hot path beside a peer, and how the work scales.",
        "commands: its first part alone, which times sky, localize and evaluate from start to end.",
        "evaluate: time and memory for 25 runs of a 2 km route through the synthetic crater field.",
        "window: how soon the window shows the demo, and how smoothly it responds.",
        "localization: the paper's experiment, reconstructed, with plots.",
        "filter: the filter's accuracy and speed on generated drive logs.",
        "risk: how often the alarm sounds and what it catches, with a reliability diagram.",
        "drift: the tails of the simulated odometry, beside those of a real drive.",
        "aids: the accuracy of the chosen aids on a tracked drive, over many draws of odometry.",
        "tuning: fits the constants of the filter robust, on generated logs and simulated runs.",
        "ablation: what that filter loses without each of its compensations, likewise.",
        "illumination: the time for all the light maps of 1024² cells.",
        "plan: the time to search for 10 km routes on 3200² cells.",
        "gain: localized against shortest routes on 20 random synthetic sites.",
        "surveys: what a stop for a fix and a survey gain over driving past a crater.",
        "detection: the paper's study of detectors, with plots.",
        "camera: the time to render a pair, and to find its edges.",
        "memory: resident memory over 2,000 frames of detection.",
        "swap: how soon a replaced detector is live, and what 100 swaps leave in memory.",
        "odometry: the drift and the speed of track, on rendered drives.",
        "sensing: the same runs under modelled and rendered sensing.",
        "shapes: detection of a DEM's own craters, shrunk to 8 to 16 m and rendered.",
        "views: the craters that a profile expects to be found, against those that rendering"
            + " finds.",
        "tiles: precision, recall and speed on marked NAC tiles.",
        "loop: renders a world from orbit, finds its craters, and drives there with that map.",
        "depths: the depths of imaged craters, against those of the ground.",
        "scenes: writes the synthetic pictures that the built-in finder is trained on."
      })
  private String name = "";

  @Option(
      names = "--step",
      paramLabel = "M",
      order = 1,
      description = "For detection: metres between the ranges (default: 2.5; the paper has 0.1).")
  private double step = 2.5;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 2,
      description =
          "For localization, risk, detection and scenes: where the plots or the scenes go (default:"
              + " shadownav-out).")
  private Path out = Path.of("shadownav-out");

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 3,
      description =
          "For localization, filter, aids, risk, gain and sensing (default: 25); tuning, ablation,"
              + " odometry and shapes (10); views, surveys and swap (100); and drift (400): how"
              + " many drives, views or swaps.")
  private Optional<Integer> runs = Optional.empty();

  @Option(
      names = "--jar",
      paramLabel = "FILE",
      order = 4,
      description = "For swap: a detector's jar.")
  private Optional<Path> jar = Optional.empty();

  @Option(
      names = "--dem",
      paramLabel = "FILE",
      order = 5,
      description =
          "For speed, commands, tuning, ablation, aids, sensing, shapes, views and depths: the"
              + " terrain (default: the synthetic south pole).")
  private String dem = Demo.craterField().site().dem();

  @Option(
      names = "--route",
      paramLabel = "FILE",
      order = 6,
      description = "For speed, commands, tuning and ablation: the route to drive on that terrain.")
  private Optional<Path> route = Optional.empty();

  @Option(
      names = "--beside",
      paramLabel = "FILE",
      order = 7,
      description = "For speed and commands: the start script of another release, to time as well.")
  private Optional<Path> release = Optional.empty();

  @Option(
      names = "--image",
      paramLabel = "FILE",
      order = 9,
      description =
          "For aids, sensing and depths: a picture of the DEM's ground (default for depths:"
              + " synthetic pictures of a plain).")
  private Optional<String> image = Optional.empty();

  @Mixin private AidBenchmark aids = new AidBenchmark();
  @Mixin private RealDriveBenchmarks realDrive = new RealDriveBenchmarks();
  @Mixin private FinderBenchmarks finder = new FinderBenchmarks();
  @Mixin private SettingOptions settings = new SettingOptions();

  /** An option's help begins by naming the benchmarks that it is for. */
  @Override
  protected boolean hasUseFor(OptionSpec option) {
    String help = String.join(" ", option.description()).replaceAll("\\(.*?\\)", "");
    return !help.startsWith("For ")
        || List.of(help.replaceFirst(":.*", "").split("\\W+")).contains(name);
  }

  @Override
  protected boolean reads(String setting) {
    return !List.of("window", "swap").contains(name);
  }

  @Override
  protected void run(Main main) {
    switch (name) {
      case "speed" -> speed(main).run();
      case "commands" -> speed(main).runCommands();
      case "evaluate" -> evaluate(main);
      case "window" -> window(main);
      case "localization" -> new FilterBenchmarks(main, settings).paper(runs(RUNS), out);
      case "filter" -> new FilterBenchmarks(main, settings).logs(runs(RUNS));
      case "aids" -> aids.run(main, onDem(main), runs(RUNS));
      case "risk" -> realDrive.risk(main, onDem(main), runs(RUNS), out);
      case "drift" -> realDrive.drift(main, onDem(main), runs(400));
      case "tuning" -> tuning(main).fit();
      case "ablation" -> tuning(main).ablate();
      case "illumination" -> new PlanningBenchmarks(main, settings).illumination();
      case "plan" -> new PlanningBenchmarks(main, settings).plan();
      case "gain" -> new PlanningBenchmarks(main, settings).gain(runs(RUNS));
      case "surveys" -> new PlanningBenchmarks(main, settings).surveys(runs(100));
      case "detection" -> new CameraBenchmarks(main, settings).detection(step, out);
      case "camera" -> new CameraBenchmarks(main, settings).camera();
      case "memory" -> new CameraBenchmarks(main, settings).memory();
      case "odometry" -> new OdometryBenchmark(main, settings).run(runs(10));
      case "swap" ->
          SwapBenchmark.run(
              main,
              jar.orElseThrow(
                  () -> new InputException("benchmark swap needs a detector's jar (--jar)")),
              runs(100));
      case "sensing" -> SensingBenchmark.run(main, onDem(main), runs(RUNS));
      case "shapes" -> new DemViewBenchmarks(main, onDem(main)).shapes(runs(10));
      case "views" -> new DemViewBenchmarks(main, onDem(main)).views(runs(100));
      case "tiles", "loop", "depths", "scenes" -> finder.run(name, main, onDem(main), out);
      default ->
          throw new InputException(
              "there is no benchmark "
                  + Text.quote(name)
                  + "; shadownav benchmark --help lists them");
    }
  }

  private SpeedBenchmark speed(Main main) {
    return new SpeedBenchmark(main, settings, new SpeedBenchmark.Request(dem, route, release));
  }

  private FilterTuning tuning(Main main) {
    Mission mission = onDem(main);
    try (LoadedSite ground = LoadedSite.open(mission, main.plugins())) {
      List<Route> routes =
          route
              .map(
                  file ->
                      RouteFile.read(
                          file, ground.terrain(), warning -> main.note(List.of(warning))))
              .orElse(List.of(acrossCraterField()));
      Evaluator.requireDrivable(routes.get(0), ground.terrain());
      return new FilterTuning(
          main,
          Scenario.of(mission.withRoutes(routes), ground, main.plugins(), Progress.SILENT),
          runs(10));
    }
  }

  /** A line on the synthetic south pole. */
  private static Route acrossCraterField() {
    MapPoint start = new MapPoint(-10_450, -13_300);
    return new Route(
        "2 km",
        Stream.of(start, start.plus(LENGTH, 0)).map(Projection.southPolar()::toPlace).toList());
  }

  private Mission onDem(Main main) {
    return main.seeded(
        settings.applyTo(
            Mission.on(Site.of(dem).withImages(image.stream().map(SiteImage::of).toList())),
            main.plugins()));
  }

  private int runs(int fallback) {
    return InputException.at("--runs", () -> EvaluationSettings.RUNS.parse(runs.orElse(fallback)));
  }

  private static void window(Main main) {
    try {
      Map<String, Object> figures = main.desktop().benchmark();
      main.print(
          figures,
          Terminal.table(
              figures.entrySet().stream()
                  .map(figure -> List.of(figure.getKey(), Text.withUnit(figure.getValue(), "")))
                  .toList()));
    } catch (PlannerWindow.UnavailableException e) {
      throw new InputException("the window benchmark", e.getMessage());
    }
  }

  private void evaluate(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission =
        main.seeded(
            settings
                .applyTo(Demo.craterField(), plugins)
                .withRoutes(List.of(acrossCraterField()))
                .with(SettingGroup.EVALUATION, EvaluationSettings.RUNS.key(), RUNS));
    long began = System.nanoTime();
    try (LoadedSite ground = LoadedSite.open(mission, plugins)) {
      Evaluator.evaluate(
          Scenario.of(mission, ground, plugins, Progress.SILENT), main.threads(), Progress.SILENT);
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    double sinceStart = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
    double megabytes = megabytes("VmHWM:");
    main.print(
        new JsonObject()
            .put("runs", RUNS)
            .put("length", LENGTH)
            .put("threads", main.threads())
            .put("seconds", seconds, 2)
            .put("secondsWithStart", sinceStart, 2)
            .put("peakMegabytes", megabytes, 0),
        Text.format(
            "%d runs of 2 km on synthetic terrain, %s: %.1f s, or %.1f s with start-up; peak"
                + " resident memory %.0f MB\n",
            RUNS, Text.count(main.threads(), "thread"), seconds, sinceStart, megabytes));
  }

  /** A line of what Linux says of the whole process's memory; NaN elsewhere. */
  static double megabytes(String field) {
    try (Stream<String> status = Files.lines(Path.of("/proc/self/status"))) {
      return status
          .filter(line -> line.startsWith(field))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .findFirst()
          .orElse(Double.NaN);
    } catch (IOException e) {
      return Double.NaN;
    }
  }
}
