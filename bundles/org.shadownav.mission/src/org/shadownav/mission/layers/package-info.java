/**
 * A mission's own layers: rasters and computed quantities, and what a route must keep to on them.
 */
@NullMarked
package org.shadownav.mission.layers;

import org.jspecify.annotations.NullMarked;
