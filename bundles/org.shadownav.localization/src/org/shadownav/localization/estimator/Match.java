package org.shadownav.localization.estimator;

/**
 * One explanation of an observation: that it is of a certain landmark.
 *
 * @param landmark the same number each time that this landmark is proposed
 * @param odds its likelihood, in m²: still to be multiplied by the density with which a hypothesis
 *     expects the correction
 * @param correction to dead reckoning, at the observed point
 */
public record Match(long landmark, double odds, Gaussian2 correction) {}
