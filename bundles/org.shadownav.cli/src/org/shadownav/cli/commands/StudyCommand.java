package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shadownav.application.OpenSite;
import org.shadownav.application.StudyExecution;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.RouteOptions;
import org.shadownav.cli.options.RoverOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.report.html.StudyReport;
import org.shadownav.study.Factor;
import org.shadownav.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code shadownav study}. */
@Command(
    name = "study",
    description =
        "Compares every combination of some settings on a mission's routes, with the same seeds."
            + " Run it again to resume.",
    footer = {
      "%nExample:",
      "  shadownav study mission.json --vary rig.cameraHeight=1,1.5,2.5 --vary"
          + " rover.odometryDrift=0.01,0.02 --out study"
    })
public final class StudyCommand extends Subcommand {
  @Mixin private RouteOptions routes = new RouteOptions();

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "GROUP.KEY=A,B",
      order = 9,
      description =
          "A setting and its values; 'shadownav settings' lists them. Repeat it for more.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 10,
      description = "Where the report and the finished runs go (default: shadownav-out).")
  private Path out = Path.of("shadownav-out");

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 11,
      description = "Drives of each route under each combination (default: 100).")
  private Optional<String> runs = Optional.empty();

  @Mixin private RoverOptions rover = new RoverOptions();

  @Override
  protected boolean hasUseFor(OptionSpec option) {
    return !List.of("--keep-out", "--layer", "--require").contains(option.longestName());
  }

  @Override
  protected boolean reads(String setting) {
    return !isAmong(setting, "power", "evaluation.untilSettled", "evaluation.mostRuns");
  }

  @Override
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    List<Factor> factors =
        varied.stream()
            .map(text -> SettingOptions.Assignment.parse("--vary", text, plugins))
            .map(
                parts ->
                    InputException.at(
                        "--vary " + parts.group().name(),
                        () -> Factor.of(parts.group(), parts.key(), parts.value())))
            .toList();
    OutputFiles.requireFolder(out);
    routes.open(
        main,
        "study",
        mission ->
            SettingOptions.set(
                rover.applyTo(mission, main, plugins),
                "--runs",
                SettingGroup.EVALUATION,
                EvaluationSettings.RUNS,
                runs),
        site -> execute(site, factors, main));
  }

  private void execute(OpenSite site, List<Factor> factors, Main main) {
    Mission mission =
        site.mission()
            .withRoutes(
                site.mission().routes().stream()
                    .map(route -> route.scheduled(rover.applyTo(route.schedule())))
                    .toList());
    Study study = new Study(mission, factors, site.ground(), site.plugins());
    study.variants().forEach(variant -> main.using(variant.mission()));
    study.warnings().forEach(Terminal::warn);
    StudyReport report =
        new StudyExecution(site, study, out).run(Terminal::say, new TerminalMonitor(main));
    main.print(
        report.summary(),
        Terminal.table(report.table())
            + "\n"
            + String.join("\n", report.caveats())
            + "\n\nPlots: "
            + out.resolve(StudyReport.PAGE)
            + "\n");
  }
}
