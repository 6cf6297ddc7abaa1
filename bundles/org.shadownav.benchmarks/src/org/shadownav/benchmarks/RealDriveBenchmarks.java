package org.shadownav.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.text.Text;
import org.shadownav.benchmarks.logs.RealDrive;
import org.shadownav.benchmarks.logs.SyntheticLog;
import org.shadownav.cli.Main;
import org.shadownav.cli.Terminal;
import org.shadownav.kit.logs.MappedLog;
import org.shadownav.localization.integrity.StopRule;
import org.shadownav.mission.ErrorModel;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RoverErrors;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;
import org.shadownav.report.chart.SvgPainter;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.html.HtmlPage;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.drive.Bursts;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Odometer;
import picocli.CommandLine.Option;

/** The benchmarks that take a real vehicle's path and odometry. */
final class RealDriveBenchmarks {
  private static final List<Integer> WINDOWS = List.of(5, 20, 100);
  private static final List<Double> SHARES = List.of(0.5, 0.95, 0.99);

  /** Steps of a stretch of the real drive. */
  private static final int STRETCH = 1500;

  /** The upper ends of the classes of risk. */
  private static final List<Double> CLASSES = List.of(0.003, 0.01, 0.025, 0.06, 0.15, 0.4, 1.01);

  /**
   * A class with fewer frames says too little, and a smaller share is drawn at the chart's edge.
   */
  private static final int FEWEST_FRAMES = 100;

  private static final double LEAST_SHARE = 0.001;

  @Option(
      names = "--drive",
      paramLabel = "FILE",
      order = 8,
      description =
          "For drift and risk: a real drive, with x, y, heading, forward and left for each metre.")
  private Optional<Path> file = Optional.empty();

  private RealDrive drive() {
    return RealDrive.read(
        file.orElseThrow(() -> new InputException("this benchmark needs a real drive (--drive)")));
  }

