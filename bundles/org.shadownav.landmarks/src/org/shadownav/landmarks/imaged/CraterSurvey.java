package org.shadownav.landmarks.imaged;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.shadownav.api.FinderAccuracy;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.terrain.Raster;

/**
 * All that a search of a site's pictures gave, before a planner's edits.
 *
 * @param plane the site's projection
 * @param found without doubles, down to the least confidence that the finder reports
 * @param smallestVisible metres across the smallest crater that the pictures could show at a point;
 *     infinite where they are dark, blank or absent
 * @param overlapError the standard deviation of a crater's place on each axis, in metres, as
 *     overlapping pictures measure it once their common offset is taken out
 * @param overlapOffset the largest such offset between two pictures, in metres
 * @param notes sentences for the user
 * @param backdrop gives the pictures' grey from 0 to 1 on a grid, with NaN where they have none;
 *     empty if they cannot be read
 */
public record CraterSurvey(
    Projection plane,
    List<FoundCrater> found,
    ToDoubleFunction<MapPoint> smallestVisible,
    FinderAccuracy accuracy,
    OptionalDouble overlapError,
    OptionalDouble overlapOffset,
    List<String> notes,
    Function<Grid, Optional<Raster>> backdrop) {
  /** What is assumed of a finder that states no accuracy. */
  public static final FinderAccuracy ASSUMED_ACCURACY = new FinderAccuracy(12, 0.6, 0.12, 0.2);

  /** That of a site with no pictures. */
  public static final CraterSurvey NONE =
      new CraterSurvey(
          Projection.southPolar(),
          List.of(),
          point -> Double.POSITIVE_INFINITY,
          ASSUMED_ACCURACY,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          List.of(),
          grid -> Optional.empty());

  public CraterSurvey withBackdrop(Function<Grid, Optional<Raster>> other) {
    return new CraterSurvey(
        plane, found, smallestVisible, accuracy, overlapError, overlapOffset, notes, other);
  }
}
