package org.shadownav.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.Desktop;
import org.shadownav.base.InputException;
import org.shadownav.base.JsonObject;
import org.shadownav.base.Progress;
import org.shadownav.base.Text;
import org.shadownav.mission.Demo;
import org.shadownav.mission.EvaluationSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Route;
import org.shadownav.mission.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.Evaluator;
import org.shadownav.simulation.Ground;
import org.shadownav.simulation.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code shadownav benchmark}. */
@Command(
    name = "benchmark",
    description = "Measures the figures in the documentation.",
    footer = {"%nExample:", "  shadownav benchmark evaluate"})
final class BenchmarkCommand extends Subcommand {
  private static final int RUNS = 25;
  private static final double LENGTH = 2000;

  @Parameters(
      paramLabel = "NAME",
      description = {
        "evaluate: time and memory for 25 runs of a 2 km route through the synthetic crater field.",
        "window: how soon the window shows the demo, and how smoothly it responds."
      })
  private String name = "";

  @Override
  void run(Main main) {
    switch (name) {
      case "evaluate" -> evaluate(main);
      case "window" -> window(main);
      default ->
          throw new InputException(
              "there is no benchmark " + Text.quote(name) + "; expected evaluate or window");
    }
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
    } catch (Desktop.UnavailableException e) {
      throw new InputException("the window benchmark", e.getMessage());
    }
  }

  private static void evaluate(Main main) {
    PluginSet plugins = main.plugins();
    MapPoint start = new MapPoint(-10_450, -13_300);
    Route route =
        new Route(
            "2 km",
            Stream.of(start, start.plus(LENGTH, 0)).map(Projection.southPolar()::toPlace).toList());
    Mission mission =
        main.seeded(
            Demo.mission()
                .withRoutes(List.of(route))
                .with(SettingGroup.EVALUATION, EvaluationSettings.RUNS.key(), RUNS));
    long began = System.nanoTime();
    try (Ground ground = Ground.open(mission, plugins)) {
      Evaluator.evaluate(Scenario.of(mission, ground, plugins), main.threads(), Progress.SILENT);
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    double sinceStart = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
    double megabytes = peakResidentMegabytes();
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

  /** As Linux counts it for the whole process; NaN elsewhere. */
  private static double peakResidentMegabytes() {
    try (Stream<String> status = Files.lines(Path.of("/proc/self/status"))) {
      return status
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .findFirst()
          .orElse(Double.NaN);
    } catch (IOException e) {
      return Double.NaN;
    }
  }
}
