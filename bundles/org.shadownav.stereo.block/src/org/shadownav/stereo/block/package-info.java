/** Local block matching. */
@NullMarked
package org.shadownav.stereo.block;

import org.jspecify.annotations.NullMarked;
