/**
 * The GeoTIFF reader.
 *
 * <p>It is our own because a DEM must be read a window at a time, and the Java libraries cannot do
 * that for the files that the lunar archives publish. Apache SIS 1.6 refuses the floating-point
 * predictor, and returns wrong values without an error for floats with the horizontal predictor.
 * TwelveMonkeys 3.15 reads a tiled file only as a whole. The JDK's reader gives a window only of a
 * file without a predictor, and fails on BigTIFF. Neither SIS nor TwelveMonkeys reads ZSTD.
 */
@NullMarked
package org.shadownav.raster.tiff;

import org.jspecify.annotations.NullMarked;
