package org.shadownav.localization.craters;

/**
 * An arc on the plane of dead reckoning.
 *
 * @param curve described from the middle of the arc, with its normal towards the crater
 * @param covariance of the curve's shift, turn and bend, row by row
 * @param length metres of arc
 * @param confidence the mean of its edges' confidences
 */
record FittedArc(LocalCircle curve, double[] covariance, double length, double confidence) {}
