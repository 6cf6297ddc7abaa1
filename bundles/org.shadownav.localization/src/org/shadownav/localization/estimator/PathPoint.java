package org.shadownav.localization.estimator;

/**
 * A place on the path of dead reckoning.
 *
 * @param driven metres of odometry so far
 * @param variance m² on each axis, summed over the steps that the rover reported as poor
 */
public record PathPoint(double driven, double x, double y, double variance) {}
