/** A map source for GeoTIFF DEMs in a polar stereographic projection, read a window at a time. */
@NullMarked
package org.shadownav.map.geotiff;

import org.jspecify.annotations.NullMarked;