  /** The drift of the real odometry beside that of the mission's, on level ground. */
  void drift(Main main, Mission mission, int runs) {
    List<MapPoint> real = drive().errors();
    RoverErrors errors = ErrorModel.trueIn(mission).rover();
    long seed = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED);
    List<List<MapPoint>> simulated =
        IntStream.range(0, runs).mapToObj(run -> simulated(errors, Seeds.of(seed, run))).toList();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Over", "Real: 50, 95, 99%", "Simulated")));
    List<JsonObject> json = new ArrayList<>();
    for (int window : WINDOWS) {
      List<Double> measured = drifts(List.of(real), window);
      List<Double> drawn = drifts(simulated, window);
      rows.add(List.of(window + " m", percents(measured), percents(drawn)));
      json.add(
          new JsonObject().put("metres", window).put("real", measured).put("simulated", drawn));
    }
    main.print(new JsonObject().put("drifts", json), Terminal.table(rows));
  }

  private static List<MapPoint> simulated(RoverErrors errors, long seed) {
    RandomGenerator random = Seeds.stream(seed, "odometer");
    Odometer odometer = new Odometer(errors.driftOf(random.nextGaussian()), errors.noise(), random);
    Bursts bursts = new Bursts(errors, random);
    return Stream.iterate(
            new MapPoint(0, 0),
            sum -> bursts.error(1).from(odometer.measure(1).from(sum.plus(0, -1), 0), 0))
        .limit(STRETCH)
        .toList();
  }

  private static List<Double> drifts(List<List<MapPoint>> drives, int window) {
    double[] sorted =
        drives.stream()
            .flatMapToDouble(
                errors ->
                    IntStream.range(window, errors.size())
                        .mapToDouble(
                            i -> errors.get(i).distanceTo(errors.get(i - window)) / window))
            .sorted()
            .toArray();
    return SHARES.stream()
        .map(share -> Text.round(Percentiles.quantile(sorted, share), 4))
        .toList();
  }

  private static String percents(List<Double> shares) {
    return shares.stream()
        .map(share -> Text.format("%.1f%%", 100 * share))
        .collect(Collectors.joining(", "));
  }

  /** How often the alarm sounds and what it catches, with a reliability diagram. */
  void risk(Main main, Mission mission, int runs, Path out) {
    RealDrive real = drive();
    long seed = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED);
    int spare = Math.max(0, real.path().size() - STRETCH);
    Map<String, IntFunction<MappedLog>> kinds = new LinkedHashMap<>();
    kinds.put(
        "real odometry",
        run ->
            SyntheticLog.along(
                real.part(run * spare / runs, STRETCH),
                SyntheticLog.Kind.FIELD,
                Seeds.of(seed, run)));
    Stream.of(SyntheticLog.Kind.FIELD, SyntheticLog.Kind.COARSE, SyntheticLog.Kind.STUCK)
        .forEach(
            kind ->
                kinds.put(
                    kind.name().toLowerCase(Locale.ROOT),
                    run -> SyntheticLog.of(kind, Seeds.of(seed, run))));
    StopRule rule = FilterConfiguration.stopRule(mission);
    FilterConfiguration filter = FilterConfiguration.of(mission, main.plugins());
    List<String> keys =
        List.of("over", "meanRisk", "alarm", "caught", "overAtLowRisk", "coverage95");
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "Synthetic craters",
                    "Over the limit",
                    "Mean risk",
                    "Alarm",
                    "Caught",
                    "Over, at a risk under 1%",
                    "Inside the ellipse")));
    List<JsonObject> json = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    kinds.forEach(
        (name, logs) -> {
          List<DriveStep> steps =
              IntStream.range(0, runs)
                  .parallel()
                  .mapToObj(logs)
                  .flatMap(log -> log.replay(filter, rule, 1).steps().stream())
                  .toList();
          List<Double> figures = figures(steps, rule.limit());
          JsonObject own = new JsonObject().put("kind", name);
          IntStream.range(0, keys.size()).forEach(i -> own.put(keys.get(i), figures.get(i), 4));
          rows.add(
              Stream.concat(
                      Stream.of(name), figures.stream().map(share -> percents(List.of(share))))
                  .toList());
          marks.addAll(
              reliability(
                  steps, rule.limit(), Style.line(Palette.route(json.size()), 2).named(name)));
          json.add(own);
        });
    Path diagram = out.resolve("reliability.html");
    try (OutputFiles files = new OutputFiles(List.of())) {
      files.add(
          diagram,
          HtmlPage.of(
              "Reliability of the risk",
              "reliability",
              new Diagram(SvgPainter.of(chart(marks), 620))));
      files.commit();
    }
    main.print(
        new JsonObject().put("risks", json), Terminal.table(rows) + "\nDiagram: " + diagram + "\n");
  }

  /** The model of reliability.mustache. */
  record Diagram(Markup svg) {}

  private static List<Double> figures(List<DriveStep> steps, double limit) {
    Predicate<DriveStep> over = step -> step.error() > limit;
    Predicate<DriveStep> alarm = step -> step.health().alarm();
    return List.of(
        share(steps.stream(), over),
        SampleMean.of(steps, step -> step.health().risk()).value(),
        share(steps.stream(), alarm),
        share(steps.stream().filter(over), alarm),
        share(steps.stream().filter(step -> step.health().risk() < 0.01), over),
        share(steps.stream(), DriveStep::isCovered));
  }

  private static double share(Stream<DriveStep> steps, Predicate<DriveStep> test) {
    return steps.mapToInt(step -> test.test(step) ? 1 : 0).average().orElse(Double.NaN);
  }

  private static List<Mark> reliability(List<DriveStep> steps, double limit, Style style) {
    List<Point> points =
        steps.stream()
            .collect(
                Collectors.groupingBy(
                    step -> CLASSES.stream().filter(end -> step.health().risk() >= end).count(),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .filter(some -> some.size() >= FEWEST_FRAMES)
            .map(
                some ->
                    new Point(
                        Math.max(
                            LEAST_SHARE, SampleMean.of(some, step -> step.health().risk()).value()),
                        Math.max(LEAST_SHARE, share(some.stream(), step -> step.error() > limit))))
            .toList();
    return Stream.<Mark>concat(
            Stream.of(new Mark.Line(style, points)),
            points.stream().map(point -> new Mark.Dot(style.named(""), point, 3)))
        .toList();
  }

  private static Chart chart(List<Mark> marks) {
    Function<String, Axis> shares =
        title ->
            Axis.decades(
                title, DoubleStream.of(LEAST_SHARE, 1), share -> Text.plain(100 * share) + "%");
    return Chart.of(
        shares.apply("The risk that the filter gave"),
        new Chart.Lane(shares.apply("Frames that were over the limit"), 340)
            .with(
                new Mark.Line(
                    Style.line(Palette.GREY, 1),
                    List.of(new Point(LEAST_SHARE, LEAST_SHARE), new Point(1, 1))))
            .with(marks));
  }
}
