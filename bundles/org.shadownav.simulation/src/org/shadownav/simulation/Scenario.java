package org.shadownav.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.Seeds;
import org.shadownav.base.Text;
import org.shadownav.mission.EvaluationSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.RigSettings;
import org.shadownav.mission.RoverSettings;
import org.shadownav.mission.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.terrain.CraterLaw;
import org.shadownav.terrain.LandmarkSettings;
import org.shadownav.terrain.Terrain;
import org.shadownav.terrain.World;

/** A mission made ready to drive: everything that it names has been found and checked. */
public record Scenario(
    Mission mission,
    Ground ground,
    Estimator estimator,
    CraterLaw law,
    Settings rover,
    Settings rig,
    Settings landmarks,
    Settings evaluation) {
  /** Checks a mission's settings against each other. */
  public static Scenario of(Mission mission, Ground ground, PluginSet plugins) {
    Settings rig = mission.get(SettingGroup.RIG);
    if (rig.get(RigSettings.NEAR) >= rig.get(RigSettings.FAR)) {
      throw new InputException(
          "the settings of rig",
          "nearRange is "
              + Text.plain(rig.get(RigSettings.NEAR))
              + " m; expected less than farRange, "
              + Text.plain(rig.get(RigSettings.FAR))
              + " m");
    }
    Settings landmarks = mission.get(SettingGroup.LANDMARKS);
    return new Scenario(
        mission,
        ground,
        Estimator.of(mission, plugins),
        CraterLaw.of(ground.terrain(), ground.catalogue(), landmarks),
        mission.get(SettingGroup.ROVER),
        rig,
        landmarks,
        mission.get(SettingGroup.EVALUATION));
  }

  public Terrain terrain() {
    return ground.terrain();
  }

  public int runs() {
    return evaluation.get(EvaluationSettings.RUNS);
  }

  /** The position error, in metres, past which a run is lost. */
  public double limit() {
    return evaluation.get(EvaluationSettings.LIMIT);
  }

  /** Degrees. */
  public double slopeLimit() {
    return rover.get(RoverSettings.MAX_SLOPE);
  }

  /** The seed of a run, counting from 1. Routes share it, so they meet the same luck. */
  public long seedOf(int run) {
    return Seeds.of(evaluation.get(EvaluationSettings.SEED), run);
  }

  /** The craters of a run. */
  public World world(int run) {
    return new World(terrain(), ground.catalogue(), law, landmarks, seedOf(run));
  }

  /** Whether the orbital map has catalogued craters. */
  public boolean mapsCatalogued() {
    return landmarks.get(LandmarkSettings.CATALOGUED) && ground.cratersOnDem() > 0;
  }

  /** Whether the orbital map has synthetic, statistical craters. */
  public boolean mapsStatistical() {
    return landmarks.get(LandmarkSettings.STATISTICAL)
        && law.perSquareMetre() > 0
        && landmarks.get(LandmarkSettings.MISSED) < 1;
  }

  /** What a user should hear before trusting the result. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<Crater> craters = ground.catalogue().craters();
    String file = mission.site().craters().map(Path::toString).orElse(mission.site().dem());
    if (!craters.isEmpty() && ground.cratersOnDem() == 0) {
      warnings.add(
          file + ": none of its " + Text.count(craters.size(), "crater") + " lies on the DEM");
    }
    if (!craters.isEmpty() && craters.stream().allMatch(crater -> crater.diameter() < 1)) {
      warnings.add(file + ": every diameter is under 1 m; they are read as metres, not kilometres");
    }
    if (!mapsCatalogued() && !mapsStatistical()) {
      warnings.add("the orbital map has no craters, so the rover can only dead-reckon");
    }
    return warnings;
  }
}
