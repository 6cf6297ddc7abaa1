package org.shadownav.ui.map;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.Place;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.craters.CraterEditor;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.model.map.DrawnLayer;
import org.shadownav.ui.model.map.Layer;
import org.shadownav.ui.model.map.MapCamera;
import org.shadownav.ui.model.map.MapState;
import org.shadownav.ui.model.map.PointPicker;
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
    boolean measuring,
    List<Route> routes,
    List<Boolean> hidden,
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

  private static final double DETAILED = 1300;

  /** Takes a snapshot, on the UI thread. */
  public static MapScene of(PlannerModel planner, String notice) {
    MissionDocument document = planner.document();
    Mission mission = document.mission();
    MapState map = planner.map();
    Playback playback = planner.playback();
    List<DrawnLayer> values = planner.layers().drawn();
    Map<Layer, Double> opacities =
        Stream.of(
                Layer.GROUND.stream(),
                Layer.MARKS.stream(),
                values.stream().map(layer -> layer.source().layer()))
            .flatMap(layers -> layers)
            .collect(Collectors.toMap(layer -> layer, layer -> map.appearanceOf(layer).opacity()));
    Optional<GroundLayers.RunCraters> draw =
        playback
            .scenario()
            .filter(Scenario::mapsStatistical)
            .map(scenario -> new GroundLayers.RunCraters(scenario, playback.run()));
    GroundLayers imagery =
        new GroundLayers(
            document.site(),
            opacities,
            values,
            PictureLayers.of(planner.pictures()),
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
        planner.picker().purpose().equals(Optional.of(PointPicker.Purpose.RULER)),
        mission.routes(),
        mission.routes().stream().map(map::isHidden).toList(),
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
      return planner.picker().hint();
    }
    if (planner.craters().isEditing()) {
      return CraterEditor.HINT;
    }
    if (planner.routes().isDrawing()) {
      return "Click to add "
          + (planner.routes().isPlacingStations() ? "stations" : "waypoints")
          + ". Double-click or press Enter to finish, or click the start to return there.";
    }
    Optional<String> caption =
        planner.layers().drawn().stream()
            .map(DrawnLayer::caption)
            .filter(text -> !text.isEmpty())
            .reduce((lower, upper) -> upper);
    if (notice.isEmpty() && caption.isPresent()) {
      return caption.get();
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

  /** The index of the selected route; -1 if there is none, or if it is hidden. */
  int selected() {
    return selection.route() >= 0 && hidden.get(selection.route()) ? -1 : selection.route();
  }

  /**
   * Whether the selected route is drawn so large that there is room to mark where its runs went
   * wrong.
   */
  boolean showsDetail() {
    return selected() >= 0
        && Bounds.around(
                    routes.get(selected()).waypoints().stream()
                        .map(terrain().projection()::toMap)
                        .toList())
                .grow(1)
                .diagonal()
            > DETAILED * camera.scale();
  }

  Terrain terrain() {
    return imagery.site().terrain();
  }
}
