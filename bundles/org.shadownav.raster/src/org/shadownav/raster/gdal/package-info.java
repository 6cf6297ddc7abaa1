/** Converts the rasters that we do not read ourselves through the command line of GDAL. */
@NullMarked
package org.shadownav.raster.gdal;

import org.jspecify.annotations.NullMarked;
