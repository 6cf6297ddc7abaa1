package org.shadownav.cli.options;

import java.util.Optional;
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

  boolean areGiven() {
    return detector.isPresent() || stereo.isPresent();
  }
}
