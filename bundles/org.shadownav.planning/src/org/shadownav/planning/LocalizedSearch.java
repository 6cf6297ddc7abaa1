package org.shadownav.planning;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;
import org.shadownav.mission.RoverSettings;
import org.shadownav.simulation.Prospect;
import org.shadownav.simulation.Scenario;
import org.shadownav.terrain.Bounds;
import org.shadownav.terrain.LandmarkSettings;

/** The search for routes on which the rover stays localized. Its roadmaps serve every caution. */
final class LocalizedSearch {
  private final Scenario scenario;
  private final Board board;
  private final Scout scout;
  private final List<Roadmap> legs;

  LocalizedSearch(
      Scenario scenario, Board board, List<List<MapPoint>> shortest, Progress progress) {
    this.scenario = scenario;
    this.board = board;
    Prospect prospect = new Prospect(scenario, progress);
    double coarse = board.cell() > 1.5 * scenario.terrain().resolution() ? 16 * board.cell() : 0;
    List<Crater> craters = prospect.landmarks(Bounds.of(board.grid), coarse, progress);
    scout = new Scout(board, prospect, craters, mapError());
    legs = shortest.stream().map(leg -> new Roadmap(board, scout, leg, craters, prospect)).toList();
  }

  private double mapError() {
    return scenario.landmarks().get(LandmarkSettings.MAP_ERROR);
  }

  /** A line for each leg. The uncertainty at the end of one is that at the start of the next. */
  List<List<MapPoint>> find(Caution caution, Progress progress) {
    Settings rover = scenario.rover();
    Trip.Terms terms =
        new Trip.Terms(
            Math.pow(rover.get(RoverSettings.DRIFT), 2) / 2,
            Math.pow(rover.get(RoverSettings.NOISE), 2),
            mapError(),
            scenario.limit() / caution.margin,
            caution.price);
    BeliefSearch search = new BeliefSearch(board, scout, terms);
    Trip trip = Trip.start(rover.get(RoverSettings.START_ERROR), terms);
    List<List<MapPoint>> lines = new ArrayList<>();
    for (Roadmap leg : legs) {
      BeliefSearch.Found found = search.across(leg, trip, progress);
      lines.add(found.line());
      trip = found.trip();
    }
    return lines;
  }
}
