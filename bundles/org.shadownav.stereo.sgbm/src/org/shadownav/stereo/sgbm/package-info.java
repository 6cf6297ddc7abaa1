/** Semi-global block matching. */
@NullMarked
package org.shadownav.stereo.sgbm;

import org.jspecify.annotations.NullMarked;
