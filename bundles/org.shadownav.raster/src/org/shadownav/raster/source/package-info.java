/**
 * What all map sources for raster files share: their settings, and the checks that a file's values
 * are plausible as heights.
 */
@NullMarked
package org.shadownav.raster.source;

import org.jspecify.annotations.NullMarked;
