package org.shadownav.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.shadownav.api.AidKind;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.Localizer;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.Prior;
import org.shadownav.api.Resampler;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.text.Text;
import org.shadownav.localization.integrity.StopRule;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.GuardedLocalizer;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;
import org.shadownav.plugins.PluginSet;
import org.shadownav.plugins.PluginWatchdog;
import org.shadownav.simulation.sensing.PerceptionPipeline;

/** The filter and the resampler that a mission chooses, with their settings. */
public record FilterConfiguration(
    InstalledPlugin<LocalizationFilter> filter,
    Settings settings,
    InstalledPlugin<ResamplingStrategy> resampler,
    Settings resamplerSettings) {
  /** Finds what a mission names. */
  public static FilterConfiguration of(Mission mission, PluginSet plugins) {
    Settings evaluation = mission.get(SettingGroup.EVALUATION);
    InstalledPlugin<LocalizationFilter> filter =
        plugins.filter(evaluation.get(EvaluationSettings.FILTER));
    InstalledPlugin<ResamplingStrategy> resampler =
        plugins.resampler(evaluation.get(EvaluationSettings.RESAMPLER));
    return new FilterConfiguration(
        filter,
        mission.get(groupOf(filter)),
        resampler,
        mission.get(SettingGroup.of(resampler.kind(), resampler)));
  }

  /** A mission with another filter and resampler. */
  public static Mission choose(Mission mission, String filter, String resampler) {
    return mission
        .with(SettingGroup.EVALUATION, EvaluationSettings.FILTER.key(), filter)
        .with(SettingGroup.EVALUATION, EvaluationSettings.RESAMPLER.key(), resampler);
  }

  /** The group that holds a filter's settings. */
  public static SettingGroup groupOf(InstalledPlugin<LocalizationFilter> filter) {
    return SettingGroup.of(filter.kind(), filter);
  }

  /** Every group of settings that the product and these plug-ins know. */
  public static List<SettingGroup> allGroups(PluginSet plugins) {
    List<SettingGroup> groups = new ArrayList<>(SettingGroup.CORE);
    groups.add(PerceptionPipeline.PERCEPTION);

    plugins.all().forEach(installed -> groups.add(SettingGroup.of(installed.kind(), installed)));
    groups.addAll(SettingGroup.BELIEVED);
    return groups;
  }

  /** The resampler with its settings, as a filter is given it. */
  public Resampler resampling() {
    return (weights, random) -> PluginGuard.resample(resampler, weights, resamplerSettings, random);
  }

  /** The aids that the filter can use. */
  public Set<AidKind> aids() {
    return PluginGuard.call(
        filter, () -> Set.copyOf(InstalledPlugin.given(filter.plugin().aids(), "set of aids")));
  }

  /** Refuses an aid that the filter cannot use. */
  public void require(Set<AidKind> chosen) {
    Set<AidKind> usable = aids();
    if (!usable.containsAll(chosen)) {
      throw new InputException(
          "the filter "
              + Text.quote(filter.id())
              + " can use only "
              + EvaluationSettings.text(usable)
              + ", and the aids are "
              + EvaluationSettings.text(chosen)
              + "; choose other aids, or another filter");
    }
  }

  /** Begins a drive. Outside {@link PluginWatchdog#run}, each frame costs a change of thread. */
  public Localizer start(Prior prior, OrbitalMap map, long seed) {
    return GuardedLocalizer.start(
        filter, prior, map, settings, resampling(), Seeds.stream(seed, "filter"));
  }

  /** The rule by which a mission's rover stops. */
  public static StopRule stopRule(Mission mission) {
    Settings evaluation = mission.get(SettingGroup.EVALUATION);
    return new StopRule(
        evaluation.get(EvaluationSettings.LIMIT), evaluation.get(EvaluationSettings.ALARM_RISK));
  }
}
