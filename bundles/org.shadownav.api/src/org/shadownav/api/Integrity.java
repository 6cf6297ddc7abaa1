package org.shadownav.api;

/**
 * What a filter can say of how far its latest estimate may be trusted.
 *
 * @param risk the chance that the error is over the limit that was asked about
 * @param sinceFix metres driven since a landmark last corrected the estimate, or since the start
 * @param support the natural logarithm of the odds that the landmarks seen so far give for this
 *     map, against one that has nothing to do with them. It falls while they contradict the map
 * @param stuck whether the odometry moves on while the view stands still
 * @since 1.3
 */
public record Integrity(double risk, double sinceFix, double support, boolean stuck) {}
