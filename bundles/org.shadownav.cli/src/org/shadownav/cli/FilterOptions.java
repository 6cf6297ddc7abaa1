package org.shadownav.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.Setting;
import org.shadownav.base.InputException;
import org.shadownav.base.Text;
import org.shadownav.localization.Filter;
import org.shadownav.localization.PaperFilter;
import org.shadownav.mission.EvaluationSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.Estimator;
import picocli.CommandLine.Option;

/** The options that choose a filter and change any setting. */
final class FilterOptions {
  @Option(
      names = "--filter",
      paramLabel = "ID",
      order = 20,
      description = "shadownav (the paper's; the default) or odometry.")
  private @Nullable String filter;

  @Option(
      names = "--resampler",
      paramLabel = "ID",
      order = 21,
      description = "systematic (the default), multinomial, residual, stratified, or a plug-in's.")
  private @Nullable String resampler;

  @Option(
      names = "--particles",
      paramLabel = "N",
      order = 22,
      description = "The filter's number of particles.")
  private @Nullable String particles;

  @Option(
      names = "--set",
      paramLabel = "GROUP.KEY=VALUE",
      order = 23,
      description = "Change a setting; 'shadownav settings' lists them.")
  private List<String> assignments = new ArrayList<>();

  Mission applyTo(Mission mission, PluginSet plugins) {
    Mission changed = mission;
    for (String assignment : assignments) {
      changed = assign(changed, assignment, Estimator.allGroups(plugins));
    }
    changed = set(changed, "--filter", SettingGroup.EVALUATION, EvaluationSettings.FILTER, filter);
    changed =
        set(
            changed,
            "--resampler",
            SettingGroup.EVALUATION,
            EvaluationSettings.RESAMPLER,
            resampler);
    Filter chosen = Estimator.of(changed, plugins).filter();
    // Dead reckoning has no particles, and a script that loops over the filters must still work.
    boolean hasParticles =
        chosen.settings().stream()
            .anyMatch(setting -> setting.key().equals(PaperFilter.PARTICLES.key()));
    return hasParticles
        ? set(changed, "--particles", Estimator.groupOf(chosen), PaperFilter.PARTICLES, particles)
        : changed;
  }

  /** Sets a setting from an option, if that was given. */
  static Mission set(
      Mission mission,
      String option,
      SettingGroup group,
      Setting<?> setting,
      @Nullable Object value) {
    if (value == null) {
      return mission;
    }
    Object given = value;
    return InputException.at(option, () -> mission.with(group, setting.key(), given));
  }

  private static Mission assign(Mission mission, String assignment, List<SettingGroup> groups) {
    Matcher parts = Pattern.compile("(?s)([^=]+)\\.([^=.]+)=(.*)").matcher(assignment);
    if (!parts.matches()) {
      throw new InputException(
          "--set is "
              + Text.quote(assignment)
              + "; expected GROUP.KEY=VALUE, such as rig.cameraHeight=2");
    }
    SettingGroup group =
        groups.stream()
            .filter(known -> known.name().equals(parts.group(1)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "--set",
                        Text.quote(parts.group(1))
                            + " is not a group of settings; 'shadownav settings' lists them"));
    return InputException.at(
        "--set " + group.name(), () -> mission.with(group, parts.group(2), parts.group(3)));
  }
}
