package org.shadownav.planning;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.sensing.ObservationModel;

/**
 * The search for routes on which the rover stays localized. All levels of risk aversion share its
 * roadmaps.
 */
final class LocalizedSearch {
  private final Scenario scenario;
  private final TraversabilityGrid traversability;
  private final ObservationPredictor predictor;
  private final List<Roadmap> legs;

  LocalizedSearch(
      Scenario scenario,
      TraversabilityGrid traversability,
      List<List<MapPoint>> shortest,
      Progress progress) {
    this.scenario = scenario;
    this.traversability = traversability;
    ObservationModel observations = new ObservationModel(scenario, progress);
    double coarse =
        traversability.cell() > 1.5 * scenario.terrain().resolution()
            ? 16 * traversability.cell()
            : 0;
    List<Crater> craters = observations.landmarks(Bounds.of(traversability.grid), coarse, progress);
    predictor = new ObservationPredictor(traversability, observations, craters, mapError());
    legs =
        shortest.stream()
            .map(leg -> new Roadmap(traversability, predictor, leg, craters, observations))
            .toList();
  }

  private double mapError() {
    return scenario.landmarks().get(LandmarkSettings.MAP_ERROR);
  }

  /** A line for each leg. The uncertainty at the end of one is that at the start of the next. */
  List<List<MapPoint>> find(RiskAversion aversion, Progress progress) {
    Settings rover = scenario.rover();
    BeliefNode.CostModel costs =
        new BeliefNode.CostModel(
            Math.pow(rover.get(RoverSettings.DRIFT), 2) / 2,
            Math.pow(rover.get(RoverSettings.NOISE), 2),
            mapError(),
            scenario.limit() / aversion.margin,
            aversion.riskWeight);
    BeliefSearch search = new BeliefSearch(traversability, predictor, costs);
    BeliefNode belief = BeliefNode.start(rover.get(RoverSettings.START_ERROR), costs);
    List<List<MapPoint>> lines = new ArrayList<>();
    for (Roadmap leg : legs) {
      BeliefSearch.Found found = search.across(leg, belief, progress);
      lines.add(found.line());
      belief = found.belief();
    }
    return lines;
  }
}
