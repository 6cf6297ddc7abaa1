package org.shadownav.simulation.evaluation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.AidKind;
import org.shadownav.api.Setting;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.Scenario;

/** The assumptions whose margins are searched for. */
public enum Assumption {
  DRIFT(SettingGroup.ROVER, RoverSettings.DRIFT, 0.005, "drift is under %s"),
  SLIP(
      SettingGroup.ROVER, RoverSettings.SLIP, 0.5, "the wheels slip less than %s the test rover's"),
  HEADING(SettingGroup.ROVER, RoverSettings.HEADING_BIAS, 0.5, "the heading's bias is under %s"),
  START(SettingGroup.ROVER, RoverSettings.START_ERROR, 0.3, "the start is known to better than %s"),
  MAP_ERROR(SettingGroup.LANDMARKS, LandmarkSettings.MAP_ERROR, 0.3, "the map's error is under %s"),
  SMALLEST(
      SettingGroup.LANDMARKS, LandmarkSettings.SMALLEST, 0, "the map has craters from under %s"),
  SMALLEST_IN_SHADOW(
      SettingGroup.LANDMARKS,
      LandmarkSettings.SMALLEST_IN_SHADOW,
      0,
      "the map of permanent shadow has craters from under %s"),
  SMALLEST_IMAGED(
      SettingGroup.LANDMARKS,
      LandmarkSettings.SMALLEST_IMAGED,
      0,
      "the map has imaged craters from under %s"),
  DENSITY(SettingGroup.LANDMARKS, LandmarkSettings.DENSITY, 0.02, "the crater density is over %s"),
  DEM_ERROR(
      SettingGroup.LANDMARKS, LandmarkSettings.DEM_ERROR, 0.5, "the DEM's slopes err by under %s"),
  FRAME_SPACING(
      SettingGroup.ROVER, RoverSettings.FRAME_SPACING, 0, "pictures are less than %s apart");

  /** The values that are tried lie about this factor apart. */
  private static final double STEP = 1.13;

  /** The places along a route that are tested for permanent shadow. */
  private static final int PROBES = 50;

  private final SettingGroup group;
  private final Setting<Double> setting;
  private final double offset;
  private final String condition;

  /** The offset keeps steps from getting too small near zero. */
  Assumption(SettingGroup group, Setting<Double> setting, double offset, String condition) {
    this.group = group;
    this.setting = setting;
    this.offset = offset;
    this.condition = condition;
  }

  /** Those that bear on a scenario. */
  static List<Assumption> of(Scenario scenario) {
    return Stream.of(values())
        .filter(
            assumption ->
                assumption == DEM_ERROR
                    ? scenario.aids().contains(AidKind.TILT)
                    : assumption.group == SettingGroup.ROVER
                        || scenario.aids().contains(AidKind.CRATERS))
        .filter(assumption -> assumption != SMALLEST_IMAGED || scenario.imagedCraters() > 0)
        .filter(assumption -> assumption != SMALLEST_IN_SHADOW || entersShadow(scenario))
        .toList();
  }

  private static boolean entersShadow(Scenario scenario) {
    return scenario.mapsStatistical()
        && Evaluator.courses(scenario).stream()
            .flatMap(
                course ->
                    IntStream.rangeClosed(0, PROBES)
                        .mapToObj(i -> course.pointAt(course.length() * i / PROBES)))
            .anyMatch(scenario.ground().shadow()::covers);
  }

  /** Its name for {@code --set}. */
  public String id() {
    return group.name() + "." + setting.key();
  }

  public String label() {
    return setting.label();
  }

  /** A value with its unit. */
  public String text(double value) {
    return switch (this) {
      case DRIFT -> Text.plain(100 * value, 2) + "%";
      case SLIP -> Text.plain(value) + " times";
      default -> Text.withUnit(value, setting.unit());
    };
  }

  /** What must hold for a grade that falls at a value, as a clause. */
  String condition(double breaksAt) {
    return Text.format(condition, text(breaksAt));
  }

  double valueIn(Scenario scenario) {
    return scenario.mission().get(group).get(setting);
  }

  Scenario apply(Scenario scenario, double value) {
    return scenario.with(group, setting, value);
  }

  /** Round values from just beyond one to the bad or the good end of the setting's range. */
  List<Double> ladder(double from, boolean worse) {
    double end = worse == (this == DENSITY) ? setting.minimum() : setting.maximum();
    double ratio = (end + offset) / (from + offset);
    int steps = (int) Math.ceil(Math.abs(Math.log(ratio)) / Math.log(STEP));
    return IntStream.rangeClosed(1, steps)
        .mapToObj(
            i ->
                i == steps
                    ? end
                    : new BigDecimal((from + offset) * Math.pow(ratio, (double) i / steps) - offset)
                        .round(new MathContext(2))
                        .doubleValue())
        .filter(value -> (value - from) * (end - from) > 0)
        .distinct()
        .toList();
  }
}
