/** The Sun and the Earth, horizons, and the light that follows from them. */
@NullMarked
package org.shadownav.illumination;

import org.jspecify.annotations.NullMarked;
