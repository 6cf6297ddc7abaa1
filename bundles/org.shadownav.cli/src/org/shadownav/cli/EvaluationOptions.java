package org.shadownav.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.OutputFiles;
import org.shadownav.base.Text;
import org.shadownav.mission.EvaluationSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.MissionFile;
import org.shadownav.mission.RoverSettings;
import org.shadownav.mission.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.report.Report;
import org.shadownav.simulation.Estimator;
import org.shadownav.simulation.Evaluation;
import org.shadownav.simulation.Evaluator;
import org.shadownav.simulation.Ground;
import org.shadownav.simulation.RouteResult;
import org.shadownav.simulation.Scenario;
import org.shadownav.terrain.Origin;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that evaluates routes, and that work itself. */
final class EvaluationOptions {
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
      names = "--landmarks",
      paramLabel = "KIND",
      split = ",",
      order = 12,
      description =
          "The craters on the orbital map: catalogued, extracted, statistical (default: all that"
              + " exist).")
  private List<String> landmarks = new ArrayList<>();

  @Option(
      names = "--sensing",
      paramLabel = "KIND",
      order = 13,
      description =
          "modelled (the default): drawn from the detector's measured profile. rendered: a stereo"
              + " pair and the detector for every metre, which is slow, so ask for few runs. ideal:"
              + " the exact visible rims of mapped craters.")
  private Optional<String> sensing = Optional.empty();

  @Option(
      names = "--rover",
      paramLabel = "PRESET",
      order = 14,
      description = "endurance (the default) or viper.")
  private Optional<String> rover = Optional.empty();

  @Option(
      names = "--limit",
      paramLabel = "M",
      order = 15,
      description = "The position error past which a run is lost (default: 10).")
  private Optional<String> limit = Optional.empty();

  @Option(
      names = "--max-slope",
      paramLabel = "DEG",
      order = 16,
      description = "The rover's slope limit.")
  private Optional<String> maxSlope = Optional.empty();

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

  @Mixin private DetectorOptions detectorOptions = new DetectorOptions();
  @Mixin private FilterOptions filterOptions = new FilterOptions();

  /** The mission as the options change it. */
  Mission applyTo(Mission mission, Main main, PluginSet plugins) {
    Mission changed = SettingOptions.withRover(mission, rover);
    changed =
        main.seeded(detectorOptions.applyTo(filterOptions.applyTo(changed, plugins), plugins));
    changed =
        SettingOptions.set(
            changed, "--runs", SettingGroup.EVALUATION, EvaluationSettings.RUNS, runs);
    changed =
        SettingOptions.set(
            changed, "--sensing", SettingGroup.EVALUATION, EvaluationSettings.SENSING, sensing);
    changed =
        SettingOptions.set(
            changed, "--limit", SettingGroup.EVALUATION, EvaluationSettings.LIMIT, limit);
    changed =
        SettingOptions.set(
            changed, "--max-slope", SettingGroup.ROVER, RoverSettings.MAX_SLOPE, maxSlope);
    return landmarks.isEmpty() ? changed : withLandmarks(changed);
  }

  private Mission withLandmarks(Mission mission) {
    List<String> chosen = landmarks.stream().map(String::strip).toList();
    for (String kind : chosen) {
      if (Stream.of(Origin.values()).noneMatch(origin -> origin.id().equals(kind))) {
        throw new InputException(
            "--landmarks has "
                + Text.quote(kind)
                + "; expected catalogued, extracted or statistical");
      }
    }
    Mission changed = mission;
    for (Origin origin : Origin.values()) {
      changed = changed.with(SettingGroup.LANDMARKS, origin.id(), chosen.contains(origin.id()));
    }
    return changed;
  }

  /** Evaluates, writes every output, and prints the summary. */
  void evaluate(Mission mission, Ground ground, List<Path> inputs, Main main, PluginSet plugins) {
    OutputFiles.requireFolder(out);
    SavedLogs saved =
        new SavedLogs(logs, mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.RUNS));
    Scenario scenario;
    try (ProgressBar bar = new ProgressBar("Measuring the detector")) {
      scenario = Scenario.of(mission, ground, plugins, bar);
    }
    if (detectorOptions.areGiven() && scenario.vision().isEmpty()) {
      Terminal.warn("ideal sensing uses no detector and no stereo matcher");
    }
    Evaluation evaluation;
    try (ProgressBar bar = new ProgressBar("Driving")) {
      evaluation = Evaluator.evaluate(scenario, main.threads(), bar);
    }
    scenario.warnings().forEach(Terminal::warn);
    Report report = new Report(evaluation, inputs);
    try (OutputFiles files = new OutputFiles(inputs)) {
      report.addTo(files, out);
      saved.addTo(files, out.resolve("logs"), evaluation);
      missionFile.ifPresent(
          file ->
              files.add(
                  file,
                  new MissionFile(Estimator.allGroups(plugins)).text(scenario.mission(), file)));
      files.commit();
    }
    main.print(report.summary(), text(evaluation));
  }

  private String text(Evaluation evaluation) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Route",
            "Verdict",
            "Within " + Text.plain(evaluation.scenario().limit()) + " m (95% interval)",
            "Length",
            "Steepest",
            "Final error",
            "Dead reckoning"));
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
              Text.format("%.1f m", route.deadReckoningFinalError().median())));
    }
    return evaluation.verdict()
        + "\n\n"
        + Terminal.table(rows)
        + "\n"
        + String.join("\n", evaluation.caveats())
        + "\n\nReport: "
        + out.resolve(Report.PAGE)
        + "\n";
  }
}
