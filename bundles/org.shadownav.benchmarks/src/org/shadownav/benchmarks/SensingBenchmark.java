package org.shadownav.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.application.OpenSite;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.Progress;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.evaluation.RunExecutor;
import org.shadownav.terrain.Terrain;

/**
 * The same runs under modelled and rendered sensing, on terrain that no profile was measured on.
 */
final class SensingBenchmark {
  /** Metres. Each run has a straight route of its own, so that the runs meet different ground. */
  private static final double LENGTH = 120;

  private static final List<String> SENSORS = List.of("modelled", "rendered");

  /** What is compared, for each run. */
  private static final List<Figure> FIGURES =
      List.of(
          new Figure(
              "cratersSeen",
              "Mapped craters seen",
              steps -> steps.stream().flatMap(step -> step.seen().stream()).distinct().count()),
          new Figure(
              "picturesWithCrater",
              "Pictures with a mapped crater",
              steps -> steps.stream().filter(step -> !step.seen().isEmpty()).count()),
          new Figure(
              "picturesWithOtherArcs",
              "Pictures with false or unmapped arcs only",
              steps ->
                  steps.stream()
                      .filter(step -> step.seen().isEmpty() && !step.frame().edges().isEmpty())
                      .count()),
          new Figure(
              "meanError",
              "Mean error (m)",
              steps -> SampleMean.of(steps, DriveStep::error).value()),
          new Figure(
              "medianError",
              "Median error (m)",
              steps -> Percentiles.of(steps, DriveStep::error).median()),
          new Figure(
              "finalError", "Final error (m)", steps -> steps.get(steps.size() - 1).error()));

  private record Figure(String id, String label, ToDoubleFunction<List<DriveStep>> measure) {}

  private SensingBenchmark() {}

  static void run(Main main, Mission mission, int runs) {
    TaskMonitor monitor = new TerminalMonitor(main);
    List<List<List<DriveStep>>> drives = new ArrayList<>();
    try (OpenSite site = OpenSite.open(mission, main.plugins(), monitor)) {
      for (String sensing : SENSORS) {
        Scenario scenario =
            site.with(
                    mission.with(
                        SettingGroup.EVALUATION, EvaluationSettings.SENSING.key(), sensing))
                .scenario(monitor);
        drives.add(
            monitor.run(
                "Driving, " + sensing,
                progress -> drive(scenario, runs, main.threads(), progress)));
      }
    }
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "Mean of " + Text.count(runs, "run"),
                    "Modelled",
                    "Rendered",
                    "Difference, with its 95% interval")));
    JsonObject json = new JsonObject().put("runs", runs);
    for (Figure figure : FIGURES) {
      SampleMean modelled = SampleMean.of(drives.get(0), figure.measure());
      SampleMean rendered = SampleMean.of(drives.get(1), figure.measure());
      SampleMean paired =
          SampleMean.of(
              IntStream.range(0, runs).boxed().toList(),
              run ->
                  figure.measure().applyAsDouble(drives.get(0).get(run))
                      - figure.measure().applyAsDouble(drives.get(1).get(run)));
      if (modelled.value() == 0 && rendered.value() == 0) {
        continue;
      }
      rows.add(
          List.of(
              figure.label(),
              Text.format("%.2f", modelled.value()),
              Text.format("%.2f", rendered.value()),
              Text.format(
                  "%+.0f%% ± %.0f%%",
                  100 * paired.value() / rendered.value(),
                  100 * paired.margin() / rendered.value())));
      json.put(
          figure.id(),
          new JsonObject()
              .put("modelled", modelled.value(), 3)
              .put("rendered", rendered.value(), 3)
              .put("margin", paired.margin(), 3));
    }
    main.print(json, Terminal.table(rows));
  }

  private static List<List<DriveStep>> drive(
      Scenario scenario, int runs, int threads, Progress progress) {
    try (RunExecutor executor = new RunExecutor(threads, runs * LENGTH, progress)) {
      List<CompletableFuture<List<DriveStep>>> started =
          IntStream.rangeClosed(1, runs)
              .mapToObj(
                  run ->
                      executor.start(
                          () -> {
                            List<DriveStep> steps =
                                Recording.of(
                                        scenario,
                                        course(scenario.terrain(), run),
                                        run,
                                        0,
                                        List.of())
                                    .steps();
                            executor.advanced(LENGTH);
                            return steps;
                          }))
              .toList();
      return started.stream().map(RunExecutor::await).toList();
    }
  }

  /** Somewhere in the middle of the DEM, in any direction. */
  private static Course course(Terrain terrain, int run) {
    RandomGenerator random = Seeds.stream(run, "route");
    double reach =
        Math.min(1000, Math.min(terrain.bounds().width(), terrain.bounds().height()) / 4);
    MapPoint start =
        terrain
            .bounds()
            .centre()
            .plus(random.nextDouble(-reach, reach), random.nextDouble(-reach, reach));
    return new Course(
        new Route(
            "",
            Stream.of(start, new Offset(LENGTH, 0).from(start, random.nextDouble(360)))
                .map(terrain.projection()::toPlace)
                .toList()),
        terrain.projection());
  }
}
