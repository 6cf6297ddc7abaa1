/** What the map sources for raster files share: samples, units, placement and settings. */
@NullMarked
package org.shadownav.raster;

import org.jspecify.annotations.NullMarked;
