package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shadownav.application.DetectorProfiling;
import org.shadownav.base.InputException;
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
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code shadownav profile}. */
@Command(
    name = "profile",
    description =
        "Measures a detector and a rig on rendered scenes, for modelled sensing. Evaluations do"
            + " this by themselves when they need to.",
    footer = {"%nExample:", "  shadownav profile --rover viper --out viper.json"})
public final class ProfileCommand extends Subcommand {
  @Option(names = "--out", paramLabel = "FILE", order = 1, description = "The profile, as JSON.")
  private Optional<Path> file = Optional.empty();

  @Option(
      names = "--check-shipped",
      order = 1,
      description = "Only check that the profiles that come with the product still describe it.")
  private boolean check;

  @Option(
      names = "--rover",
      paramLabel = "PRESET",
      order = 2,
      description = "endurance (the default) or viper.")
  private Optional<String> rover = Optional.empty();

  @Mixin private DetectorOptions detector = new DetectorOptions();
  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  protected boolean hasUseFor(OptionSpec option) {
    return !check
        || !List.of("--out", "--rover", "--detector", "--stereo").contains(option.longestName());
  }

  @Override
  protected boolean reads(String setting) {
    return !check && (DetectorOptions.reads(setting) || isAmong(setting, "rig"));
  }

  @Override
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    if (check) {
      List<String> stale = DetectorProfiling.stale(plugins);
      main.print(
          new JsonObject().put("stale", stale),
          stale.isEmpty()
              ? "The shipped profiles are current.\n"
              : "Stale: " + String.join(", ", stale) + "\n");
      return;
    }
    Path out =
        file.orElseThrow(
            () ->
                new InputException(
                    "give the profile's file with --out (see shadownav profile --help)"));
    Mission mission =
        detector.applyTo(
            settings.applyTo(SettingOptions.withRover(Mission.defaults(), rover), plugins),
            plugins);
    DetectionProfile profile =
        DetectorProfiling.write(
            DetectorOptions.onPairs(main, mission), plugins, out, new TerminalMonitor(main));
    main.print(
        new JsonObject().put("out", out.toString()).put("falseRate", profile.falseRate(), 3),
        Text.format("Wrote %s; %.2f false arcs in a frame\n", out, profile.falseRate()));
  }
}
