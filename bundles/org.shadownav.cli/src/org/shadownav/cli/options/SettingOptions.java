package org.shadownav.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shadownav.api.Setting;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.RoverPreset;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import picocli.CommandLine.Option;

/** The option that changes any setting, and the way that other options change one. */
public final class SettingOptions {
  @Option(
      names = "--set",
      paramLabel = "GROUP.KEY=VALUE",
      order = 28,
      description = "Change a setting; 'shadownav settings' lists them.")
  private List<String> assignments = new ArrayList<>();

  public Mission applyTo(Mission mission, PluginSet plugins) {
    Mission changed = mission;
    for (String assignment : assignments) {
      Assignment parts = Assignment.parse("--set", assignment, plugins);
      Mission before = changed;
      changed =
          InputException.at(
              "--set " + parts.group().name(),
              () -> before.with(parts.group(), parts.key(), parts.value()));
    }
    return changed;
  }

  /** Sets a setting from an option, if that was given. */
  public static Mission set(
      Mission mission,
      String option,
      SettingGroup group,
      Setting<?> setting,
      Optional<String> value) {
    return value
        .map(given -> InputException.at(option, () -> mission.with(group, setting.key(), given)))
        .orElse(mission);
  }

  /** Takes a rover preset, if one was given. */
  public static Mission withRover(Mission mission, Optional<String> preset) {
    return preset
        .map(id -> InputException.at("--rover", () -> RoverPreset.named(id)).applyTo(mission))
        .orElse(mission);
  }

  /** An option's {@code GROUP.KEY=VALUE}. */
  public record Assignment(SettingGroup group, String key, String value) {
    public static Assignment parse(String option, String text, PluginSet plugins) {
      Matcher parts = Pattern.compile("(?s)([^=]+)\\.([^=.]+)=(.*)").matcher(text);
      if (!parts.matches()) {
        throw new InputException(
            option
                + " is "
                + Text.quote(text)
                + "; expected GROUP.KEY=VALUE, such as rig.cameraHeight=2");
      }
      SettingGroup group =
          FilterConfiguration.allGroups(plugins).stream()
              .filter(known -> known.name().equals(parts.group(1)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          option,
                          Text.quote(parts.group(1))
                              + " is not a group of settings; 'shadownav settings' lists them"));
      return new Assignment(group, parts.group(2), parts.group(3));
    }
  }
}
