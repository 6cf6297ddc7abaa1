/** The grid of drivable cells, and the searches on it. */
@NullMarked
package org.shadownav.planning.grid;

import org.jspecify.annotations.NullMarked;
