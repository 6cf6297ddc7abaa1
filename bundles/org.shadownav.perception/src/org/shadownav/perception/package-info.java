/** From a stereo pair to points on crater rims, through a stereo matcher and a detector. */
@NullMarked
package org.shadownav.perception;

import org.jspecify.annotations.NullMarked;
