package org.shadownav.ui.map;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.base.Times;
import org.shadownav.mission.EvaluationSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Route;
import org.shadownav.mission.RoverSettings;
import org.shadownav.mission.SettingGroup;
import org.shadownav.mission.Zone;
import org.shadownav.simulation.Evaluation;
import org.shadownav.simulation.Recording;
import org.shadownav.simulation.RouteResult;
import org.shadownav.simulation.Scenario;
import org.shadownav.terrain.LandmarkSettings;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.Camera;
import org.shadownav.ui.model.Document;
import org.shadownav.ui.model.Layer;
import org.shadownav.ui.model.MapState;
import org.shadownav.ui.model.Planner;
import org.shadownav.ui.model.Playback;
import org.shadownav.ui.model.Selection;

/**
 * All that one picture shows: an immutable snapshot of the planner.
 *
 * @param results of each route, where it has one that is not outdated
 * @param pointer metres along the selected route that a chart points at
 * @param hint one line for the top of the picture; may be empty
 */
public record Scene(
    Camera camera,
    boolean flat,
    Imagery imagery,
    List<Zone> zones,
    List<Place> sketch,
    List<Route> routes,
    List<Optional<RouteResult>> results,
    double limit,
    Selection selection,
    boolean drawing,
    Optional<Recording> recording,
    int frame,
    OptionalDouble pointer,
    String hint) {
  /** Takes a snapshot, on the UI thread. */
  public static Scene of(Planner planner, String notice) {
    Document document = planner.document();
    Mission mission = document.mission();
    MapState map = planner.map();
    Playback playback = planner.playback();
    Map<Layer, Double> opacities = new EnumMap<>(Layer.class);
    Stream.of(Layer.values()).forEach(layer -> opacities.put(layer, map.lookOf(layer).opacity()));
    Map<Layer, Raster> rasters = new EnumMap<>(Layer.class);
    rasters.putAll(planner.shading().rasters());
    rasters.keySet().removeIf(layer -> !map.lookOf(layer).visible());
    Optional<Imagery.Draw> draw =
        playback
            .shown()
            .filter(shown -> playback.log().isEmpty())
            .flatMap(
                shown ->
                    planner
                        .results()
                        .evaluation()
                        .map(Evaluation::scenario)
                        .filter(Scenario::mapsStatistical)
                        .map(scenario -> new Imagery.Draw(scenario, playback.run())));
    Imagery imagery =
        new Imagery(
            document.site(),
            opacities,
            rasters,
            mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.LIMIT),
            mission.get(SettingGroup.ROVER).get(RoverSettings.MAX_SLOPE),
            mission.get(SettingGroup.LANDMARKS).get(LandmarkSettings.EXTRACTED),
            playback.log().map(log -> new Imagery.LogMap(log.map())),
            draw);
    return new Scene(
        map.camera(),
        map.isFlat(),
        imagery,
        mission.zones(),
        planner.sketch().places(),
        mission.routes(),
        mission.routes().stream().map(planner.results()::of).toList(),
        mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.LIMIT),
        document.selection(),
        planner.routes().isDrawing(),
        playback.shown(),
        playback.frame(),
        playback.distance(),
        hint(planner, notice));
  }

  private static String hint(Planner planner, String notice) {
    if (planner.sketch().purpose().isPresent()) {
      return planner.sketch().purpose().orElseThrow().hint();
    }
    if (planner.routes().isDrawing()) {
      return "Click to add waypoints. Double-click or press Enter to finish.";
    }
    if (notice.isEmpty() && planner.map().lookOf(Layer.SHADOWS).visible()) {
      return "Shadows at " + Times.text(planner.shading().time());
    }
    return notice.isEmpty() && planner.document().mission().routes().isEmpty()
        ? "Choose Draw Route, then click on the terrain."
        : notice;
  }

  Terrain terrain() {
    return imagery.site().terrain();
  }
}
