/** The search for the craters that a DEM resolves. */
@NullMarked
package org.shadownav.landmarks.extraction;

import org.jspecify.annotations.NullMarked;
