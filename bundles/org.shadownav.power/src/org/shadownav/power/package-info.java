/** A route in time: its light, its sight of the Earth, and the battery. */
@NullMarked
package org.shadownav.power;

import org.jspecify.annotations.NullMarked;
