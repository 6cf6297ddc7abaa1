package org.shadownav.api;

/**
 * How well the relief that a rover saw fits the map, for display.
 *
 * @param places where the rover may have been when it had seen that relief
 * @param correlation from -1 to 1 for each of those places; NaN where the map is unknown
 * @param lightAzimuth where the light of the picture comes from, in degrees clockwise from the
 *     map's +y axis; NaN if the map is a DEM
 * @since 1.3
 */
public record ReliefMatch(Grid places, FloatImage correlation, double lightAzimuth) {}
