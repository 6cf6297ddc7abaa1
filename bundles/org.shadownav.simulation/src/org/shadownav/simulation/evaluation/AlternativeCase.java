package org.shadownav.simulation.evaluation;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shadownav.api.AidKind;
import org.shadownav.api.Setting;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.aids.AidMaps;

/** The cases that are driven beside the expected one, to show what would overturn a verdict. */
public enum AlternativeCase {
  /**
   * Each assumption at the bad end of its range, or at the mission's value where that is worse. The
   * rover still believes the mission's errors. It knows only what it could not fail to: how often
   * it takes a picture, and which craters its map has.
   */
  PESSIMISTIC("pessimistic", "Pessimistic"),

  /** With no statistical crater on the map. */
  REAL_ONLY("realOnly", "Real craters only");

  /** The most runs of a route in such a case. */
  public static final int MOST_RUNS = 100;

  /** The bad ends. docs/method.md gives the source of each, or says that it is assumed. */
  private static final List<BadEnd> BAD_ENDS =
      List.of(
          new BadEnd(SettingGroup.ROVER, RoverSettings.DRIFT, 0.037),
          new BadEnd(SettingGroup.ROVER, RoverSettings.DRIFT_TAIL, 3.7),
          new BadEnd(SettingGroup.ROVER, RoverSettings.SLIP, 1.25),
          new BadEnd(SettingGroup.ROVER, RoverSettings.SOFT_GROUND, 0.2),
          new BadEnd(SettingGroup.ROVER, RoverSettings.DROPOUTS, 5),
          new BadEnd(SettingGroup.ROVER, RoverSettings.HEADING_BIAS, 2),
          new BadEnd(SettingGroup.ROVER, RoverSettings.FRAME_SPACING, 10),
          new BadEnd(SettingGroup.LANDMARKS, LandmarkSettings.SMALLEST, 10),
          new BadEnd(SettingGroup.LANDMARKS, LandmarkSettings.SMALLEST_IN_SHADOW, 20),
          new BadEnd(SettingGroup.LANDMARKS, LandmarkSettings.DENSITY, 0.028),
          new BadEnd(SettingGroup.LANDMARKS, LandmarkSettings.WORN, 0.88),
          new BadEnd(SettingGroup.LANDMARKS, LandmarkSettings.MISSED, 0.45),
          new BadEnd(SettingGroup.LANDMARKS, LandmarkSettings.FALSE, 0.1),
          new BadEnd(SettingGroup.LANDMARKS, LandmarkSettings.MAP_ERROR, 1),
          new BadEnd(SettingGroup.LANDMARKS, LandmarkSettings.SHARED_ERROR, 1.5),
          new BadEnd(SettingGroup.LANDMARKS, LandmarkSettings.SEAM_ERROR, 3),
          new BadEnd(SettingGroup.LANDMARKS, LandmarkSettings.DEM_OFFSET, 20),
          new BadEnd(SettingGroup.LANDMARKS, LandmarkSettings.DEM_ERROR, 2.5),
          new BadEnd(SettingGroup.LANDMARKS, LandmarkSettings.DEPTH_RATIO, 0.08));

  private final String id;
  private final String label;

  private record BadEnd(SettingGroup group, Setting<Double> setting, double value) {
    double worseOf(Mission mission) {
      double own = mission.get(group).get(setting);
      return value < setting.defaultValue() ? Math.min(own, value) : Math.max(own, value);
    }
  }

  AlternativeCase(String id, String label) {
    this.id = id;
    this.label = label;
  }

  /** Its name in files. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  /** Empty where it is the expected case itself. */
  Optional<Scenario> of(Scenario expected) {
    if (this == REAL_ONLY) {
      return Optional.of(expected)
          .filter(Scenario::mapsStatistical)
          .map(
              own ->
                  own.modelledIfShipped()
                      .with(SettingGroup.LANDMARKS, LandmarkSettings.STATISTICAL, false));
    }
    Mission worse = expected.mission().withBeliefsFixed();
    for (BadEnd end : BAD_ENDS) {
      worse = worse.with(end.group(), end.setting().key(), end.worseOf(expected.mission()));
    }
    return Optional.of(expected.modelledIfShipped().with(worse));
  }

  /** The expected case with each further aid that the filter can use and the site has a map for. */
  static Map<AidKind, Scenario> withFurtherAids(Scenario expected) {
    Map<AidKind, Scenario> helped = new EnumMap<>(AidKind.class);
    boolean hasPictures = !expected.mission().site().images().isEmpty();
    for (AidKind aid : expected.estimator().aids()) {
      if (!expected.aids().contains(aid)
          && (aid != AidKind.RELIEF
              || AidMaps.allowsRelief(Optional.of(expected.terrain()), hasPictures))) {
        helped.put(
            aid,
            expected
                .modelledIfShipped()
                .with(
                    SettingGroup.EVALUATION,
                    EvaluationSettings.AIDS,
                    EvaluationSettings.text(AidMaps.plus(expected.aids(), aid))));
      }
    }
    return helped;
  }

  /** The values that the pessimistic case gives a mission, by their names for {@code --set}. */
  public static Map<String, Double> pessimisticValues(Mission mission) {
    Map<String, Double> values = new LinkedHashMap<>();
    BAD_ENDS.forEach(
        end -> values.put(end.group().name() + "." + end.setting().key(), end.worseOf(mission)));
    return values;
  }
}
