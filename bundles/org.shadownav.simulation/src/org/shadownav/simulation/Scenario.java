package org.shadownav.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.Seeds;
import org.shadownav.base.Text;
import org.shadownav.mission.EvaluationSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.RigSettings;
import org.shadownav.mission.RoverSettings;
import org.shadownav.mission.SettingGroup;
import org.shadownav.plugins.Installed;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.Rig;
import org.shadownav.render.Scenery;
import org.shadownav.render.Shot;
import org.shadownav.terrain.CraterLaw;
import org.shadownav.terrain.LandmarkSettings;
import org.shadownav.terrain.Terrain;
import org.shadownav.terrain.World;

/**
 * A mission made ready to drive: everything that it names has been found and checked. It has a
 * vision unless its sensing is ideal, and a profile if that is modelled.
 */
public record Scenario(
    Mission mission,
    Ground ground,
    Estimator estimator,
    CraterLaw law,
    Settings rover,
    Settings rig,
    Settings landmarks,
    Settings evaluation,
    Optional<Vision> vision,
    Optional<DetectionProfile> profile,
    double sizeGate) {
  /**
   * Checks a mission's settings against each other. Progress is that of measuring its detector, if
   * need be.
   */
  public static Scenario of(Mission mission, Ground ground, PluginSet plugins, Progress progress) {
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
    Settings evaluation = mission.get(SettingGroup.EVALUATION);
    String sensing = evaluation.get(EvaluationSettings.SENSING);
    Optional<Vision> vision =
        sensing.equals("ideal") ? Optional.empty() : Optional.of(Vision.of(mission, plugins));
    double smallest = Double.MAX_VALUE;
    if (landmarks.get(LandmarkSettings.CATALOGUED)) {
      smallest = Math.min(smallest, ground.catalogue().smallestOn(ground.terrain()));
    }
    if (landmarks.get(LandmarkSettings.EXTRACTED)) {
      smallest = Math.min(smallest, ground.terrain().craters().smallest());
    }
    if (landmarks.get(LandmarkSettings.STATISTICAL)) {
      smallest = Math.min(smallest, landmarks.get(LandmarkSettings.SMALLEST));
    }
    return new Scenario(
        mission,
        ground,
        Estimator.of(mission, plugins),
        CraterLaw.of(ground.terrain(), ground.catalogue(), landmarks),
        mission.get(SettingGroup.ROVER),
        rig,
        landmarks,
        evaluation,
        vision,
        vision
            .filter(chosen -> sensing.equals("modelled"))
            .map(chosen -> Profiles.find(mission, chosen, progress)),
        smallest * landmarks.get(LandmarkSettings.SIZE_GATE));
  }

  public Terrain terrain() {
    return ground.terrain();
  }

  /** The plug-ins that it uses. */
  public List<Installed<?>> plugins() {
    List<Installed<?>> used =
        new ArrayList<>(List.<Installed<?>>of(ground.source(), estimator.resampler()));
    vision
        .map(Vision::perception)
        .ifPresent(perception -> used.addAll(List.of(perception.detector(), perception.stereo())));
    return used;
  }

  /** The settings that bear on it, by group. */
  public Map<SettingGroup, Settings> settings() {
    List<SettingGroup> groups = new ArrayList<>(SettingGroup.CORE);
    groups.add(Estimator.groupOf(estimator.filter()));
    vision.ifPresent(any -> groups.add(Vision.PERCEPTION));
    plugins().forEach(installed -> groups.add(SettingGroup.of(installed.kind(), installed)));
    Map<SettingGroup, Settings> settings = new LinkedHashMap<>();
    groups.stream()
        .filter(group -> !group.settings().isEmpty())
        .forEach(group -> settings.put(group, mission.get(group)));
    return settings;
  }

  /** The same, cut short after so many runs. Its mission still says how many were asked for. */
  Scenario after(int count) {
    Settings fewer =
        mission
            .with(SettingGroup.EVALUATION, EvaluationSettings.RUNS.key(), count)
            .get(SettingGroup.EVALUATION);
    return new Scenario(
        mission, ground, estimator, law, rover, rig, landmarks, fewer, vision, profile, sizeGate);
  }

  /** How many runs the mission asks for. */
  public int runsAsked() {
    return mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.RUNS);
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

  /** Renders what a rig sees from a place, in the world of a run. */
  public Shot shoot(Rig cameras, int run, MapPoint position, double heading) {
    long seed = seedOf(run);
    return Shot.of(
        Scenery.of(terrain(), world(run), law, position, seed),
        position,
        heading,
        cameras,
        Seeds.of(seed, position.hashCode()));
  }

  /** A new sensor for a run. */
  Sensor sensor(World world, int run) {
    if (profile.isPresent()) {
      return new ModelledSensor(this, world, run, profile.get());
    }
    return isRendered()
        ? new RenderedSensor(this, world, run)
        : new IdealSensor(world, terrain(), rig);
  }

  /** Whether every frame is rendered. */
  public boolean isRendered() {
    return vision.isPresent() && profile.isEmpty();
  }

  /** Whether the orbital map has catalogued craters. */
  public boolean mapsCatalogued() {
    return landmarks.get(LandmarkSettings.CATALOGUED) && ground.cratersOnDem() > 0;
  }

  /** Whether the craters that the DEM resolves, if there are any, are on the orbital map. */
  public boolean mapsExtracted() {
    return landmarks.get(LandmarkSettings.EXTRACTED)
        && terrain().craters().smallest() < World.WIDEST_EXTRACTED;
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
    plugins().forEach(installed -> warnings.addAll(Needs.ignored(mission, installed)));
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
      warnings.add(
          mapsExtracted()
              ? "the orbital map has no craters but those that the DEM resolves, which are wide and"
                  + " few"
              : "the orbital map has no craters, so the rover can only dead-reckon");
    }
    return warnings;
  }
}
