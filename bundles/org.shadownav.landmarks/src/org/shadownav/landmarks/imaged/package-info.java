/** Craters found in orbital pictures, with what the pictures cover and a planner's edits. */
@NullMarked
package org.shadownav.landmarks.imaged;

import org.jspecify.annotations.NullMarked;
