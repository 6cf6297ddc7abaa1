/** Crater walls and rocks: where the catalogue has them, and how a rover steers round them. */
@NullMarked
package org.shadownav.simulation.hazards;

import org.jspecify.annotations.NullMarked;
