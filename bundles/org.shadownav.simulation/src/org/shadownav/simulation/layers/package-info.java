/** A mission's layers, opened: their values over the site, and the ground that they rule out. */
@NullMarked
package org.shadownav.simulation.layers;

import org.jspecify.annotations.NullMarked;
