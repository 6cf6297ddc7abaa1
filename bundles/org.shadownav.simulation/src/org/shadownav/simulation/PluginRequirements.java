package org.shadownav.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.shadownav.api.Settings;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;

/** Where a mission and the installed plug-ins do not fit each other. */
public final class PluginRequirements {
  private PluginRequirements() {}

  /** The groups, as {@code KIND.ID}, of the plug-ins that a mission chooses and that are absent. */
  public static List<String> missing(Mission mission, PluginSet plugins) {
    return inUse(mission).stream().filter(group -> plugins.inGroup(group).isEmpty()).toList();
  }

  /** The groups of all that it chooses and has work for. */
  public static List<String> inUse(Mission mission) {
    Settings evaluation = mission.get(SettingGroup.EVALUATION);
    boolean sees = !evaluation.get(EvaluationSettings.SENSING).equals("ideal");
    Stream<String> chosen =
        Stream.of(
                EvaluationSettings.DETECTOR,
                EvaluationSettings.STEREO,
                EvaluationSettings.FINDER,
                EvaluationSettings.FILTER,
                EvaluationSettings.RESAMPLER)
            .filter(
                choice ->
                    choice == EvaluationSettings.FINDER
                        ? !mission.site().images().isEmpty()
                        : sees
                            || choice == EvaluationSettings.FILTER
                            || choice == EvaluationSettings.RESAMPLER)
            .map(choice -> choice.key() + "." + evaluation.get(choice));
    return Stream.concat(
            chosen,
            mission.site().layers().stream()
                .filter(layer -> !layer.isFile())
                .map(layer -> "layer." + layer.source()))
        .distinct()
        .toList();
  }

  /** What to do about a missing one. */
  public static String advice(String group) {
    String[] parts = group.split("\\.", 2);
    return "This mission uses the "
        + parts[0]
        + " plug-in "
        + Text.quote(parts[1])
        + ", which is not installed. Install its file (Window > Install Plug-in), or "
        + (parts[0].equals("layer") ? "remove it under Layers" : "choose another under Evaluation")
        + ". Its settings are kept.";
  }

  /** A warning for each of a mission's settings that this version of a plug-in does not have. */
  static List<String> ignored(Mission mission, InstalledPlugin<?> installed) {
    SettingGroup group = SettingGroup.of(installed.kind(), installed);
    return mission.stored(group).keySet().stream()
        .filter(key -> !group.declares(key))
        .map(
            key ->
                installed
                    + " has no setting "
                    + Text.quote(key)
                    + "; the mission's value is kept, but has no effect")
        .toList();
  }
}
