package org.shadownav.mission.settings;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shadownav.api.Plugin;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.landmarks.LandmarkSettings;

/** Settings that a mission keeps together under one name, such as {@code filter.shadownav}. */
public record SettingGroup(String name, String label, List<Setting<?>> settings) {
  public static final SettingGroup ROVER = new SettingGroup("rover", "Rover", RoverSettings.ALL);
  public static final SettingGroup RIG = new SettingGroup("rig", "Camera rig", RigSettings.ALL);
  public static final SettingGroup POWER =
      new SettingGroup("power", "Power and limits", PowerSettings.ALL);
  public static final SettingGroup LANDMARKS =
      new SettingGroup("landmarks", "Landmarks", LandmarkSettings.ALL);
  public static final SettingGroup EVALUATION =
      new SettingGroup("evaluation", "Evaluation", EvaluationSettings.ALL);

  /** The groups that belong to no plug-in. */
  public static final List<SettingGroup> CORE = List.of(ROVER, RIG, POWER, LANDMARKS, EVALUATION);

  /** The group of a plug-in. */
  public static SettingGroup of(String kind, Plugin plugin) {
    return new SettingGroup(kind + "." + plugin.id(), plugin.label(), plugin.settings());
  }

  /**
   * Checks one value, given as its own type or as text.
   *
   * @throws IllegalArgumentException if the key is unknown or the value is not allowed
   */
  public Object check(String key, Object value) {
    return Objects.requireNonNull(Settings.of(settings, Map.of(key, value)).asMap().get(key));
  }

  /**
   * Whether a plug-in declares it. A mission may then hold values from another version of that
   * plug-in, which are kept even if this version has no use for them.
   */
  public boolean isPlugins() {
    return name.contains(".");
  }

  /** Whether it has a setting. */
  public boolean declares(String key) {
    return settings.stream().anyMatch(setting -> setting.key().equals(key));
  }
}
