package org.shadownav.simulation;

import java.util.Optional;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoMatcher;
import org.shadownav.base.InputException;
import org.shadownav.mission.EvaluationSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.RigSettings;
import org.shadownav.mission.SettingGroup;
import org.shadownav.perception.Perception;
import org.shadownav.perception.PerceptionSettings;
import org.shadownav.plugins.Installed;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.Rig;

/** The camera rig and the perception chain that a mission chooses. */
public record Vision(Rig rig, Perception perception) {
  /** What is done with any detector's edges. */
  public static final SettingGroup PERCEPTION =
      new SettingGroup("perception", "Perception", PerceptionSettings.ALL);

  /** Finds what a mission names. */
  public static Vision of(Mission mission, PluginSet plugins) {
    return new Vision(rig(mission), perception(mission, plugins));
  }

  /** The chain alone, for pictures from any rig. */
  public static Perception perception(Mission mission, PluginSet plugins) {
    Settings evaluation = mission.get(SettingGroup.EVALUATION);
    Installed<StereoMatcher> stereo =
        plugins.stereoMatcher(evaluation.get(EvaluationSettings.STEREO));
    Installed<CraterDetector> detector =
        plugins.detector(evaluation.get(EvaluationSettings.DETECTOR));
    return new Perception(
        stereo,
        mission.get(SettingGroup.of(stereo.kind(), stereo)),
        detector,
        mission.get(SettingGroup.of(detector.kind(), detector)),
        mission.get(PERCEPTION));
  }

  /** The rig alone. */
  public static Rig rig(Mission mission) {
    Settings rig = mission.get(SettingGroup.RIG);
    int width = rig.get(RigSettings.COLUMNS);
    int height = rig.get(RigSettings.ROWS);
    double focalLength =
        width
            / 2.0
            / Math.tan(Math.toRadians(Math.min(179, rig.get(RigSettings.FIELD_OF_VIEW)) / 2));
    StereoCamera camera =
        new StereoCamera(
            focalLength,
            (width - 1) / 2.0,
            (height - 1) / 2.0,
            rig.get(RigSettings.BASELINE),
            rig.get(RigSettings.HEIGHT),
            rig.get(RigSettings.PITCH));
    Optional<Rig.Sun> sun =
        Optional.of(
                new Rig.Sun(rig.get(RigSettings.SUN_AZIMUTH), rig.get(RigSettings.SUN_ELEVATION)))
            .filter(light -> light.elevation() > 0);
    return InputException.at(
        "the settings of rig",
        () ->
            new Rig(
                camera,
                width,
                height,
                rig.get(RigSettings.LAMP_DROP),
                rig.get(RigSettings.BEAM),
                rig.get(RigSettings.EXPOSURE),
                rig.get(RigSettings.NOISE),
                sun));
  }
}
