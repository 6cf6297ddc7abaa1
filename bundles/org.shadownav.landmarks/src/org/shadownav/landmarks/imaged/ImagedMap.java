package org.shadownav.landmarks.imaged;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.Crater;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.extraction.DemCraterSearch;

/**
 * The landmarks that a site's orbital pictures give, on the site's plane, after a planner's edits.
 * It is immutable, and safe to use from many threads.
 */
public final class ImagedMap {
  /** That of a site with no pictures. */
  public static final ImagedMap EMPTY = new ImagedMap(CraterSurvey.NONE, CraterEdits.NONE);

  private final CraterSurvey survey;
  private final CraterEdits edits;
  private final List<FoundCrater> craters;
  private final CraterCatalogue catalogue;
  private final double completeness;

  public ImagedMap(CraterSurvey survey, CraterEdits edits) {
    this.survey = survey;
    this.edits = edits;
    craters = edits.applyTo(survey.found(), survey.plane());
    catalogue = new CraterCatalogue(craters.stream().map(FoundCrater::crater).toList());
    // The finder was measured at the usual threshold; a higher one leaves out more real craters.
    double usual = expectedReal(CraterEdits.NONE.threshold());
    completeness =
        Math.min(
            1,
            survey.accuracy().completeness()
                * (usual == 0 ? 1 : expectedReal(edits.threshold()) / usual));
  }

  private double expectedReal(double threshold) {
    return survey.found().stream()
        .mapToDouble(FoundCrater::confidence)
        .filter(confidence -> confidence >= threshold)
        .sum();
  }

  /** The same search with other edits. */
  public ImagedMap with(CraterEdits others) {
    return others.equals(edits) ? this : new ImagedMap(survey, others);
  }

  public CraterSurvey survey() {
    return survey;
  }

  public CraterEdits edits() {
    return edits;
  }

  /** The craters on the map. Those that a planner added have a confidence of 1. */
  public List<FoundCrater> craters() {
    return craters;
  }

  /** The same craters, under the same indices, for searching by place. */
  public CraterCatalogue catalogue() {
    return catalogue;
  }

  /** The craters whose rims pass within a distance of a point. */
  public List<FoundCrater> near(MapPoint point, double distance) {
    return catalogue.indicesNear(point, distance).stream().map(craters::get).toList();
  }

  /** Whether it has a crater that is known from elsewhere, such as a catalogue or the DEM. */
  public boolean has(Crater crater) {
    return indexOf(crater, catalogue).isPresent();
  }

  /** Where a catalogue has the same crater; the nearest, if it has several. */
  public static Optional<Integer> indexOf(Crater crater, CraterCatalogue among) {
    return among.indicesNear(crater.centre(), 0.8 * crater.diameter()).stream()
        .filter(index -> DemCraterSearch.areOne(among.craters().get(index), crater))
        .min(
            Comparator.comparingDouble(
                index -> among.craters().get(index).centre().distanceTo(crater.centre())));
  }

  /**
   * Metres across the smallest crater that the pictures could show; infinite where they are blind.
   */
  public double smallestVisible(MapPoint point) {
    return survey.smallestVisible().applyAsDouble(point);
  }

  /**
   * The share of real craters of some size that the map has around a point. It is 0 below the
   * smallest visible size, a half there, and the finder's measured completeness from twice that.
   */
  public double completeness(MapPoint point, double diameter) {
    double sizes = diameter / smallestVisible(point);
    double least = Math.min(0.5, completeness);
    return sizes < 1 ? 0 : least + (completeness - least) * Math.min(1, sizes - 1);
  }

  /** The standard deviation of a crater's place on each axis, in metres. */
  public double placeError(double diameter) {
    return Math.max(survey.accuracy().placeError() * diameter, survey.overlapError().orElse(0));
  }

  /** The standard deviation of a crater's diameter, in metres. */
  public double diameterError(double diameter) {
    return survey.accuracy().diameterError() * diameter;
  }

  /** What the user should be told of the pictures and the search. */
  public List<String> notes() {
    return survey.notes();
  }
}
