package org.shadownav.localization.estimator;

/**
 * One guess at how good the odometer and the heading are. The estimator holds several, and the
 * drive decides among them.
 *
 * @param sigmas the standard deviation of each element of the {@link ErrorState}, without slip
 * @param walk the variance of the odometer's noise and of the map's distortion on each axis, in m²
 *     for each metre
 * @param chance its odds against the others before the drive
 */
record NoiseModel(double[] sigmas, double walk, double chance) {}
