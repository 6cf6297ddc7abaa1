package org.shadownav.localization.estimator;

/**
 * How the maps of a drive lie.
 *
 * @param hasSeams whether positions are wanted on a mosaic of pictures, and not on a DEM alone
 * @param demOffset metres on each axis (σ) by which a DEM that is in use lies from that mosaic
 */
public record MapFrames(boolean hasSeams, double demOffset) {}
