package org.shadownav.mission.settings;

import java.util.List;
import java.util.Map;
import org.shadownav.api.Setting;

/**
 * The rover's energy, and how long it can do without the Sun and the Earth. The defaults are those
 * of the Endurance-like preset; all but its supply are our assumptions.
 */
public final class PowerSettings {
  public static final Setting<String> SOURCE =
      Setting.choice("source", "Supply", "radioisotope", List.of("radioisotope", "solar"))
          .advice("A solar panel is taken to face the Sun, at the cameras' height.");
  public static final Setting<Double> SUPPLY =
      watts("supply", "Supply's power", 245, "For a panel, under the Sun's whole disc.");
  public static final Setting<Double> BATTERY =
      Setting.number("battery", "Battery", 3000, 1, 1e6).unit("Wh").advice("Its capacity.");
  public static final Setting<Double> START_CHARGE =
      Setting.number("startCharge", "Charge at the start", 1, 0, 1)
          .advice("As a share of the capacity.");
  public static final Setting<Double> RESERVE =
      Setting.number("reserve", "Reserve", 0.2, 0, 1)
          .advice("The share of the capacity that the charge may not fall under.");
  public static final Setting<Double> BASE =
      watts("base", "Base load", 90, "Computers and radio: drawn at all times.");
  public static final Setting<Double> DRIVE =
      watts("drive", "Driving", 110, "Drawn while moving on level ground.");
  public static final Setting<Double> CAMERAS =
      watts("cameras", "Cameras", 20, "Drawn while a pair of pictures is taken and worked on.");

  public static final Setting<Double> LAMP =
      watts("lamp", "Lamp", 30, "Drawn while driving or taking pictures in the dark.");
  public static final Setting<Double> HEATERS =
      watts("heaters", "Heaters", 10, "Drawn in the dark, moving or not.");
  public static final Setting<Double> MASS =
      Setting.number("mass", "Mass", 490, 1, 1e5)
          .unit("kg")
          .advice("Climbing costs its weight times the rise. Descending gives nothing back.");
  public static final Setting<Double> EFFICIENCY =
      Setting.number("efficiency", "Climbing efficiency", 0.4, 0.01, 1)
          .advice("The share of the energy for a climb that is not lost in motors and slip.");
  public static final Setting<Double> LONGEST_DARK =
      Setting.number("longestDark", "Longest dark spell", 0, 0, 1e5)
          .unit("h")
          .advice("How long the rover survives without the Sun; 0 is no limit.");
  public static final Setting<Boolean> NEEDS_EARTH =
      Setting.flag("needsEarth", "Needs the Earth", false)
          .advice(
              "It has no relay, so it may be out of the Earth's sight only at a haven or before it"
                  + " sets out.");
  public static final Setting<Double> EARTH_GAP =
      Setting.number("earthGap", "Time without it", 0, 0, 1e5)
          .unit("h")
          .advice(
              "How long a rover that needs the Earth may drive, work or wait while that is hidden,"
                  + " away from a haven.");

  public static final List<Setting<?>> ALL =
      List.of(
          SOURCE,
          SUPPLY,
          BATTERY,
          START_CHARGE,
          RESERVE,
          BASE,
          DRIVE,
          CAMERAS,
          LAMP,
          HEATERS,
          MASS,
          EFFICIENCY,
          LONGEST_DARK,
          NEEDS_EARTH,
          EARTH_GAP);

  /** Published: the panel, the battery, 50 h in shadow, and the need for the Earth. */
  public static final Map<String, Object> VIPER =
      Map.of(
          SOURCE.key(),
          "solar",
          SUPPLY.key(),
          320.0,
          BATTERY.key(),
          5420.0,
          BASE.key(),
          60.0,
          DRIVE.key(),
          200.0,
          LAMP.key(),
          60.0,
          HEATERS.key(),
          48.0,
          MASS.key(),
          450.0,
          LONGEST_DARK.key(),
          50.0,
          NEEDS_EARTH.key(),
          true);

  private PowerSettings() {}

  private static Setting<Double> watts(String key, String label, double value, String advice) {
    return Setting.number(key, label, value, 0, 1e5).unit("W").advice(advice);
  }
}
