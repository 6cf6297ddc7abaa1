package org.shadownav.ui.views.properties;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shadownav.api.Setting;
import org.shadownav.base.text.Text;
import org.shadownav.mission.RoverPreset;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;

/** A form built from what a group of settings says of itself, be it ours or a plug-in's. */
final class SettingsPage {
  private static final String CUSTOM = "Custom";

  private SettingsPage() {}

  static void fill(Form form, PlannerModel planner, SettingGroup group) {
    MissionDocument document = planner.document();
    form.heading(group.label());
    if (group.equals(SettingGroup.ROVER)
        || group.equals(SettingGroup.RIG)
        || group.equals(SettingGroup.POWER)) {
      form.choice(
          new Form.Caption("Preset", "", "Sets the rover, its camera rig and its power."),
          Stream.of(RoverPreset.values()).map(RoverPreset::label).toList(),
          () -> RoverPreset.of(document.mission()).map(RoverPreset::label).orElse(CUSTOM),
          label ->
              Stream.of(RoverPreset.values())
                  .filter(preset -> preset.label().equals(label))
                  .forEach(
                      preset -> document.edit("Choose Rover", preset.applyTo(document.mission()))));
    }
    for (Setting<?> setting : group.settings()) {
      String range =
          Double.isFinite(setting.minimum())
              ? "\nFrom "
                  + Text.plain(setting.minimum())
                  + " to "
                  + Text.withUnit(setting.maximum(), setting.unit())
                  + "."
              : "";
      Form.Caption caption =
          new Form.Caption(
              setting.label(),
              setting.unit(),
              setting.advice()
                  + range
                  + "\nDefault: "
                  + Text.withUnit(setting.defaultValue(), setting.unit())
                  + ".");
      Supplier<String> value =
          () -> Text.withUnit(document.mission().stored(group).getOrDefault(setting.key(), ""), "");
      Consumer<Object> edit =
          given ->
              document.edit(
                  "Change " + setting.label(),
                  document.mission().with(group, setting.key(), given));
      List<String> choices = choices(setting, planner.plugins());
      if (setting.defaultValue() instanceof Boolean) {
        form.flag(caption, () -> Boolean.parseBoolean(value.get()), edit::accept);
      } else if (choices.isEmpty()) {
        form.text(caption, value, edit::accept);
      } else {
        form.choice(caption, choices, value, edit::accept);
      }
    }
  }

  private static List<String> choices(Setting<?> setting, PluginSet plugins) {
    return Map.<Setting<?>, List<String>>of(
            EvaluationSettings.AIDS,
            EvaluationSettings.AID_CHOICES,
            EvaluationSettings.FILTER,
            PluginSet.ids(plugins.filters()),
            EvaluationSettings.RESAMPLER,
            PluginSet.ids(plugins.resamplers()),
            EvaluationSettings.DETECTOR,
            PluginSet.ids(plugins.detectors()),
            EvaluationSettings.STEREO,
            PluginSet.ids(plugins.stereoMatchers()),
            EvaluationSettings.FINDER,
            PluginSet.ids(plugins.finders()))
        .getOrDefault(setting, setting.choices());
  }
}
