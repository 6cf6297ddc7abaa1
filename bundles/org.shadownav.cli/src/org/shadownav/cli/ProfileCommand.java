package org.shadownav.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shadownav.base.JsonObject;
import org.shadownav.base.OutputFiles;
import org.shadownav.base.Text;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.DetectionProfile;
import org.shadownav.simulation.Profiler;
import org.shadownav.simulation.Profiles;
import org.shadownav.simulation.Vision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav profile}. */
@Command(
    name = "profile",
    description =
        "Measures a detector and a rig on rendered scenes, for modelled sensing. Evaluations do"
            + " this by themselves when they need to.",
    footer = {"%nExample:", "  shadownav profile --rover viper --out viper.json"})
final class ProfileCommand extends Subcommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = "The profile, as JSON.")
  private Path out = Path.of("");

  @Option(
      names = "--rover",
      paramLabel = "PRESET",
      order = 2,
      description = "endurance (the default) or viper.")
  private Optional<String> rover = Optional.empty();

  @Mixin private DetectorOptions detector = new DetectorOptions();
  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission =
        detector.applyTo(
            settings.applyTo(SettingOptions.withRover(Demo.mission(), rover), plugins), plugins);
    Vision vision = Vision.of(mission, plugins);
    DetectionProfile profile;
    try (ProgressBar bar = new ProgressBar("Measuring the detector")) {
      profile = Profiler.measure(vision, bar);
    }
    OutputFiles.replace(
        out, profile.text(Profiles.subject(mission, vision.perception())), List.of());
    main.print(
        new JsonObject().put("out", out.toString()).put("falseRate", profile.falseRate(), 3),
        Text.format("Wrote %s; %.2f false arcs in a frame\n", out, profile.falseRate()));
  }
}
