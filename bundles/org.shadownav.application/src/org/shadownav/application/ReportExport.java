package org.shadownav.application;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.Report;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;

/**
 * Writes an evaluation's report into a folder: all of its files, or none.
 *
 * @param logs the runs of each route to save as drive logs: median, worst, all, or a run's number
 * @param missionFile where to save the mission that was evaluated
 */
public record ReportExport(Path folder, List<String> logs, Optional<Path> missionFile) {
  private static final int LONGEST_NAME = 40;

  /** Refuses a bad folder or choice of logs before any time is spent on driving. */
  public void check(Mission mission) {
    OutputFiles.requireFolder(folder);
    int runs = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.RUNS);
    for (String run : logs) {
      if (!run.matches("median|worst|all")
          && !(run.matches("[1-9]\\d{0,8}") && Integer.parseInt(run) <= runs)) {
        throw new InputException(
            "--save-log is "
                + Text.quote(run)
                + "; expected median, worst, all, or a run from 1 to "
                + runs);
      }
    }
  }

  /** Writes the files, but never over one of the site's inputs or one of {@code kept}. */
  public Report write(OpenSite site, Evaluation evaluation, List<Path> kept) {
    Report report = new Report(evaluation, site.inputs(), site.notes());
    try (OutputFiles files =
        new OutputFiles(Stream.concat(site.inputs().stream(), kept.stream()).toList())) {
      report.addTo(files, folder);
      addLogs(files, evaluation);
      MissionFile format = new MissionFile(FilterConfiguration.allGroups(site.plugins()));
      missionFile.ifPresent(
          file -> files.add(file, format.text(evaluation.scenario().mission(), file)));
      files.commit();
    }
    return report;
  }

  private void addLogs(OutputFiles files, Evaluation evaluation) {
    int runs = evaluation.scenario().runs();
    for (int i = 0; i < evaluation.routes().size(); i++) {
      RouteResult route = evaluation.routes().get(i);
      String name = route.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
      name =
          (i + 1 + "-" + name.substring(0, Math.min(LONGEST_NAME, name.length())) + "-run-")
              .replaceAll("-+", "-");
      for (int run :
          logs.stream().flatMapToInt(choice -> numbers(choice, route, runs)).distinct().toArray()) {
        Report.addLog(
            route.replay(run, 0),
            route.powerAnalysis().timeline().start(),
            files,
            folder.resolve("logs").resolve(name + run));
      }
    }
  }

  private static IntStream numbers(String choice, RouteResult route, int runs) {
    return switch (choice) {
      case "median" -> IntStream.of(route.medianRun());
      case "worst" -> IntStream.of(route.worstRun());
      case "all" -> IntStream.rangeClosed(1, runs);
      default -> IntStream.of(Integer.parseInt(choice));
    };
  }
}
