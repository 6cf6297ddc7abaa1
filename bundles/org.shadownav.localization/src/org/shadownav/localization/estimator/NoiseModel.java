package org.shadownav.localization.estimator;

/**
 * One guess at how good the odometer and the heading are. The estimator holds several, and the
 * drive decides among them.
 *
 * @param sigmas the standard deviation of each element of the {@link ErrorState}, without slip
 * @param chance its odds against the others before the drive
 */
record NoiseModel(double[] sigmas, double chance) {}
