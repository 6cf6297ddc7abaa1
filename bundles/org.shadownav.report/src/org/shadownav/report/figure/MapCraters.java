package org.shadownav.report.figure;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.landmarks.imaged.MapQuality;
import org.shadownav.simulation.Scenario;

/** The craters that a map shows. Where there are too many to draw, they are the largest. */
record MapCraters(List<Crater> catalogued, List<Crater> imaged, List<Crater> extracted) {
  private static final int MOST = 5000;

  /** For a map of a rectangle, with pixels of so many metres. */
  static MapCraters of(Scenario scenario, Bounds bounds, double pixel) {
    MapQuality quality = scenario.worlds().quality();
    return new MapCraters(
        scenario.mapsCatalogued()
            ? widest(scenario.ground().catalogue().craters().stream(), bounds)
            : List.of(),
        widest(
            quality.imaged().catalogue().craters().stream()
                .filter(crater -> quality.isMapped(crater) && crater.diameter() > 4 * pixel),
            bounds),
        scenario.mapsExtracted() && 8 * pixel < DemCraterSearch.WIDEST_LANDMARK
            ? scenario
                .ground()
                .extraction()
                .near(
                    bounds.centre(),
                    Math.hypot(bounds.width(), bounds.height()) / 2,
                    4 * pixel,
                    DemCraterSearch.WIDEST_LANDMARK)
            : List.of());
  }

  private static List<Crater> widest(Stream<Crater> craters, Bounds bounds) {
    return craters
        .filter(
            crater ->
                bounds
                    .grow(crater.diameter() / 2)
                    .contains(crater.centre().x(), crater.centre().y()))
        .sorted(Comparator.comparingDouble(crater -> -crater.diameter()))
        .limit(MOST)
        .toList();
  }
}
