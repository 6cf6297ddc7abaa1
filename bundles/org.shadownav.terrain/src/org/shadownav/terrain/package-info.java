/** The ground: heights, slopes and shaded relief. */
@NullMarked
package org.shadownav.terrain;

import org.jspecify.annotations.NullMarked;
