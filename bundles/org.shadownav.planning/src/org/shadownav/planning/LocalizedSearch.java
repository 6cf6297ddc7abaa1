package org.shadownav.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.sensing.ObservationModel;

/**
 * The search for routes on which the rover stays localized. All levels of risk aversion share its
 * roadmaps.
 */
final class LocalizedSearch {
  private final Scenario scenario;
  private final TraversabilityGrid traversability;
  private final Itinerary itinerary;
  private final ObservationModel observations;
  private final List<Crater> craters;
  private final ObservationPredictor predictor;
  private final Map<List<MapPoint>, Roadmap> roadmaps = new HashMap<>();

  LocalizedSearch(
      Scenario scenario,
      TraversabilityGrid traversability,
      Itinerary itinerary,
      Progress progress) {
    this.scenario = scenario;
    this.traversability = traversability;
    this.itinerary = itinerary;
    observations = new ObservationModel(scenario, progress);
    double coarse =
        traversability.cell() > 1.5 * scenario.terrain().resolution()
            ? 16 * traversability.cell()
            : 0;
    craters = observations.landmarks(Bounds.of(traversability.grid), coarse, progress);
    predictor = new ObservationPredictor(scenario, traversability, observations, craters);
  }

  /**
   * Searches around a drivable path. The uncertainty at the end of one leg is that at the start of
   * the next.
   *
   * @param surcharge the extra cost of a metre at a place
   */
  PlannedPath find(
      PlannedPath drivable,
      RiskAversion aversion,
      ToDoubleFunction<MapPoint> surcharge,
      Progress progress) {
    ErrorGrowth growth = new ErrorGrowth(scenario);
    BeliefNode.CostModel costs =
        new BeliefNode.CostModel(
            growth.bias(),
            1 / growth.meanDriftFactor(),
            scenario.rover().get(RoverSettings.DRIFT_TAIL) / growth.meanDriftFactor(),
            growth.noise(),
            scenario.landmarks().get(LandmarkSettings.MAP_ERROR),
            scenario.landmarks().get(LandmarkSettings.DEM_OFFSET),
            scenario.limit() / aversion.margin,
            aversion.riskWeight,
            surcharge);
    Mission mission = scenario.mission();
    BeliefSearch search = new BeliefSearch(traversability, predictor, costs);
    StopSelection selection =
        new StopSelection(
            mission,
            traversability,
            predictor,
            costs,
            PowerAnalysis.pace(
                mission, PowerAnalysis.speed(mission, itinerary.outline().schedule())));
    BeliefNode belief = BeliefNode.start(scenario.rover().get(RoverSettings.START_ERROR), costs);
    List<List<MapPoint>> lines = new ArrayList<>();
    for (List<MapPoint> leg : drivable.legs()) {
      if (itinerary.outline().stopAt(lines.size()).isPresent()) {
        belief = belief.along(List.of(predictor.panorama(leg.get(0))), costs);
      }
      BeliefSearch.Found found;
      if (itinerary.free().contains(lines.size())) {
        Roadmap map =
            roadmaps.computeIfAbsent(
                leg, line -> new Roadmap(traversability, predictor, line, craters, observations));
        found = selection.along(search.across(map, belief, progress).line(), belief);
      } else {
        found =
            new BeliefSearch.Found(
                leg, belief.along(predictor.segments(leg.get(0), leg.get(1)), costs));
      }
      lines.add(found.line());
      belief = found.belief();
    }
    return new PlannedPath(lines, selection.stops());
  }
}
