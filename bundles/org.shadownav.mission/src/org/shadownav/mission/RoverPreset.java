package org.shadownav.mission;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;
import org.shadownav.mission.settings.PowerSettings;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;

/** Rovers like two that NASA has designed. Published figures are used where there are any. */
public enum RoverPreset {
  ENDURANCE("Endurance-like", 0.5, 20, 0.4, "visual", 1.5, 90, Map.of()),
  VIPER("VIPER-like", 0.36, 15, 0.25, "wheel", 2, 70, PowerSettings.VIPER);

  private final String label;
  private final Map<String, Object> rover;
  private final Map<String, Object> rig;
  private final Map<String, Object> power;

  RoverPreset(
      String label,
      double speed,
      double maxSlope,
      double maxStep,
      String odometry,
      double cameraHeight,
      double fieldOfView,
      Map<String, Object> power) {
    this.power = power;
    this.label = label;
    rover =
        Map.of(
            RoverSettings.SPEED.key(),
            speed,
            RoverSettings.MAX_SLOPE.key(),
            maxSlope,
            RoverSettings.MAX_STEP.key(),
            maxStep,
            RoverSettings.ODOMETRY.key(),
            odometry);
    rig =
        Map.of(
            RigSettings.HEIGHT.key(), cameraHeight, RigSettings.FIELD_OF_VIEW.key(), fieldOfView);
  }

  /**
   * The preset with an id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static RoverPreset named(String id) {
    return Stream.of(values())
        .filter(preset -> preset.name().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the rover is " + Text.quote(id) + "; expected endurance or viper"));
  }

  /** The preset whose values a mission has, if any. */
  public static Optional<RoverPreset> of(Mission mission) {
    return Stream.of(values())
        .filter(
            preset ->
                Stream.of(SettingGroup.ROVER, SettingGroup.RIG, SettingGroup.POWER)
                    .allMatch(
                        group -> preset.applyTo(mission).get(group).equals(mission.get(group))))
        .findFirst();
  }

  public String label() {
    return label;
  }

  /** The mission with this rover, rig and power in place of its own. */
  public Mission applyTo(Mission mission) {
    return mission
        .withGroup(SettingGroup.ROVER.name(), rover)
        .withGroup(SettingGroup.RIG.name(), rig)
        .withGroup(SettingGroup.POWER.name(), power);
  }
}
