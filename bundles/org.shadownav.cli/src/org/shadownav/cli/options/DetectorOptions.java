package org.shadownav.cli.options;

import java.util.Optional;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Option;

/** The options that choose a detector and a stereo matcher. */
public final class DetectorOptions {
  @Option(
      names = "--detector",
      paramLabel = "ID",
      order = 18,
      description = "contour (the default), hybrid, disparity, canny, hed, or a plug-in's.")
  private Optional<String> detector = Optional.empty();

  @Option(
      names = "--stereo",
      paramLabel = "ID",
      order = 19,
      description = "sgbm (the default), block, or a plug-in's.")
  private Optional<String> stereo = Optional.empty();

  public Mission applyTo(Mission mission, PluginSet plugins) {
    detector.ifPresent(plugins::detector);
    stereo.ifPresent(plugins::stereoMatcher);
    Mission changed =
        SettingOptions.set(
            mission, "--detector", SettingGroup.EVALUATION, EvaluationSettings.DETECTOR, detector);
    return SettingOptions.set(
        changed, "--stereo", SettingGroup.EVALUATION, EvaluationSettings.STEREO, stereo);
  }

  /** Tells of a mission whose detector works on stereo pairs, whatever its sensing. */
  public static Mission onPairs(Main main, Mission mission) {
    main.using(mission.with(SettingGroup.EVALUATION, EvaluationSettings.SENSING.key(), "rendered"));
    return mission;
  }

  /** Whether a setting bears on what is found in a stereo pair. */
  public static boolean reads(String setting) {
    return Subcommand.isAmong(
        setting, "perception", "detector", "stereo", "evaluation.detector", "evaluation.stereo");
  }
}
