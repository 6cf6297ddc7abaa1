package org.shadownav.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shadownav.api.AidKind;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.landmarks.SizeGate;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.MapQuality;
import org.shadownav.mission.ErrorModel;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Station;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.CameraRig;
import org.shadownav.render.RenderedPair;
import org.shadownav.simulation.aids.AidMaps;
import org.shadownav.simulation.aids.SiteGround;
import org.shadownav.simulation.aids.TrueGround;
import org.shadownav.simulation.layers.ComputedLayer;
import org.shadownav.simulation.layers.KeepOut;
import org.shadownav.simulation.sensing.DetectionProfile;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.simulation.sensing.ProfileStore;
import org.shadownav.simulation.sensing.RenderedSensor;
import org.shadownav.terrain.Terrain;
import org.shadownav.world.World;
import org.shadownav.world.WorldModel;

/**
 * A mission made ready to drive: everything that it names has been found and checked. It has a
 * vision unless its sensing is ideal, and a profile if that is modelled.
 *
 * @param aided the chosen aids, with their maps and the ground that those stand for
 * @param mapQuality what is believed of the orbital map's errors and gaps before any run
 * @param standIn with rendered sensing, the shipped profile of its pipeline, if there is one
 */
public record Scenario(
    Mission mission,
    LoadedSite ground,
    FilterConfiguration estimator,
    SiteGround aided,
    SizeFrequencyLaw law,
    WorldModel worlds,
    ErrorModel trueErrors,
    ErrorModel believedErrors,
    MapQuality mapQuality,
    Settings rover,
    Settings rig,
    Settings landmarks,
    Settings evaluation,
    Optional<PerceptionPipeline> pipeline,
    Optional<DetectionProfile> profile,
    Optional<DetectionProfile> standIn,
    SizeGate sizeGate) {
  /**
   * Checks a mission's settings against each other. Progress is that of measuring its detector, if
   * need be.
   */
  public static Scenario of(
      Mission mission, LoadedSite ground, PluginSet plugins, Progress progress) {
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
    String sensing = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SENSING);
    Optional<PerceptionPipeline> pipeline =
        sensing.equals("ideal")
            ? Optional.empty()
            : Optional.of(PerceptionPipeline.of(mission, plugins));
    return of(
        mission,
        ground.surveyed(mission, plugins, progress),
        FilterConfiguration.of(mission, plugins),
        pipeline,
        pipeline
            .filter(chosen -> sensing.equals("modelled"))
            .map(chosen -> ProfileStore.find(mission, chosen, progress)),
        pipeline
            .filter(chosen -> sensing.equals("rendered"))
            .flatMap(chosen -> ProfileStore.shipped(mission, chosen)));
  }

  private static Scenario of(
      Mission mission,
      LoadedSite ground,
      FilterConfiguration estimator,
      Optional<PerceptionPipeline> pipeline,
      Optional<DetectionProfile> profile,
      Optional<DetectionProfile> standIn) {
    Settings landmarks = mission.get(SettingGroup.LANDMARKS);
    double smallest = Double.MAX_VALUE;
    if (landmarks.get(LandmarkSettings.CATALOGUED)) {
      smallest = Math.min(smallest, ground.catalogue().smallestOn(ground.terrain()));
    }
    if (landmarks.get(LandmarkSettings.EXTRACTED)) {
      smallest = Math.min(smallest, ground.extraction().smallest());
    }
    ImagedMap imaged =
        landmarks.get(LandmarkSettings.IMAGED) ? ground.pictures().map() : ImagedMap.EMPTY;
    smallest =
        imaged.craters().stream()
            .mapToDouble(found -> found.crater().diameter())
            .filter(diameter -> diameter >= landmarks.get(LandmarkSettings.SMALLEST_IMAGED))
            .reduce(smallest, Math::min);
    if (landmarks.get(LandmarkSettings.STATISTICAL)) {
      smallest = Math.min(smallest, landmarks.get(LandmarkSettings.SMALLEST));
    }
    SizeFrequencyLaw law = SizeFrequencyLaw.of(ground.terrain(), ground.catalogue(), landmarks);
    Set<AidKind> aids = EvaluationSettings.aids(mission.get(SettingGroup.EVALUATION));
    estimator.require(aids);
    AidMaps maps =
        AidMaps.of(
            aids,
            Optional.of(ground.terrain()),
            ground.pictures().forRelief()::get,
            AidMaps.DemPlacement.within(ErrorModel.believedIn(mission).map().demOffset()));
    return new Scenario(
        mission,
        ground,
        estimator,
        new SiteGround(maps, ground.terrain(), landmarks.get(LandmarkSettings.DEM_ERROR)),
        law,
        new WorldModel(
            ground.extraction(),
            ground.catalogue(),
            law,
            new MapQuality(landmarks, ground.shadow()::covers, imaged),
            maps.uses(AidKind.CRATERS),
            maps.matchesPictures()),
        ErrorModel.trueIn(mission),
        ErrorModel.believedIn(mission),
        new MapQuality(
            mission.asBelieved().get(SettingGroup.LANDMARKS), ground.shadow()::covers, imaged),
        mission.get(SettingGroup.ROVER),
        mission.get(SettingGroup.RIG),
        landmarks,
        mission.get(SettingGroup.EVALUATION),
        pipeline,
        profile,
        standIn,
        SizeGate.of(smallest, landmarks));
  }

  /** The same with another value for a setting of the rover or of the landmarks. */
  public Scenario with(SettingGroup group, Setting<?> setting, Object value) {
    return with(mission.with(group, setting.key(), value));
  }

  /** The same for a mission that differs only in such settings. */
  public Scenario with(Mission other) {
    return of(other, ground, estimator, pipeline, profile, standIn);
  }

  /** The aids that correct the odometry. */
  public Set<AidKind> aids() {
    return aided.maps().aids();
  }

  /** Whether those are the paper's, which is the default. */
  public boolean usesCratersAlone() {
    return aids().equals(Set.of(AidKind.CRATERS));
  }

  public Terrain terrain() {
    return ground.terrain();
  }

  /** The plug-ins that it uses. */
  public List<InstalledPlugin<?>> plugins() {
    List<InstalledPlugin<?>> used =
        new ArrayList<>(
            List.<InstalledPlugin<?>>of(
                ground.source(), estimator.filter(), estimator.resampler()));
    pipeline
        .map(PerceptionPipeline::perception)
        .ifPresent(perception -> used.addAll(List.of(perception.detector(), perception.stereo())));
    ground.pictures().finder().ifPresent(used::add);
    ground.layers().all().stream()
        .flatMap(layer -> layer.values().computed().stream())
        .map(ComputedLayer::plugin)
        .distinct()
        .forEach(used::add);
    return used;
  }

  /** The settings that bear on it, by group. */
  public Map<SettingGroup, Settings> settings() {
    List<SettingGroup> groups = new ArrayList<>(SettingGroup.CORE);
    SettingGroup.BELIEVED.stream()
        .filter(group -> !mission.stored(group).isEmpty())
        .forEach(groups::add);
    pipeline.ifPresent(any -> groups.add(PerceptionPipeline.PERCEPTION));
    plugins().forEach(installed -> groups.add(SettingGroup.of(installed.kind(), installed)));
    Map<SettingGroup, Settings> settings = new LinkedHashMap<>();
    groups.stream()
        .filter(group -> !group.settings().isEmpty())
        .forEach(group -> settings.put(group, mission.get(group)));
    return settings;
  }

  /** The same with another number of runs. Its mission still says how many were asked for. */
  public Scenario after(int count) {
    Settings fewer =
        mission
            .with(SettingGroup.EVALUATION, EvaluationSettings.RUNS.key(), count)
            .get(SettingGroup.EVALUATION);
    return new Scenario(
        mission,
        ground,
        estimator,
        aided,
        law,
        worlds,
        trueErrors,
        believedErrors,
        mapQuality,
        rover,
        rig,
        landmarks,
        fewer,
        pipeline,
        profile,
        standIn,
        sizeGate);
  }

  public int runs() {
    return evaluation.get(EvaluationSettings.RUNS);
  }

  /** The position error, in metres, past which a run is lost. */
  public double limit() {
    return evaluation.get(EvaluationSettings.LIMIT);
  }

  /** The metres within which the rover must arrive at a station. */
  public double toleranceOf(Station station) {
    return station.tolerance().orElse(limit());
  }

  /** Degrees. */
  public double slopeLimit() {
    return rover.get(RoverSettings.MAX_SLOPE);
  }

  /** The seed of a run, counting from 1. Routes share it, so they meet the same luck. */
  public long seedOf(int run) {
    return Seeds.of(evaluation.get(EvaluationSettings.SEED), run);
  }

  /** The ground that no route may enter. */
  public KeepOut keptOut() {
    return ground.keepOut(mission);
  }

  /** The craters of a run. */
  public World world(int run) {
    return worlds.draw(seedOf(run));
  }

  /** Renders what a rig sees from a place on the map, in the world of a run. */
  public RenderedPair shoot(CameraRig cameras, int run, MapPoint position, double heading) {
    World world = world(run);
    return RenderedSensor.shoot(
        cameras,
        world,
        groundFor(AidKind.RELIEF, world, run),
        seedOf(run),
        world.frame().toGround(position),
        heading);
  }

  /** The ground that an aid meets in a run, if that aid is chosen. */
  public Optional<TrueGround> groundFor(AidKind aid, World world, int run) {
    return aids().contains(aid) ? Optional.of(aided.draw(world, seedOf(run))) : Optional.empty();
  }

  /** The same with modelled sensing in place of rendered, where that needs no measuring. */
  public Scenario modelledIfShipped() {
    return standIn.isPresent()
        ? of(mission, ground, estimator, pipeline, standIn, Optional.empty())
        : this;
  }

  /** The same with ideal sensing in place of rendered, for drives that only measure time. */
  public Scenario unrendered() {
    return isRendered()
        ? of(mission, ground, estimator, Optional.empty(), Optional.empty(), Optional.empty())
        : this;
  }

  /** Whether every frame is rendered. */
  public boolean isRendered() {
    return pipeline.isPresent() && profile.isEmpty();
  }

  /** Whether the orbital map has catalogued craters. */
  public boolean mapsCatalogued() {
    return landmarks.get(LandmarkSettings.CATALOGUED) && ground.cratersOnDem() > 0;
  }

  /** Whether the craters that the DEM resolves, if there are any, are on the orbital map. */
  public boolean mapsExtracted() {
    return landmarks.get(LandmarkSettings.EXTRACTED)
        && ground.extraction().smallest() < DemCraterSearch.WIDEST_LANDMARK;
  }

  /** How many craters from the site's pictures are on the orbital map. */
  public long imagedCraters() {
    MapQuality quality = worlds.quality();
    return quality.imaged().craters().stream()
        .filter(found -> quality.isMapped(found.crater()))
        .count();
  }

  /** Whether the orbital map has synthetic, statistical craters. */
  public boolean mapsStatistical() {
    return aids().contains(AidKind.CRATERS)
        && landmarks.get(LandmarkSettings.STATISTICAL)
        && law.perSquareMetre() > 0
        && trueErrors.map().missedShare() < 1;
  }

  /** What a user should hear before trusting the result. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    plugins().forEach(installed -> warnings.addAll(PluginRequirements.ignored(mission, installed)));
    mission.routes().forEach(route -> route.stopPastEnd().ifPresent(warnings::add));
    List<Crater> craters = ground.catalogue().craters();
    String file = mission.site().craters().map(Path::toString).orElse(mission.site().dem());
    if (!craters.isEmpty() && ground.cratersOnDem() == 0) {
      warnings.add(
          file + ": none of its " + Text.count(craters.size(), "crater") + " lies on the DEM");
    }
    if (!craters.isEmpty() && craters.stream().allMatch(crater -> crater.diameter() < 1)) {
      warnings.add(file + ": every diameter is under 1 m; they are read as metres, not kilometres");
    }
    if (usesCratersAlone() && !mapsCatalogued() && !mapsStatistical() && imagedCraters() == 0) {
      warnings.add(
          mapsExtracted()
              ? "the orbital map has no craters but those that the DEM resolves, which are wide and"
                  + " few"
              : "the orbital map has no craters, so the rover can only dead-reckon");
    }
    return warnings;
  }
}
