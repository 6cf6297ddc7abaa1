/** The maps of the chosen aids, and what those aids are expected to give. */
@NullMarked
package org.shadownav.simulation.aids;

import org.jspecify.annotations.NullMarked;
