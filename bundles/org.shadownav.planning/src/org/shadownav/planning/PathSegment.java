package org.shadownav.planning;

import java.util.List;
import org.shadownav.api.Crater;

/**
 * A short straight piece of driving, with its hazards and its expected fixes.
 *
 * @param inside metres of it within mapped craters, whose walls the DEM may not show
 * @param clearances metres to the nearest closed ground, at even steps; none if that is always far
 * @param statistical the chance of a fix on a statistical crater
 */
record PathSegment(
    double length,
    double inside,
    float[] clearances,
    double statistical,
    List<PathSegment.Fix> fixes) {
  /** The chance of a fix on one real crater, and the covariance of that fix. */
  record Fix(Crater crater, double chance, double xx, double xy, double yy) {}
}
