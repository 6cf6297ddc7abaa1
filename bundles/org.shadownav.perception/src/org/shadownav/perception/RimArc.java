package org.shadownav.perception;

import java.util.List;

/**
 * Points of one rim.
 *
 * @param diameter metres: the bowl's if its far wall was seen, or else the arc's own width;
 *     infinite where no bowl was fitted
 */
public record RimArc(List<GroundPoint> edges, double diameter) {}
