package org.shadownav.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shadownav.application.OpenSite;
import org.shadownav.application.ReportExport;
import org.shadownav.application.RouteEvaluation;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.report.Report;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that evaluates routes, and the summary that those print. */
public final class EvaluationOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 10,
      description = "Where the report goes (default: shadownav-out).")
  private Path out = Path.of("shadownav-out");

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 11,
      description = "Drives of each route (default: 100).")
  private Optional<String> runs = Optional.empty();

  @Option(
      names = "--save-log",
      paramLabel = "RUN",
      split = ",",
      order = 30,
      description =
          "Save runs of each route as drive logs, in DIR/logs: median, worst, all, or a number.")
  private List<String> logs = new ArrayList<>();

  @Option(
      names = "--save-mission",
      paramLabel = "FILE",
      order = 31,
      description = "Save the site, routes and settings as a mission.")
  private Optional<Path> missionFile = Optional.empty();

  @Mixin private RoverOptions rover = new RoverOptions();

  /** The mission as the options change it. */
  public Mission applyTo(Mission mission, Main main, PluginSet plugins) {
    return SettingOptions.set(
        rover.applyTo(mission, main, plugins),
        "--runs",
        SettingGroup.EVALUATION,
        EvaluationSettings.RUNS,
        runs);
  }

  /** Evaluates, writes every output, and prints the summary. */
  public void evaluate(OpenSite site, Main main) {
    Mission mission = site.mission();
    ReportExport export = new ReportExport(out, logs, missionFile);
    export.check(mission);
    List<Route> routes =
        mission.routes().stream()
            .map(route -> route.scheduled(rover.applyTo(route.schedule())))
            .toList();
    OpenSite scheduled = site.with(mission.withRoutes(routes));
    Evaluation evaluation =
        RouteEvaluation.run(scheduled, new TerminalMonitor(main), Optional.empty());
    rover.warn(evaluation);
    Report report = export.write(scheduled, evaluation, List.of());
    main.print(report.summary(), text(evaluation) + "\nReport: " + out.resolve(Report.PAGE) + "\n");
  }

  /** The verdict, a table of the routes, and the caveats. */
  public static String text(Evaluation evaluation) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Route",
            "Verdict",
            "Within " + Text.plain(evaluation.scenario().limit()) + " m (95% interval)",
            "Length",
            "Steepest",
            "Final error",
            "Dead reckoning",
            "Dark",
            "Lowest charge"));
    for (RouteResult route : evaluation.ranked()) {
      rows.add(
          List.of(
              route.name(),
              route.grade().label(),
              Text.percent(route.withinLimit().share())
                  + " ("
                  + route.withinLimit().interval()
                  + ")",
              Text.distance(route.course().length()),
              Text.format("%.1f°", route.profile().maxSlope()),
              Text.format("%.1f m", route.finalError().median()),
              Text.format("%.1f m", route.deadReckoningFinalError().median()),
              Text.duration(3600 * route.powerAnalysis().timeline().longestDark()),
              Text.percent(route.powerAnalysis().timeline().lowestCharge())));
    }
    return evaluation.verdict()
        + "\n\n"
        + Terminal.table(rows)
        + "\n"
        + String.join("\n", evaluation.caveats())
        + "\n";
  }
}
