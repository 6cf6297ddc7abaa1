/** Follows rims and rocks from frame to frame on the plane of dead reckoning, with no map. */
@NullMarked
package org.shadownav.localization.tracking;

import org.jspecify.annotations.NullMarked;
