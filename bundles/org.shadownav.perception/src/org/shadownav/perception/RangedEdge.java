package org.shadownav.perception;

/** A detector's edge on the ground, with the detector's confidence in it. */
record RangedEdge(GroundPoint point, double confidence) {}
