package org.shadownav.localization.tracking;

/** Two components along the map's axes. */
public record Vector2(double x, double y) {}
