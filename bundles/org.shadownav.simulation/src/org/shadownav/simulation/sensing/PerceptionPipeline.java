package org.shadownav.simulation.sensing;

import java.util.Optional;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoMatcher;
import org.shadownav.base.InputException;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.perception.Perception;
import org.shadownav.perception.PerceptionSettings;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.CameraRig;

/** The camera rig and the perception chain that a mission chooses. */
public record PerceptionPipeline(CameraRig rig, Perception perception) {
  /** What is done with any detector's edges. */
  public static final SettingGroup PERCEPTION =
      new SettingGroup("perception", "Perception", PerceptionSettings.ALL);

  /** Finds what a mission names. */
  public static PerceptionPipeline of(Mission mission, PluginSet plugins) {
    return new PerceptionPipeline(rig(mission), perception(mission, plugins));
  }

  /** The chain alone, for pictures from any rig. */
  public static Perception perception(Mission mission, PluginSet plugins) {
    Settings evaluation = mission.get(SettingGroup.EVALUATION);
    InstalledPlugin<StereoMatcher> stereo =
        plugins.stereoMatcher(evaluation.get(EvaluationSettings.STEREO));
    InstalledPlugin<CraterDetector> detector =
        plugins.detector(evaluation.get(EvaluationSettings.DETECTOR));
    return new Perception(
        stereo,
        mission.get(SettingGroup.of(stereo.kind(), stereo)),
        detector,
        mission.get(SettingGroup.of(detector.kind(), detector)),
        mission.get(PERCEPTION));
  }

  /** The rig alone. */
  public static CameraRig rig(Mission mission) {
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
    Optional<CameraRig.Sun> sun =
        Optional.of(
                new CameraRig.Sun(
                    rig.get(RigSettings.SUN_AZIMUTH), rig.get(RigSettings.SUN_ELEVATION)))
            .filter(light -> light.elevation() > 0);
    return InputException.at(
        "the settings of rig",
        () ->
            new CameraRig(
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
