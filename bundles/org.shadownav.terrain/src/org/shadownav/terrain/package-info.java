/** The ground: heights, slopes, shaded relief and the craters that serve as landmarks. */
@NullMarked
package org.shadownav.terrain;

import org.jspecify.annotations.NullMarked;
