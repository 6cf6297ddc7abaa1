package org.shadownav.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.planning.belief.BeliefNode;
import org.shadownav.planning.belief.BeliefSearch;
import org.shadownav.planning.belief.ObservationPredictor;
import org.shadownav.planning.belief.Roadmap;
import org.shadownav.planning.grid.Polylines;
import org.shadownav.planning.grid.TraversabilityGrid;
import org.shadownav.simulation.ObservationModel;
import org.shadownav.simulation.Scenario;

/**
 * The search for routes on which the rover stays localized. All levels of risk aversion share its
 * roadmaps.
 */
final class LocalizedSearch {
  /** Metres from the shortest path within which the DEM is searched for its smallest craters. */
  private static final double CORRIDOR = 1500;

  /** Cells of the grid across the smallest crater that is extracted elsewhere. */
  private static final double WIDE = 64;

  private final Scenario scenario;
  private final TraversabilityGrid traversability;
  private final Itinerary itinerary;
  private final ObservationModel observations;
  private final List<Crater> craters;
  private final ObservationPredictor predictor;
  private final Map<List<MapPoint>, Roadmap> roadmaps = new HashMap<>();

  LocalizedSearch(Scenario scenario, SearchArea area, Itinerary itinerary, Progress progress) {
    this.scenario = scenario;
    traversability = area.grid();
    this.itinerary = itinerary;
    observations = new ObservationModel(scenario, progress);
    craters = landmarks(area.shortest(), progress);
    predictor = new ObservationPredictor(scenario, traversability, observations, craters);
  }

  /** Extraction is slow, so most of it is kept to a corridor, which grows only with the length. */
  private List<Crater> landmarks(PlannedPath shortest, Progress progress) {
    Bounds all = Bounds.of(traversability.grid);
    double cell = traversability.cell();
    double narrowest = cell > 1.5 * scenario.terrain().resolution() ? WIDE / 4 * cell : 0;
    Set<Crater> found = new LinkedHashSet<>(observations.landmarks(all, WIDE * cell, progress));
    for (int leg : new TreeSet<>(itinerary.free())) {
      for (MapPoint point : Polylines.split(shortest.legs().get(leg), CORRIDOR / 2)) {
        found.addAll(
            observations.landmarks(
                Bounds.at(point).grow(CORRIDOR).within(all), narrowest, progress));
      }
    }
    return List.copyOf(found);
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
    BeliefNode.CostModel costs =
        BeliefNode.CostModel.of(
            scenario.believedErrors(),
            scenario.limit() / aversion.margin,
            aversion.riskWeight,
            surcharge);

    BeliefNode belief = BeliefNode.start(scenario.believedErrors().rover().startError(), costs);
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
        double tolerance =
            itinerary
                .outline()
                .stationAt(lines.size() + 1)
                .map(scenario::toleranceOf)
                .orElse(Double.POSITIVE_INFINITY);
        found =
            new BeliefSearch(traversability, predictor, costs, tolerance / aversion.margin)
                .across(map, belief, progress);
      } else {
        found =
            new BeliefSearch.Found(
                leg, belief.along(predictor.segments(leg.get(0), leg.get(1)), costs));
      }
      lines.add(found.line());
      belief = found.belief();
    }
    return new PlannedPath(lines);
  }
}
