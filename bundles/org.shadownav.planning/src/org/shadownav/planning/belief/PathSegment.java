package org.shadownav.planning.belief;

import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;

/**
 * A short piece of driving, or a halt, with its hazards and its expected fixes.
 *
 * @param ahead the unit vector along it
 * @param inside metres of it within mapped craters, whose walls the DEM may not show
 * @param ground metres to the nearest closed ground, at even steps; none if that is always far
 * @param walls the same to the nearest steep wall of a known crater
 * @param slip the variance that slip and dropouts add on each axis, for each metre
 * @param statistical the chance of a fix on a statistical crater
 * @param information what tilt and relief tell of the position, in 1/m² on each axis
 */
public record PathSegment(
    MapPoint middle,
    MapPoint ahead,
    double length,
    double inside,
    float[] ground,
    float[] walls,
    double slip,
    double statistical,
    double information,
    List<PathSegment.Fix> fixes) {
  /** The chance of a fix on one real crater, and the covariance of that fix. */
  public record Fix(Crater crater, double chance, double xx, double xy, double yy) {}
}
