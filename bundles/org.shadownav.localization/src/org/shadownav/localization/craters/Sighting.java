package org.shadownav.localization.craters;

import java.util.Optional;
import org.shadownav.localization.estimator.Gaussian2;

/**
 * All that the rover has seen of one object, over many frames.
 *
 * @param driven metres that the rover had driven when it saw it, on average
 * @param spread the standard deviation of those distances
 * @param arc its shape, if it may be a crater's rim
 * @param drift how fast the correction to dead reckoning must grow, in metres for each metre, if
 *     the object is to stand still; empty if it was seen from one place only
 */
record Sighting(double driven, double spread, Optional<FittedArc> arc, Optional<Gaussian2> drift) {
  /** Metres of {@code spread} below which an object says nothing of the drift. */
  static final double LEAST_SPREAD = 1;
}
