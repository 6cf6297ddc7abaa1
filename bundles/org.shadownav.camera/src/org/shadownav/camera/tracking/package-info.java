/** From a sequence of recorded pairs to the frames of a drive log. */
@NullMarked
package org.shadownav.camera.tracking;

import org.jspecify.annotations.NullMarked;
