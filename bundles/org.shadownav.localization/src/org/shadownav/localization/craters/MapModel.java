package org.shadownav.localization.craters;

import java.util.List;
import java.util.Map;
import org.shadownav.localization.estimator.Parameter;

/**
 * One guess at how well the map describes the rims that the rover sees.
 *
 * @param timesError the error of a mapped crater's place, as a multiple of the expected error
 * @param radiusError with {@code radiusShare}, the error of a mapped radius: metres plus a share
 * @param inset how far the edge lies inside the crest, as a share of the radius
 * @param uneven how far a rim departs from a circle, as a share of the radius
 * @param chance its odds before the drive, against 1 for sharp rims on the expected map
 */
record MapModel(
    double timesError,
    double radiusError,
    double radiusShare,
    double inset,
    double uneven,
    double chance) {
  private static final Parameter EXACT = new Parameter("exactMapChance", 0.4, 0);
  private static final Parameter HALF_WORN = new Parameter("halfWornRimsChance", 0.6, 0);
  private static final Parameter WORN = new Parameter("wornRimsChance", 1, 0);
  private static final Parameter TIMES_ERROR = new Parameter("mapErrorFactor", 1.2, 1);

  /** These describe fully worn rims. */
  private static final Parameter RADIUS = new Parameter("wornRadiusError", 0.09, 0);

  private static final Parameter INSET = new Parameter("wornInset", 0.11, 0);
  private static final Parameter UNEVEN = new Parameter("wornUnevenness", 0.06, 0);

  static final List<Parameter> PARAMETERS =
      List.of(EXACT, HALF_WORN, WORN, TIMES_ERROR, RADIUS, INSET, UNEVEN);

  /** Assumed: a sharp rim's mapped radius errs by so many metres, plus this share. */
  private static final double RADIUS_ERROR = 0.2;

  private static final double RADIUS_SHARE = 0.03;

  /** Assumed: a nearly exact map has this share of those errors, and of the error of place. */
  private static final double NEARLY_EXACT = 0.25;

  /** A nearly exact map, and the expected one with sharp, half worn and worn rims. */
  static List<MapModel> all(Map<String, Double> trial) {
    return List.of(
        new MapModel(
            NEARLY_EXACT,
            NEARLY_EXACT * RADIUS_ERROR,
            NEARLY_EXACT * RADIUS_SHARE,
            0,
            0,
            EXACT.in(trial)),
        worn(0, 1, trial),
        worn(0.5, HALF_WORN.in(trial), trial),
        worn(1, WORN.in(trial), trial));
  }

  private static MapModel worn(double wear, double chance, Map<String, Double> trial) {
    return new MapModel(
        TIMES_ERROR.in(trial),
        RADIUS_ERROR,
        RADIUS_SHARE + wear * RADIUS.in(trial),
        wear * INSET.in(trial),
        wear * UNEVEN.in(trial),
        chance);
  }
}
