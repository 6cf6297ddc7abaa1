package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shadownav.application.detectors.DetectorScoring;
import org.shadownav.application.detectors.ScoreReport;
import org.shadownav.base.InputException;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.options.DetectorOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav score}. */
@Command(
    name = "score",
    description = "Ranks detectors on labelled stereo pairs.",
    footer = {
      "%nExample:",
      "  shadownav score --scenes pairs --detector contour --detector my-net --out scores"
    })
public final class ScoreCommand extends Subcommand {
  @Option(
      names = "--scenes",
      paramLabel = "DIR",
      order = 1,
      description =
          "Holds a folder for each scene, with left.png, right.png, camera.json and truth.json"
              + " (default: a standard set of synthetic scenes).")
  private Optional<Path> scenes = Optional.empty();

  @Option(
      names = "--detector",
      paramLabel = "ID",
      order = 2,
      description = "Repeat it for more (default: all that are installed).")
  private List<String> detectors = new ArrayList<>();

  @Option(
      names = "--stereo",
      paramLabel = "ID",
      order = 3,
      description = "sgbm (the default), block, or a plug-in's.")
  private Optional<String> stereo = Optional.empty();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 4,
      description = "Write score.html there, which shows misses and false points, and score.json.")
  private Optional<Path> out = Optional.empty();

  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  protected boolean reads(String setting) {
    return DetectorOptions.reads(setting) && !isAmong(setting, "evaluation.detector")
        || scenes.isEmpty() && isAmong(setting, "rig");
  }

  @Override
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission =
        SettingOptions.set(
            settings.applyTo(Mission.defaults(), plugins),
            "--stereo",
            SettingGroup.EVALUATION,
            EvaluationSettings.STEREO,
            stereo);
    out.ifPresent(ScoreReport::requireWritable);
    ScoreReport report;
    try (ProgressBar bar = new ProgressBar("Scoring")) {
      report =
          scenes.isPresent()
              ? DetectorScoring.inFolder(
                  scenes.get(), mission, detectors, plugins, Terminal::warn, bar)
              : DetectorScoring.standard(mission, detectors, plugins, bar);
    }
    report
        .results()
        .forEach(
            result ->
                DetectorOptions.onPairs(
                    main,
                    mission.with(
                        SettingGroup.EVALUATION,
                        EvaluationSettings.DETECTOR.key(),
                        result.detector())));
    List<String> faults = report.faults();
    if (!faults.isEmpty() && (!detectors.isEmpty() || faults.size() == report.results().size())) {
      throw new InputException(faults.get(0));
    }
    faults.forEach(fault -> Terminal.warn(fault + "; it is not scored"));
    main.print(
        report.toJson(),
        Terminal.table(report.table())
            + "\n"
            + report.conditions()
            + "\n"
            + out.map(folder -> "Overlays: " + report.write(folder) + "\n").orElse(""));
  }
}
