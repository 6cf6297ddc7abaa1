package org.shadownav.perception;

/**
 * A crater that was found in a pair.
 *
 * @param centre at the height of its rim
 * @param arc the part of its rim's near half that is in view
 */
public record FoundCrater(GroundPoint centre, RimArc arc) {}
