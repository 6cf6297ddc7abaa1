package org.shadownav.ui.map;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.Place;
import org.shadownav.application.LocalizabilityMap;
import org.shadownav.base.text.Times;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.craters.CraterEditor;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.model.map.Layer;
import org.shadownav.ui.model.map.MapCamera;
import org.shadownav.ui.model.map.MapState;
import org.shadownav.ui.model.results.Playback;

/**
 * All that one picture shows: an immutable snapshot of the planner.
 *
 * @param results of each route, where it has one that is not outdated
 * @param pointer metres along the selected route that a chart points at
 * @param hint one line for the top of the picture; may be empty
 */
public record MapScene(
    MapCamera camera,
    boolean flat,
    GroundLayers imagery,
    List<KeepOutZone> zones,
    List<Place> sketch,
    List<Route> routes,
    List<Optional<RouteSummary>> results,
    double limit,
    Selection selection,
    boolean drawing,
    Optional<Crater> editedCrater,
    Optional<Recording> recording,
    int frame,
    OptionalDouble pointer,
    String hint) {
  /** Pixels. */
  private static final double SMALLEST_SITE = 40;

  /** Takes a snapshot, on the UI thread. */
  public static MapScene of(PlannerModel planner, String notice) {
    MissionDocument document = planner.document();
    Mission mission = document.mission();
    MapState map = planner.map();
    Playback playback = planner.playback();
    Map<Layer, Double> opacities = new EnumMap<>(Layer.class);
    Stream.of(Layer.values())
        .forEach(layer -> opacities.put(layer, map.appearanceOf(layer).opacity()));
    Map<Layer, Raster> rasters = new EnumMap<>(Layer.class);
    rasters.putAll(planner.computedLayers().rasters());
    rasters.keySet().removeIf(layer -> !map.appearanceOf(layer).visible());
    Optional<GroundLayers.RunCraters> draw =
        playback
            .scenario()
            .filter(Scenario::mapsStatistical)
            .map(scenario -> new GroundLayers.RunCraters(scenario, playback.run()));
    GroundLayers imagery =
        new GroundLayers(
            document.site(),
            opacities,
            rasters,
            PictureLayers.of(planner.pictures()),
            mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.LIMIT),
            mission.get(SettingGroup.ROVER).get(RoverSettings.MAX_SLOPE),
            mission.get(SettingGroup.LANDMARKS).get(LandmarkSettings.CATALOGUED),
            mission.get(SettingGroup.LANDMARKS).get(LandmarkSettings.EXTRACTED),
            playback.log().map(log -> new GroundLayers.LogMap(log.map())),
            draw);
    return new MapScene(
        map.camera(),
        map.isFlat(),
        imagery,
        mission.zones(),
        planner.picker().places(),
        mission.routes(),
        mission.routes().stream().map(planner.results()::of).toList(),
        mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.LIMIT),
        document.selection(),
        planner.routes().isDrawing(),
        planner.craters().selected(),
        playback.shown(),
        playback.frame(),
        playback.distance(),
        hint(planner, notice));
  }

  private static String hint(PlannerModel planner, String notice) {
    if (planner.picker().purpose().isPresent()) {
      return planner.picker().purpose().orElseThrow().hint();
    }
    if (planner.craters().isEditing()) {
      return CraterEditor.HINT;
    }
    if (planner.routes().isDrawing()) {
      return "Click to add "
          + (planner.routes().isPlacingStations() ? "stations" : "waypoints")
          + ". Double-click or press Enter to finish, or click the start to return there.";
    }
    if (notice.isEmpty() && planner.map().appearanceOf(Layer.SHADOWS).visible()) {
      return "Shadows at " + Times.text(planner.computedLayers().time());
    }
    Optional<LocalizabilityMap> localizability = planner.computedLayers().localizability();
    if (notice.isEmpty() && localizability.isPresent()) {
      return localizability.get().basis();
    }
    return notice.isEmpty() && planner.document().mission().routes().isEmpty()
        ? "Choose Place Stations or Draw Route, then click on the terrain."
        : notice;
  }

  /** Whether the camera is so far away that the routes cannot be made out. */
  boolean showsSiteAsPoint() {
    return Math.max(terrain().bounds().width(), terrain().bounds().height())
        < SMALLEST_SITE * camera.scale();
  }

  Terrain terrain() {
    return imagery.site().terrain();
  }
}
