package org.shadownav.ui.views.properties;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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

  /** The settings that a planner changes most, whatever their groups. */
  static void fillMain(Form form, PlannerModel planner) {
    form.heading("Main settings");
    preset(form, planner.document());
    SettingGroup.MAIN.forEach(
        setting ->
            SettingGroup.CORE.stream()
                .filter(group -> group.settings().contains(setting))
                .forEach(group -> row(form, planner, group, setting)));
  }

  static void fill(Form form, PlannerModel planner, SettingGroup group) {
    form.heading(group.label());
    if (List.of(SettingGroup.ROVER, SettingGroup.RIG, SettingGroup.POWER).contains(group)) {
      preset(form, planner.document());
    }
    group.settings().stream()
        .sorted(Comparator.comparing(setting -> !SettingGroup.MAIN.contains(setting)))
        .forEach(setting -> row(form, planner, group, setting));
  }

  private static void preset(Form form, MissionDocument document) {
    form.choice(
        new Form.Caption("Rover", "", "Sets the rover, its camera rig and its power."),
        Stream.of(RoverPreset.values()).map(RoverPreset::label).toList(),
        () -> RoverPreset.of(document.mission()).map(RoverPreset::label).orElse(CUSTOM),
        label ->
            Stream.of(RoverPreset.values())
                .filter(preset -> preset.label().equals(label))
                .forEach(
                    preset -> document.edit("Choose Rover", preset.applyTo(document.mission()))));
  }

  static void row(Form form, PlannerModel planner, SettingGroup group, Setting<?> setting) {
    MissionDocument document = planner.document();
    boolean share = isShare(group, setting);
    String unit = share ? "%" : setting.unit();
    UnaryOperator<Object> shown =
        value ->
            share && value instanceof Double number ? Text.significant(100 * number, 10) : value;
    String range =
        Double.isFinite(setting.minimum())
            ? "\nFrom "
                + Text.withUnit(shown.apply(setting.minimum()), "")
                + " to "
                + Text.withUnit(shown.apply(setting.maximum()), unit)
                + "."
            : "";
    Form.Caption caption =
        new Form.Caption(
            setting.label(),
            unit,
            setting.advice()
                + range
                + "\nDefault: "
                + Text.withUnit(shown.apply(setting.defaultValue()), unit)
                + ".");
    Supplier<String> value =
        () ->
            Text.withUnit(
                shown.apply(document.mission().stored(group).getOrDefault(setting.key(), "")), "");
    Consumer<Object> edit =
        given ->
            document.edit(
                "Change " + setting.label(), document.mission().with(group, setting.key(), given));
    List<String> choices = choices(setting, planner.plugins());
    if (setting.defaultValue() instanceof Boolean) {
      form.flag(caption, () -> Boolean.parseBoolean(value.get()), edit::accept);
    } else if (choices.isEmpty()) {
      form.text(
          caption,
          value,
          text -> edit.accept(share && !text.isBlank() ? shareOf(text, setting) : text));
    } else {
      form.choice(caption, choices, value, edit::accept);
    }
  }

  /** One of our own that is a share of something, and so is shown as a percentage. */
  private static boolean isShare(SettingGroup group, Setting<?> setting) {
    return !group.isPlugins()
        && setting.defaultValue() instanceof Double
        && setting.unit().isEmpty()
        && setting.minimum() >= 0
        && setting.maximum() <= 1;
  }

  private static double shareOf(String percent, Setting<?> setting) {
    return Text.number(percent.replace("%", "").strip()).stream()
        .map(number -> Text.round(number / 100, 12))
        .filter(share -> share >= setting.minimum() && share <= setting.maximum())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Text.quote(percent)
                        + " is not allowed; expected "
                        + Text.significant(100 * setting.minimum(), 6)
                        + " to "
                        + Text.significant(100 * setting.maximum(), 6)
                        + "%"));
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
