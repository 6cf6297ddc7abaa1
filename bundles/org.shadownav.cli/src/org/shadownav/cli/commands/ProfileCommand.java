package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.shadownav.application.DetectorProfiling;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.DetectorOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.sensing.DetectionProfile;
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
public final class ProfileCommand extends Subcommand {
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
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission =
        detector.applyTo(
            settings.applyTo(SettingOptions.withRover(Mission.defaults(), rover), plugins),
            plugins);
    DetectionProfile profile =
        DetectorProfiling.write(mission, plugins, out, new TerminalMonitor(main));
    main.print(
        new JsonObject().put("out", out.toString()).put("falseRate", profile.falseRate(), 3),
        Text.format("Wrote %s; %.2f false arcs in a frame\n", out, profile.falseRate()));
  }
}
