/** The map source for the raster formats that only GDAL reads. */
@NullMarked
package org.shadownav.map.gdal;

import org.jspecify.annotations.NullMarked;
