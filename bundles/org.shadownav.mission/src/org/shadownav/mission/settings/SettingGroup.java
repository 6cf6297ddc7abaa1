package org.shadownav.mission.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.shadownav.api.Plugin;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.MapErrors;
import org.shadownav.raster.source.RasterSettings;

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

  /** How DEMs and pictures are read, whatever their format. */
  public static final SettingGroup MAP = new SettingGroup("map", "Map files", RasterSettings.ALL);

  /** The groups that belong to no plug-in. */
  public static final List<SettingGroup> CORE =
      List.of(ROVER, RIG, POWER, LANDMARKS, EVALUATION, MAP);

  /** The settings that a planner changes most. */
  public static final List<Setting<?>> MAIN =
      List.of(
          EvaluationSettings.LIMIT,
          EvaluationSettings.AIDS,
          EvaluationSettings.RUNS,
          RoverSettings.DRIFT,
          RoverSettings.START_ERROR,
          RoverSettings.MAX_SLOPE,
          RoverSettings.SPEED,
          RoverSettings.FRAME_SPACING,
          PowerSettings.BATTERY,
          PowerSettings.START_CHARGE,
          LandmarkSettings.STATISTICAL);

  /** How the names of the groups of beliefs begin. */
  public static final String BELIEVED_PREFIX = "believed.";

  /** The beliefs that bear on a drive. The others bear only on the search for a route. */
  private static final Set<String> TOLD_TO_ROVER =
      Set.of(
          RoverSettings.DRIFT.key(),
          RoverSettings.SLIP.key(),
          RoverSettings.START_ERROR.key(),
          LandmarkSettings.MAP_ERROR.key());

  /**
   * The errors as the rover and the route search are told them. A mission holds only those that it
   * sets apart; the others are the true values.
   */
  public static final List<SettingGroup> BELIEVED =
      List.of(ROVER.believed(RoverErrors.BELIEVED), LANDMARKS.believed(MapErrors.BELIEVED));

  private SettingGroup believed(List<Setting<Double>> told) {
    List<Setting<?>> own = new ArrayList<>();
    for (Setting<Double> real : told) {
      String who =
          TOLD_TO_ROVER.contains(real.key())
              ? "the rover and the route search are"
              : "the route search is";
      own.add(
          Setting.number(
                  real.key(),
                  real.label() + ", as believed",
                  real.defaultValue(),
                  real.minimum(),
                  real.maximum())
              .unit(real.unit())
              .advice(
                  "What "
                      + who
                      + " told. Unless it is set, that is "
                      + name
                      + "."
                      + real.key()
                      + "."));
    }
    return new SettingGroup(BELIEVED_PREFIX + name, label + ", as believed", List.copyOf(own));
  }

  /** For one of {@link #BELIEVED}, the group that has the true values. */
  public Optional<SettingGroup> truth() {
    return CORE.stream().filter(group -> name.equals(BELIEVED_PREFIX + group.name)).findFirst();
  }

  /** Whether a setting is a belief that only the route search is told. */
  public boolean isForSearchOnly(String key) {
    return truth().isPresent() && !TOLD_TO_ROVER.contains(key);
  }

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
    return name.contains(".") && !name.startsWith(BELIEVED_PREFIX);
  }

  /**
   * Whether it is one raster format's, such as {@code map.geotiff}. A value in it takes the place
   * of {@link #MAP}'s for files of that format, and lists of settings leave it out.
   */
  public boolean overridesMap() {
    return RasterSettings.FORMATS.contains(name);
  }

  /** Whether it is a map source's, which also takes what {@link #MAP} sets under its own keys. */
  public boolean isMapSource() {
    return name.startsWith(MAP.name + ".");
  }

  /** Whether it has a setting, and that may take a value. */
  public boolean allows(String key, Object value) {
    try {
      check(key, value);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Whether it has a setting. */
  public boolean declares(String key) {
    return settings.stream().anyMatch(setting -> setting.key().equals(key));
  }
}
