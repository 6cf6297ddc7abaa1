package org.shadownav.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.application.OpenSite;
import org.shadownav.application.ReportExport;
import org.shadownav.application.RouteEvaluation;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.report.Report;
import org.shadownav.report.route.ResultColumn;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.report.route.SlackTable;
import org.shadownav.report.route.TextTable;
import org.shadownav.report.route.VisitColumn;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteMargins;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.WeakStretch;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that evaluates routes, and the summary that those print. */
public final class EvaluationOptions {
  private static final int MOST_STATIONS = 20;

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
      names = "--until-settled",
      order = 11,
      description =
          "Double the runs until every grade is settled, up to 1600 (the setting"
              + " evaluation.mostRuns).")
  private boolean untilSettled;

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
    Mission changed = rover.applyTo(mission, main, plugins);
    return SettingOptions.set(
        untilSettled
            ? changed.with(SettingGroup.EVALUATION, EvaluationSettings.UNTIL_SETTLED.key(), true)
            : changed,
        "--runs",
        SettingGroup.EVALUATION,
        EvaluationSettings.RUNS,
        runs);
  }

  /** Evaluates, writes every output, and prints the summary. */
  public void evaluate(OpenSite site, Main main, boolean margins) {
    Mission mission = site.mission();
    ReportExport export = new ReportExport(out, logs, missionFile);
    export.check(mission);
    OpenSite scheduled = rover.schedule(site);
    Evaluation evaluation =
        RouteEvaluation.run(scheduled, new TerminalMonitor(main), Optional.empty());
    evaluation =
        margins ? RouteEvaluation.withMargins(evaluation, new TerminalMonitor(main)) : evaluation;
    evaluation.scenario().warnings().forEach(Terminal::warn);
    Report report = export.write(scheduled, evaluation, List.of());
    main.print(
        report.summary(),
        text(evaluation)
            + "\nReport: "
            + out.resolve(Report.PAGE)
            + "\nTo hand over: "
            + out.resolve(Report.HANDOVER)
            + "\n");
  }

  /** The verdict, a table of the routes, and the caveats. */
  public static String text(Evaluation evaluation) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(ResultColumn.titles());
    evaluation
        .ranked()
        .forEach(route -> rows.add(ResultColumn.cells(RouteSummary.of(evaluation, route))));
    return evaluation.headline()
        + "\n\n"
        + Terminal.table(rows)
        + "\n"
        + (String.join("\n", evaluation.qualifications()) + "\n\n").stripLeading()
        + stations(evaluation)
        + limits(evaluation)
        + losses(evaluation)
        + hazards(evaluation)
        + evaluation.margins().stream().map(EvaluationOptions::text).collect(Collectors.joining())
        + String.join("\n", evaluation.caveats())
        + "\n";
  }

  /** The stations of the best route of each group. The report has those of the others. */
  private static String stations(Evaluation evaluation) {
    StringBuilder text = new StringBuilder();
    for (List<RouteResult> group : evaluation.ranking().groups()) {
      TextTable table = VisitColumn.table(RouteSummary.of(evaluation, group.get(0)));
      if (table.hasRows()) {
        List<List<String>> rows = new ArrayList<>(List.of(table.titles()));
        rows.addAll(table.first(MOST_STATIONS).texts());
        text.append("The stations of “" + group.get(0).name() + "”")
            .append(
                table.rows().size() > MOST_STATIONS ? ", up to " + MOST_STATIONS + ":\n" : ":\n")
            .append(Terminal.table(rows))
            .append('\n');
      }
    }
    return text.toString();
  }

  /**
   * For each route, the limits that it breaks or goes out of its way for, and when it may start.
   */
  private static String limits(Evaluation evaluation) {
    StringBuilder lines = new StringBuilder();
    for (RouteResult route : evaluation.ranked()) {
      boolean anyTime =
          route.powerAnalysis().starts().stream().allMatch(PowerAnalysis.Start::isFeasible);
      String line =
          Stream.of(
                  route.breaches().stream().map(breach -> "It " + breach + "."),
                  route.course().route().searchNote().stream(),
                  Stream.of(anyTime ? "" : SlackTable.window(RouteSummary.of(evaluation, route))))
              .flatMap(sentences -> sentences)
              .collect(Collectors.joining(" "))
              .strip();
      lines.append(line.isEmpty() ? "" : route.name() + ": " + line + "\n");
    }
    return lines.isEmpty() ? "" : lines + "\n";
  }

  /** For each route with lost runs, the stretch in which most of them are first lost. */
  private static String losses(Evaluation evaluation) {
    String lines =
        evaluation.ranked().stream()
            .flatMap(
                route ->
                    route.weakStretches().stream()
                        .filter(weak -> weak.lostRuns() > 0 && weak.matters())
                        .max(Comparator.comparingInt(WeakStretch::lostRuns))
                        .map(
                            weak ->
                                route.name()
                                    + ", "
                                    + weak.span()
                                    + ": "
                                    + weak.reason()
                                    + (weak.lostRuns() < route.losses().size()
                                        ? " The other "
                                            + (route.losses().size() - weak.lostRuns())
                                            + " are lost elsewhere."
                                        : "")
                                    + "\n")
                        .stream())
            .collect(Collectors.joining());
    return lines.isEmpty() ? "" : lines + "\n";
  }

  /** For each route, the first stretch in which it or its runs meet a hazard. */
  private static String hazards(Evaluation evaluation) {
    StringBuilder lines = new StringBuilder();
    for (RouteResult route : evaluation.ranked()) {
      List<WeakStretch> all =
          route.weakStretches().stream()
              .filter(weak -> weak.cause().isHazard() && weak.matters())
              .toList();
      if (!all.isEmpty()) {
        lines.append(route.name() + ", " + all.get(0).span() + ": " + all.get(0).reason());
        lines.append(
            all.size() > 1
                ? " There "
                    + (all.size() == 2 ? "is " : "are ")
                    + Text.count(all.size() - 1, "more such place")
                    + ".\n"
                : "\n");
      }
    }
    return lines.isEmpty() ? "" : lines + "\n";
  }

  private static String text(RouteMargins margins) {
    return margins.sentence()
        + "\n"
        + Terminal.table(
            Stream.concat(
                    Stream.of(List.of("Assumption", "Setting", "Value", margins.heading())),
                    margins.margins().stream()
                        .map(
                            margin ->
                                List.of(
                                    margin.assumption().label(),
                                    margin.assumption().id(),
                                    margin.valueText(),
                                    margin.breaksAtText())))
                .toList())
        + "\n";
  }
}
