package org.shadownav.localization;

import org.shadownav.api.MapPoint;

/**
 * What the rover knows before it moves.
 *
 * @param sigma the standard deviation of {@code position} on each axis, in metres
 * @param odometryDrift the error to expect, as a share of the distance driven
 */
public record Prior(MapPoint position, double sigma, double odometryDrift) {}
